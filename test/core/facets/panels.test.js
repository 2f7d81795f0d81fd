import assert from 'node:assert/strict';
import { test } from 'node:test';
import { draw, hitsOf } from '../shaping/support.js';

let seed = 7;
const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
const oneOf = (names) => names[Math.floor(random() * names.length)];

// The shops differ in size and in range, so that a summary across them would show.
const ROWS = Array.from({ length: 360 }, (_, id) => {
  const shop = oneOf(['North', 'South', 'South', 'West']);
  const v =
    Math.round(1 + random() * 20 * shop.charCodeAt(0) - 1200 * (shop === 'West') * random()) / 10 + 200;
  const [item, team, day] = [oneOf([...'abcde']), oneOf(['red', 'blue']), oneOf(['Mon', 'Tue'])];
  return { shop, item, team, day, t: id, v, w: v + 5 + Math.round(random() * 9), low: v - 3, high: v + 20 };
});

const series = (kind, attributes) => ({ tag: `chart-${kind}-series`, ...attributes });
const facet = (attributes) => ({ tag: 'chart-facet', by: 'shop', ...attributes });

/** What the hits say, whatever their order. A bin that one panel lacks is drawn there as zero. */
const said = (hits) =>
  hits
    .filter(({ y, x2 }) => y !== 0 || x2 === undefined)
    .map(({ series, x, x2, y, y2, z, stats }) =>
      JSON.stringify({ series, x, x2, y, y2, z, stats }, (_, value) =>
        typeof value === 'number' ? +value.toPrecision(9) : value,
      ),
    )
    .sort();

const CASES = {
  lines: [series('line', { x: 't', y: 'v', by: 'team' })],
  'means over categories': [series('line', { x: 'item', y: 'v, w' })],
  'stacked bars': [series('bar', { x: 'item', y: 'v', by: 'team', combine: 'stack100' })],
  medians: [series('bar', { x: 'item', y: 'v', aggregate: 'median', sort: 'desc' })],
  'a histogram': [series('bar', { x: 'v', xBin: 10 })],
  'a line over bins': [series('line', { x: 'v', xBin: 10, by: 'team' })],
  'a summary formula': [series('bar', { x: 'item', y: '=sum(v) / sum(w)' })],
  'a share of the total': [series('scatter', { x: 't', y: '=v / sum(v)' })],
  windows: [series('line', { x: 't', y: '=running_sum(v)', by: 'team' })],
  'windows over merged rows': [series('bar', { x: 't', xBin: 60, y: '=running_sum(v)' })],
  ranges: [series('area', { x: 't', y: 'v', y2: 'w' })],
  boxes: [series('box', { x: 'item', y: 'v' })],
  'error bars': [
    series('bar', { x: 'item', y: 'v', aggregate: 'mean' }),
    series('error', { x: 'item', y: 'v' }),
  ],
  trends: [
    series('scatter', { x: 't', y: 'v', by: 'team' }),
    series('trend', { x: 't', y: 'v', by: 'team' }),
  ],
  densities: [series('density', { x: 'v' })],
  'heat maps': [series('heatmap', { x: 'item', y: 'team', z: 'v' })],
  'binned heat maps': [series('heatmap', { x: 't', y: 'v', xBin: 90, yBin: 50 })],
  candles: [series('candlestick', { x: 't', yOpen: 'v', yClose: 'w', yLow: 'low', yHigh: 'high' })],
  waterfalls: [series('waterfall', { x: 'item', y: 'v', totals: 'Total' })],
  funnels: [series('funnel', { x: 'item', y: 'v' })],
};

function compare(tag, children, attributes) {
  const chart = draw({ tag, data: ROWS, children: [facet(attributes), ...children] }, { width: 900 });
  assert.match(chart.toSVG(), /North/);
  const hits = hitsOf(chart);
  const facets = new Map(hits.map((hit) => [`${hit.facet}`, hit.facet]));
  assert.equal(facets.size, attributes?.rowBy ? 6 : 3);
  for (const [name, own] of facets) {
    const data = ROWS.filter(({ day, shop }) => `${attributes?.rowBy ? [day, shop] : shop}` === name);
    const alone = draw({ tag, data, children });
    assert.deepEqual(said(hits.filter((hit) => hit.facet === own)), said(hitsOf(alone)), name);
  }
  return chart;
}

for (const [name, children] of Object.entries(CASES)) {
  test(`each panel shows what its rows would alone: ${name}`, () => {
    compare('chart-cartesian', children);
    compare('chart-cartesian', children, { rowBy: 'day', free: 'x y' });
  });
}

test('so do pies and polar charts', () => {
  compare('chart-pie', [series('pie', { label: 'item', value: 'v' })]);
  compare('chart-pie', [
    series('pie', { label: 'item', value: 'v', aggregate: 'mean', sort: 'desc', limit: 2, other: 'Rest' }),
  ]);
  compare('chart-polar', [series('line', { x: 'item', y: 'v', by: 'team' })], { rowBy: 'day' });
  compare('chart-polar', CASES['stacked bars']);
});

test('with a free x, each panel has its own top two', () => {
  compare('chart-cartesian', [series('bar', { x: 'item', y: 'v', sort: 'desc', limit: 2, other: 'Rest' })], {
    free: 'x',
  });
});

test('with a free x, each panel has the bins that it would have alone', () => {
  compare(
    'chart-cartesian',
    [series('bar', { x: "=if(shop = 'West', t * 100, t)", xBin: true, by: 'team' })],
    { free: 'x' },
  );
});

test('a shared x has one order, by the totals of all panels', () => {
  const children = [series('bar', { x: 'item', y: 'v', sort: 'desc', limit: 3 })];
  const top = hitsOf(draw({ tag: 'chart-cartesian', data: ROWS, children })).map(({ x }) => x);
  const hits = hitsOf(draw({ tag: 'chart-cartesian', data: ROWS, children: [facet(), ...children] }));
  assert.deepEqual(
    hits.map(({ x }) => x),
    [...top, ...top, ...top],
  );
});

test('bins of no given width are those of all the rows', () => {
  const children = [series('bar', { x: 'v', xBin: true })];
  const [{ x, x2 }] = hitsOf(draw({ tag: 'chart-cartesian', data: ROWS, children }));
  const hits = hitsOf(draw({ tag: 'chart-cartesian', data: ROWS, children: [facet(), ...children] }));
  assert.deepEqual([...new Set(hits.map((hit) => hit.x2 - hit.x))], [x2 - x]);
  assert.equal(
    hits.reduce((sum, { y }) => sum + y, 0),
    ROWS.length,
  );
});

test('the plan groups by the facet once, rather than once for each panel', () => {
  const chart = draw({ tag: 'chart-cartesian', data: ROWS, children: [facet(), ...CASES.medians] });
  const specs = new Set(chart.figure.model.tracks.map(({ series }) => series.spec));
  assert.deepEqual(
    [...specs].map(({ facets, dataset }) => [facets, dataset.length]),
    [[['shop'], 15]],
  );
});

test('an annotation summarizes the rows of its panel', () => {
  const note = { tag: 'chart-annotation', y: '=max(v)' };
  const chart = draw({
    tag: 'chart-cartesian',
    data: ROWS,
    children: [facet({ sort: 'x' }), ...CASES.lines, note],
  });
  assert.deepEqual(
    chart.figure.panels.map(({ annotations }) => annotations[0].units.y[0]),
    ['North', 'South', 'West'].map((name) =>
      Math.max(...ROWS.filter(({ shop }) => shop === name).map(({ v }) => v)),
    ),
  );
});
