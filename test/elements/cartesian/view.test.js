import { devtools, expect, isChromium, mount, texts } from '../../support/page.js';

const hundred = Array.from({ length: 101 }, (_, x) => ({ x, y: x * 2 }));
const chart = (attributes = '', series = '') =>
  mount(
    `<chart-cartesian ${attributes}><chart-line-series ${series}></chart-line-series></chart-cartesian>`,
    { data: hundred },
  );
const expectNear = (got, want) => want.forEach((value, at) => expect(got[at]).to.be.closeTo(value, 1e-6));

describe('the view', () => {
  it('is one state behind view, zoom, pan-offset and the ranges', async () => {
    const host = await chart();
    host.zoomTo({ x: [10, 20] });
    expect(host.view).to.eql({ x: [10, 20], y: [20, 40] });
    expectNear([...host.zoom, ...host.xRange, ...host.panOffset], [10, 1, 0.1, 0.2, -host.plotRect.width, 0]);
    host.yRange = [0.5, 1];
    expect(host.view.y).to.eql([100, 200]);
    host.zoom = '5 1';
    expectNear([...host.view.x, ...host.yRange], [10, 30, 0, 1]);
    host.resetZoom();
    expect(host.view).to.eql({ x: [0, 100], y: [0, 200] });
  });

  for (const attributes of ['zoom="10 1" pan-offset="-500 0"', 'pan-offset="-500 0" zoom="10 1"']) {
    it(`reads ${attributes} before the first layout, and a resize keeps it`, async () => {
      const host = await chart(attributes);
      const start = (100 * 500) / (10 * host.plotRect.width);
      expectNear(host.view.x, [start, start + 10]);
      host.style.width = '400px';
      await host.updateComplete;
      expectNear(host.view.x, [start, start + 10]);
    });
  }

  it('lets a range win in markup, and a removed attribute restore the default', async () => {
    const host = await chart('x-range="0.1 0.2" zoom="2 1"');
    expectNear(host.view.x, [10, 20]);
    host.removeAttribute('x-range');
    expect(host.view.x).to.eql([0, 100]);
  });

  it('stays put on an append, unless it touches the newest point', async () => {
    const host = await chart();
    host.zoomTo({ x: [20, 30] });
    host.firstElementChild.appendData([{ x: 101, y: 0 }]);
    await host.updateComplete;
    expect(host.view.x).to.eql([20, 30]);
    host.zoomTo({ x: [91, 101] });
    host.firstElementChild.appendData([{ x: 105, y: 0 }]);
    await host.updateComplete;
    expect(host.view.x).to.eql([95, 105]);
    expect(hundred).to.have.length(101);
  });

  it('drops appended rows when new data is assigned, and reads rows again on request', async () => {
    const host = await chart();
    const rows = [
      { x: 0, y: 1 },
      { x: 1, y: 2 },
    ];
    host.firstElementChild.appendData({ x: 500, y: 0 });
    expect(host.view.x).to.eql([0, 500]);
    host.data = rows;
    expect(host.view.x).to.eql([0, 1]);
    rows[1].x = 7;
    host.invalidate();
    expect(host.view.x).to.eql([0, 7]);
    rows[1].x = 9;
    host.data = rows;
    expect(host.view.x).to.eql([0, 9]);
  });

  it('appends CSV lines under the names of the data, and ends them with a new <chart-data> source', async () => {
    const host = await mount(
      '<chart-cartesian><chart-line-series><chart-data data="[[1,2],[3,4]]"></chart-data></chart-line-series></chart-cartesian>',
    );
    host.firstElementChild.appendData('5,6\n7,8');
    expect(host.view).to.eql({ x: [1, 7], y: [2, 8] });
    host.querySelector('chart-data').data = [
      [0, 0],
      [2, 2],
    ];
    expect(host.view.x).to.eql([0, 2]);
  });

  it('reads a reactive proxy without writing to it', async () => {
    const guard = {
      get: (target, key) => (typeof target[key] === 'object' ? new Proxy(target[key], guard) : target[key]),
      set: () => false,
    };
    const host = await chart();
    host.data = new Proxy(
      [
        { x: 3, y: 1 },
        { x: 1, y: 2 },
      ],
      guard,
    );
    await host.updateComplete;
    expect([host.view.x, host.problems]).to.eql([[1, 3], []]);
  });

  it('converts between values and pixels on named axes, lying down too', async () => {
    for (const layout of ['', 'horizontal']) {
      const host =
        await mount(`<chart-cartesian ${layout}><chart-y-axis name="big" type="log" inverse></chart-y-axis>
        <chart-bar-series values="1 2" categories="a, b"></chart-bar-series>
        <chart-line-series values="10 1000" categories="a, b" y-axis="big"></chart-line-series></chart-cartesian>`);
      const pixel = host.toPixel({ x: 'b', y: 100 }, { yAxis: 'big' });
      expect(host.toValue(pixel, { yAxis: 'big' })).to.eql({ x: 'b', y: 100 });
      expect(host.toValue(pixel).y).to.be.closeTo(1, 1e-9);
      expect(host.view.x).to.eql([-0.5, 1.5]);
    }
  });

  if (!isChromium) return;

  for (const [timezoneId, instantLabel] of [
    ['America/Los_Angeles', 'Feb 29'],
    ['Asia/Tokyo', 'Mar 1'],
  ]) {
    it(`shows 2024-03-01 as typed in ${timezoneId}, and an instant in that zone`, async () => {
      await devtools('Emulation.setTimezoneOverride', { timezoneId });
      try {
        const firstLabel = async (data) =>
          texts(
            await mount('<chart-cartesian><chart-line-series></chart-line-series></chart-cartesian>', {
              data,
            }),
            'x-tick-label',
          )[0];
        expect(await firstLabel('d,n\n2024-03-01,1\n2024-03-03,2')).to.contain('Mar 1');
        expect(await firstLabel('d,n\n2024-03-01T00:00Z,1\n2024-03-01T04:00Z,2')).to.contain(instantLabel);
      } finally {
        await devtools('Emulation.setTimezoneOverride', { timezoneId: '' });
      }
    });
  }
});

describe('the lookup of valuesAt', () => {
  it('ignores case, and must be one that there is', async () => {
    const host = await mount(
      '<chart-cartesian><chart-line-series values="0 10"></chart-line-series></chart-cartesian>',
    );
    expect(host.valuesAt(0.9, ' Previous ')[0].y).to.equal(0);
    expect(() => host.valuesAt(0.9, 'before')).to.throw('"previous"');
  });
});
