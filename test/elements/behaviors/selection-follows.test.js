import { fixture } from '@open-wc/testing';
import { SelectionController } from '../../../src/index.ts';
import { expect, LIME, mount, nextFrame, parts, pixels } from '../../support/page.js';
import { click, tidyUp } from './input.js';
import './number-line.js';

const DRINKS = [
  { drink: 'Tea', n: 3, at: 1, lat: 10, lon: 10 },
  { drink: 'Coffee', n: 5, at: 2, lat: 20, lon: 30 },
  { drink: 'Milk', n: 4, at: 3, lat: 30, lon: 10 },
];
const square = ({ drink, lat, lon, n }) => ({
  type: 'Feature',
  properties: { drink, n },
  geometry: {
    type: 'Polygon',
    coordinates: [[0, 1, 2, 3, 0].map((i) => [lon + 5 * (i === 1 || i === 2), lat + 5 * (i > 1)])],
  },
});
const HOSTS = {
  bars: ['chart-cartesian', 'chart-bar-series', 'x="drink" y="n"'],
  'a line over numbers': ['chart-cartesian', 'chart-line-series', 'x="at" y="n"'],
  'labelled dots': ['chart-cartesian', 'chart-scatter-series', 'x="n" y="n" label="drink"'],
  slices: ['chart-pie', 'chart-pie-series', 'label="drink" value="n"'],
  'polar bars': ['chart-polar', 'chart-bar-series', 'x="drink" y="n"'],
  icons: ['map-view', 'map-icon-layer', 'lat="lat" lon="lon"'],
  shapes: ['map-view', 'map-shape-layer', '', (rows) => rows.map(square)],
};

async function chart([name, series, fields, shape = (rows) => rows], rows = DRINKS, options = '') {
  const host = await mount(
    `<${name}><${series} name="S" ${fields}></${series}><chart-selection palette="lime" ${options}></chart-selection></${name}>`,
    { data: shape(rows) },
  );
  const tag = host.querySelector('chart-selection');
  const chosen = () => tag.selection.map(({ datum }) => (datum.properties ?? datum).drink);
  const load = async (next) => {
    host.data = shape(next.map((row) => ({ ...row })));
    await host.updateComplete;
    return chosen();
  };
  const select = (...indices) => {
    tag.selection = indices.map((index) => ({ series: 'S', index }));
    return nextFrame();
  };
  return { host, tag, chosen, load, select };
}

describe('a selection, when the data changes', () => {
  tidyUp();
  const [tea, coffee, milk] = DRINKS;

  for (const [name, kind] of Object.entries(HOSTS)) {
    it(`follows its point among ${name}, and ends when that has gone`, async () => {
      const { host, load, select } = await chart(kind);
      await select(0);
      expect(await load([milk, coffee, tea])).to.eql(['Tea']);
      expect(await load([coffee, { ...tea, n: 9 }])).to.eql(['Tea']);
      expect(await load([milk, coffee])).to.eql([]);
      expect((await pixels(host)).count(LIME)).to.equal(0);
      expect(await load(DRINKS)).to.eql([]);
    });
  }

  it('is drawn on the bar that was clicked, which another click lets go', async () => {
    const { host, load, chosen } = await chart(HOSTS.bars);
    const on = (x) => host.toPixel({ x, y: 1 });
    await click(host, on('Tea'));
    await load([coffee, milk, tea]);
    const picture = await pixels(host);
    expect(['Tea', 'Coffee'].map((x) => picture.near(on(x), LIME))).to.eql([true, false]);
    await click(host, on('Tea'));
    expect(chosen()).to.eql([]);
  });

  it('tells apart dots at one x, and does not pass to the one that is left', async () => {
    const rows = DRINKS.map((row) => ({ ...row, at: 1 }));
    const { load, select } = await chart(['chart-cartesian', 'chart-scatter-series', 'x="at" y="n"'], rows);
    await select(0);
    expect(await load(rows.toReversed())).to.eql(['Tea']);
    expect(await load([rows[1]])).to.eql([]);
  });

  it('goes with an icon that moves, by its id', async () => {
    const rows = DRINKS.map((row, id) => ({ ...row, id }));
    const { load, select } = await chart(HOSTS.icons, rows);
    await select(0);
    const swapped = [
      { ...rows[1], lat: tea.lat, lon: tea.lon },
      { ...rows[0], lat: 0 },
    ];
    expect(await load(swapped)).to.eql(['Tea']);
  });

  it('outlasts a spell with no data, and a hidden slice', async () => {
    const { host, load, select, chosen } = await chart(HOSTS.slices);
    await select(0);
    expect(await load([])).to.eql([]);
    expect(await load(DRINKS)).to.eql(['Tea']);
    const toggle = () => {
      parts(host, 'legend-item')
        .find((item) => item.textContent.includes('Tea'))
        .click();
      return host.updateComplete;
    };
    await toggle();
    expect(await load([milk, coffee, tea])).to.eql(['Tea']);
    expect((await pixels(host)).count(LIME)).to.equal(0);
    await toggle();
    expect(chosen()).to.eql(['Tea']);
    expect((await pixels(host)).count(LIME)).to.be.above(1000);
  });

  it('keeps a series whose first point has gone', async () => {
    const { tag, load, select } = await chart(HOSTS.bars, DRINKS, 'points="none" series="single"');
    await select(0);
    await load([milk, coffee]);
    expect(tag.selection.map(({ series, x }) => [series, x])).to.eql([['S', 'Milk']]);
  });

  it('takes hits that were saved before the change', async () => {
    const { tag, load, select, chosen } = await chart(HOSTS.bars, DRINKS, 'points="multiple"');
    await select(0, 1);
    const saved = tag.selection;
    await load([milk, tea]);
    tag.selection = saved;
    expect(chosen()).to.eql(['Tea']);
  });

  it('follows the hits of a user’s own element', async () => {
    const host = await fixture('<number-line></number-line>');
    host.selecting = new SelectionController(host);
    await click(host, { x: 100, y: 50 });
    host.hits = host.hits.toReversed().map((hit, index) => ({ ...hit, index }));
    host.requestUpdate();
    await host.updateComplete;
    expect(host.selecting.selection.map(({ x, index }) => [x, index])).to.eql([[10, 2]]);
  });
});
