import { expect, LIME, mount, parts, pixels } from '../../support/page.js';
import {
  announced,
  click,
  drag,
  focusPlot,
  hover,
  inPlot,
  press,
  record,
  tidyUp,
  tooltip,
  wheel,
} from './input.js';

const TAGS = '<chart-tooltip></chart-tooltip><chart-selection palette="lime"></chart-selection>';
const ICONS = `<map-icon-layer><map-icon lat="48.9" lon="2.4" label="Paris"></map-icon>
  <map-icon lat="41.9" lon="12.5" label="Rome"></map-icon></map-icon-layer>`;

/** For each host: its markup, the pixel of its second point, and what a reader is told of that point. */
const HOSTS = {
  'chart-pie': [
    '<chart-pie-series values="30 70" categories="Tea, Coffee"></chart-pie-series>',
    (host) => ({ x: inPlot(host, 0.5).x - 40, y: inPlot(host, 0.5).y + 20 }),
    /Coffee.*70/,
  ],
  'chart-polar': [
    '<chart-line-series values="3 5 8" categories="N, E, S"></chart-line-series>',
    (host) => host.toPixel({ x: 'E', y: 5 }),
    /E.*5/,
  ],
  'chart-surface': [
    '<chart-surface-series><chart-data>x,y,z\n0,0,1\n1,0,7\n2,0,1\n0,1,1\n1,1,1\n2,1,1</chart-data></chart-surface-series>',
    (host) => host.toPixel({ x: 1, y: 0.02, z: 6.88 }),
    /7/,
  ],
  'map-view': [
    ICONS,
    (host, { x, y } = host.toPixel({ lat: 41.9, lon: 12.5 })) => ({ x, y: y - 15 }),
    /Rome/,
  ],
};

describe('behaviors on other hosts', () => {
  tidyUp();

  for (const [tag, [content, locate, text]] of Object.entries(HOSTS)) {
    it(`hover, select and step through points on ${tag}`, async () => {
      const host = await mount(`<${tag}>${content}${TAGS}</${tag}>`);
      const events = record(host, 'chart-select');
      await hover(host, locate(host));
      expect(tooltip(host)).to.match(text);
      await click(host, locate(host));
      await hover(host, { x: 700, y: 500 });
      expect(events.map((event) => event.detail.selection.map((hit) => hit.index))).to.eql([[1]]);
      expect((await pixels(host)).count(LIME, undefined, 110)).to.be.above(10);
      focusPlot(host);
      await press('ArrowRight', 'ArrowRight');
      expect(announced(host)).to.match(text);
      expect(tooltip(host)).to.match(text);
      await press('Enter');
      expect(events[1].detail.selection).to.eql([]);
    });
  }

  it('let a pie read a percent format as its share', async () => {
    const [content, locate] = HOSTS['chart-pie'];
    const host = await mount(`<chart-pie>${content}<chart-tooltip format="P0"></chart-tooltip></chart-pie>`);
    await hover(host, locate(host));
    expect(tooltip(host)).to.match(/^Coffee.* 70%$/);
  });

  it('pan a map by drag and zoom it by wheel, with no scrollbars', async () => {
    const host = await mount(`<map-view>${ICONS}<chart-pan-zoom></chart-pan-zoom></map-view>`);
    const place = host.toValue({ x: 200, y: 100 });
    const { zoom } = host.view;
    await drag(host, { x: 200, y: 100 }, { x: 260, y: 180 });
    await wheel(host, { x: 260, y: 180 }, -300);
    expect(host.view.zoom).to.be.closeTo(zoom + 1, 1e-6);
    expect(host.toPixel(place).x).to.be.closeTo(260, 0.01);
    expect(host.toPixel(place).y).to.be.closeTo(180, 0.01);
    expect(parts(host, 'scrollbar')).to.eql([]);
  });

  it('say where a tag belongs when its host cannot take it', async () => {
    const host = await mount(
      `<chart-pie>${HOSTS['chart-pie'][0]}<chart-trackball></chart-trackball></chart-pie>`,
      { problems: true },
    );
    expect(host.problems.map(({ message }) => message).join()).to.match(
      /chart-trackball.*use it in <chart-cartesian>/,
    );
  });
});
