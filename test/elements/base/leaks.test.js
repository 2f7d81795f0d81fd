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
