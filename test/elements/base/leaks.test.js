import { fixtureSync } from '@open-wc/testing';
import { devtools, expect, isChromium, nextFrame } from '../../support/page.js';

const DATA = '<chart-data>x,y,g\n1,2,a\n2,5,a\n3,4,b\n4,1,b</chart-data>';
const chart = (attributes, children) =>
  `<chart-cartesian ${attributes}>${DATA}<chart-bar-series x="x" y="y"></chart-bar-series>${children}</chart-cartesian>`;

const CASES = {
  facets: [chart('', '<chart-facet by="g"></chart-facet><chart-trackball></chart-trackball>')],
  'a link with a brush': [
    chart('link="leaks"', '<chart-brush></chart-brush>'),
    (host) => (host.querySelector('chart-brush').range = { x: [1, 3] }),
  ],
  'a transition in mid-move': [
    chart('', '<chart-transition duration="60000"></chart-transition>'),
    (host) => (host.filter = 'y > 1'),
  ],
  'a source that keeps asking': [
    `<chart-cartesian><chart-source engine="clickhouse" url="/no-engine" table="t" refresh="1"></chart-source>
      <chart-line-series></chart-line-series></chart-cartesian>`,
    undefined,
    1,
  ],
  'a form control': [chart('filter="y > @least"', '')],
  'a shared table': [
    '<chart-cartesian src="#kept"><chart-line-series></chart-line-series></chart-cartesian>',
  ],
};

(isChromium ? describe : describe.skip)('a removed chart is collected, while its page stays', () => {
  for (const [name, [markup, change, problems = 0]] of Object.entries(CASES)) {
    it(name, async () => {
      const stays = `<input id="least" value="0">${DATA.replace('>', ' id="kept">')}${chart('link="leaks"', '')}`;
      const box = fixtureSync(`<div>${stays}<div></div></div>`).lastElementChild;
      const reference = await (async () => {
        box.innerHTML = markup;
        const host = box.firstElementChild;
        await host.updateComplete;
        change?.(host);
        await nextFrame();
        expect(host.problems.length).to.equal(problems);
        box.replaceChildren();
        return new WeakRef(host);
      })();
      for (let round = 0; round < 20 && reference.deref(); round++) {
        await nextFrame();
        await devtools('HeapProfiler.collectGarbage');
      }
      expect(!!reference.deref()).to.equal(false);
    });
  }
});

(isChromium ? it : it.skip)(
  'linked charts that are brushed in turn let go of their earlier states',
  async () => {
    const histogram = (x) =>
      `<chart-cartesian link="turns" height="120"><chart-bar-series x="${x}" x-bin="1"></chart-bar-series><chart-brush></chart-brush></chart-cartesian>`;
    const hosts = [...fixtureSync(`<div>${histogram('a')}${histogram('b')}</div>`).children];
    const data = Array.from({ length: 3000 }, (_, at) => ({ a: at % 17, b: at % 19 }));
    for (const host of hosts) host.data = data;
    const states = [];
    for (let turn = 0; turn < 12; turn++) {
      hosts[turn % 2].lastChild.range = { x: [turn / 4, 9 + turn / 4] };
      await Promise.all(hosts.map((host) => host.updateComplete));
      if (turn > 2 && turn < 7) states.push(new WeakRef(hosts[0].core.figure.model.axes.x[0]));
    }
    const held = () => states.filter((state) => state.deref()).length;
    for (let round = 0; round < 10 && held(); round++) {
      await nextFrame();
      await devtools('HeapProfiler.collectGarbage');
    }
    expect(held()).to.equal(0);
  },
);
