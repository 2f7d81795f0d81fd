import { fixtureSync } from '@open-wc/testing';
import { expect, mount } from '../../support/page.js';
import { chart, shown } from './support.js';

describe('rows in the data property', () => {
  it('may hold numbers as strings', async () => {
    const data = [
      { x: '900', y: '1000' },
      { x: '1000', y: '900' },
    ];
    expect((await chart('', '', { data })).valuesAt(900)[0]).to.include({ x: 900, y: 1000 });
  });

  it('are drawn in order, and keep their own index', async () => {
    const data = [3, 2, 2, 1].map((x, y) => ({ x, y }));
    const host = await chart('', '', { data });
    expect(host.valuesAt(1)[0]).to.include({ index: 3, datum: data[3] });
    expect(host.valuesAt(3)[0]).to.include({ index: 0, datum: data[0] });
  });

  it('may number half a million', async () => {
    const data = Array.from({ length: 500_000 }, (_, i) => [i, i % 7]);
    expect((await chart('', '', { data })).valuesAt(499_999)[0].y).to.equal(3);
  });

  it('may be frozen or behind proxies, and are never written to', async () => {
    const refuse = () => expect.fail('The data was changed');
    const reactive = (value) =>
      typeof value === 'object'
        ? new Proxy(value, {
            get: (target, key) => reactive(target[key]),
            set: refuse,
            defineProperty: refuse,
          })
        : value;
    const rows = () => [
      { x: 2, v: 5 },
      { x: 1, v: 6 },
    ];
    for (const data of [
      Object.freeze(rows().map(Object.freeze)),
      reactive(rows()),
      reactive({ x: [2, 1], v: [5, 6] }),
    ]) {
      expect(shown(await chart('', '', { data }), 1)).to.eql({ v: 6 });
    }
  });

  it('are read again when the same array is assigned', async () => {
    const data = [{ x: 1, v: 1 }];
    const host = await chart('', '', { data });
    data[0].v = 2;
    host.data = data;
    expect(shown(host, 1)).to.eql({ v: 2 });
  });
});

it('<chart-point> tags are rows, and are live', async () => {
  const host = await mount(`<chart-cartesian><chart-line-series name="s">
    <chart-point x="Mar 1 2024" y="1,200.5"></chart-point><chart-point x="2024-03-02" y="7"></chart-point>
  </chart-line-series></chart-cartesian>`);
  expect(shown(host, Date.UTC(2024, 2, 1))).to.eql({ s: 1200.5 });
  host.querySelector('chart-point').y = 4;
  expect(shown(host, Date.UTC(2024, 2, 1))).to.eql({ s: 4 });
});

it('appended rows end when <chart-data> is given other data, and not before', async () => {
  const host = fixtureSync(
    '<chart-cartesian><chart-data data="[1, 2]"></chart-data><chart-line-series name="s"></chart-line-series></chart-cartesian>',
  );
  host.lastChild.appendData([3]);
  await host.updateComplete;
  host.heading = 'Drawn again';
  expect(shown(host, 9)).to.eql({ s: 3 });
  host.firstChild.data = [5, 6];
  expect(shown(host, 9)).to.eql({ s: 6 });
});
