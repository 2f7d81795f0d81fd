import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createChart } from '../../../src/core/index.ts';
import { summarize } from '../../../src/core/visual/export/summary.ts';
import { bars, cartesian, csvOf, draw, hitsOf, line, live, messagesOf } from '../shaping/support.js';

const CSV = 'g,k,x,y\nB,p,0,1\nB,p,10,3\nA,p,0,10\nA,q,0,5\nA,p,10,40\nA,q,10,6\nC,q,0,7\nC,q,10,2';
const facet = (attributes) => ({ tag: 'chart-facet', by: 'g', ...attributes });
const lines = line({ x: 'x', y: 'y', by: 'k' });
const many = (count) => Array.from({ length: 2 * count }, (_, at) => ({ g: at >> 1, x: at % 2, y: at }));

const textsOf = (chart, part) =>
  chart.figure.scene().labels.flatMap((label) => (label.part.includes(part) ? label.text : []));
const plotsOf = (chart) => chart.figure.panels.map(({ plot }) => plot);
const columnsOf = (chart) => new Set(plotsOf(chart).map(({ x }) => x)).size;
const heightOf = (chart) => +/height="(\d+)/.exec(chart.toSVG())[1];
const near = (a, b) => assert.ok(Math.abs(a - b) < 1e-6, `${a} is not ${b}`);

test('pixels, values and hits name their panel', () => {
  const chart = draw(cartesian(CSV, facet(), lines));
  const pixel = chart.toPixel({ x: 10, y: 40 }, { facet: 'A' });
  const { x, y, facet: name } = chart.toValue(pixel);
  assert.deepEqual([Math.round(x), Math.round(y), name], [10, 40, 'A']);
  const hit = chart.hitTest(pixel, 4);
  assert.deepEqual([hit.facet, hit.series, hit.index, hit.datum.y], ['A', 'p', 4, 40]);
  const read = (where) => chart.valuesAt(5, 'interpolate', where).map((hit) => [hit.facet, hit.y]);
  assert.deepEqual(read({ facet: 'C' }), [['C', 4.5]]);
  assert.deepEqual(read().join(' '), 'B,2 A,25 A,5.5 C,4.5');
  assert.throws(() => chart.toPixel({ x: 0, y: 0 }, { facet: 'Z' }), /no facet "Z"/);
  const [first, last] = [plotsOf(chart)[0], plotsOf(chart).at(-1)];
  assert.deepEqual(
    [chart.plotRect.x, chart.plotRect.y + chart.plotRect.height],
    [first.x, last.y + last.height],
  );
});

test('a grid has a panel for each pair, even with no rows', () => {
  const chart = draw(cartesian(CSV, facet({ rowBy: 'k' }), line({ x: 'x', y: 'y' })));
  assert.deepEqual(textsOf(chart, 'facet-label').sort(), ['A', 'B', 'C', 'p', 'q']);
  assert.deepEqual(chart.toValue(chart.toPixel({ x: 5, y: 5 }, { facet: ['q', 'B'] })).facet, ['q', 'B']);
  assert.deepEqual(chart.valuesAt(0, 'nearest', { facet: ['q', 'B'] }), []);
});

test('shared axes are labelled on the outside, and free ones in each panel', () => {
  const shared = draw(cartesian(CSV, facet({ columns: 2 }), lines, { tag: 'chart-y-axis', label: 'Sales' }));
  const count = (chart, part, text) => textsOf(chart, part).filter((own) => own === text).length;
  // The second panel has none below it.
  assert.deepEqual([count(shared, 'x-tick', '10'), count(shared, 'y-tick', '40')], [2, 2]);
  assert.deepEqual(textsOf(shared, 'axis-label'), ['Sales']);
  const free = draw(cartesian(CSV, facet({ free: 'y' }), lines));
  const tops = ['A', 'B'].map((name) => free.viewOf({ facet: name }).y[1]);
  assert.deepEqual(tops, [40, 3]);
});

test('panels are equal whatever their titles and labels', () => {
  const data = CSV.replaceAll('\nA', `\n${'A very long name '.repeat(9)}`).replace(',40', ',400000');
  for (const free of ['', 'x y']) {
    const chart = draw(cartesian(data, facet({ free }), lines));
    assert.equal(new Set(plotsOf(chart).map(({ width, height }) => `${width} ${height}`)).size, 1);
    assert.match(textsOf(chart, 'facet-label')[1], /^A very.*\n.*…$/);
  }
});

test('it reflows to the width, and grows unless it has a height', () => {
  const tree = cartesian(many(12), facet(), line({ x: 'x', y: 'y' }));
  const [wide, narrow] = [1200, 360].map((width) => draw(tree, { width }));
  assert.ok(columnsOf(wide) >= 4);
  assert.equal(columnsOf(narrow), 2);
  assert.ok(heightOf(narrow) > 600 && plotsOf(narrow)[0].height >= 60);
  assert.equal(heightOf(draw({ ...tree, height: 300 })), 300);
  tree.children[0].columns = 6;
  assert.deepEqual(
    [1200, 360].map((width) => columnsOf(draw(tree, { width }))),
    [6, 2],
  );
});

test('one legend, whose colours and switches hold in every panel', () => {
  const { chart, tags } = live(cartesian(CSV, facet(), lines));
  const colors = new Set(hitsOf(chart).map(({ series, color }) => `${series} ${color}`));
  assert.deepEqual(
    [...colors],
    chart.pipeline.legend.items.map(({ name, color }) => `${name} ${color}`),
  );
  tags[1].toggle('p');
  assert.deepEqual([...new Set(hitsOf(chart).map((hit) => hit.facet + hit.series))], ['Aq', 'Cq']);
  assert.equal(plotsOf(chart).length, 3);
});

test('bars keep their width and place where a panel lacks a series', () => {
  const chart = draw(cartesian(CSV, facet(), bars({ x: 'x', y: 'y', by: 'k' })));
  assert.equal(
    new Set(chart.figure.model.tracks.map(({ series, band }) => `${series.name} ${band}`)).size,
    2,
  );
});

test('a series without the field repeats in each panel', () => {
  const target = line({ data: 'x,goal\n0,20\n10,20', x: 'x', y: 'goal' });
  const hits = draw(cartesian(CSV, facet(), lines, target)).valuesAt(0);
  assert.deepEqual(
    hits.flatMap((hit) => (hit.series === 'goal' ? hit.facet : [])),
    ['B', 'A', 'C'],
  );
});

test('the order of panels', () => {
  const order = (attributes, data = CSV) =>
    textsOf(draw(cartesian(data, facet(attributes), lines)), 'facet-label').join('');
  assert.deepEqual(
    [undefined, 'x', 'x desc', 'desc', 'asc', 'min(y) desc'].map((sort) => order({ sort })),
    ['BAC', 'ABC', 'CBA', 'ACB', 'BCA', 'ACB'],
  );
  assert.equal(order({}, 'g,k,x,y\n2010,p,0,1\n,p,0,1\n999,p,0,1'), '9992010(blank)');
  assert.equal(order({ by: '=y > 5' }).length, 'truefalse'.length);
});

test('a grid is sorted though no series has both its fields', () => {
  const chart = draw(
    cartesian(
      undefined,
      facet({ rowBy: 'k', sort: 'desc' }),
      line({ x: 'x', y: 'y', data: 'g,x,y\nA,0,1\nB,0,9\nC,0,5' }),
      line({ x: 'x', y: 'y', data: 'k,x,y\np,1,2\nq,1,3' }),
    ),
  );
  const labels = textsOf(chart, 'facet-label').join('');
  assert.deepEqual([labels.replace(/[pq]/g, ''), labels.replace(/[A-C]/g, '')], ['BCA', 'qp']);
});

test('a map says that it cannot sort a grid whose fields are in two layers', () => {
  const layers = ['g', 'k'].map((field) => ({
    tag: 'map-icon-layer',
    data: `${field},lat,lon\nA,1,1\nB,2,2`,
  }));
  const chart = createChart({
    tag: 'map-view',
    children: [facet({ rowBy: 'k', sort: 'x desc' }), ...layers],
  });
  assert.match(messagesOf(chart), /sort> needs a table with both/);
});

test('a zoom about a pixel of any panel moves them all', () => {
  const chart = draw(cartesian(CSV, facet({ columns: 3 }), lines));
  const about = chart.toPixel({ x: 8, y: 5 }, { facet: 'C' });
  assert.ok(chart.zoomBy({ x: 2, y: 1 }, about));
  for (const name of 'ABC') chart.viewOf({ facet: name }).x.forEach((end, at) => near(end, [4, 9][at]));
});

test('the CSV and the summary name the panels', () => {
  assert.deepEqual(csvOf(cartesian(CSV, facet(), lines)).slice(0, 4), [
    'g,series,x,y',
    'B,p,0,1',
    'B,p,10,3',
    'A,p,0,10',
  ]);
  const tree = cartesian(CSV, facet({ rowBy: 'k' }), bars({ x: 'x', y: 'y' }));
  assert.deepEqual(csvOf(tree).slice(0, 2), ['k,g,x,y', 'p,B,0,1']);
  assert.match(
    summarize(draw(cartesian(CSV, facet(), lines)).figure.lanes, 'en'),
    /^B · p: 2 points.* A · q: /,
  );
});

test('appended rows join their panel, or make a new one', () => {
  const { chart, tags } = live(cartesian(CSV, facet(), lines));
  assert.equal(plotsOf(chart).length, 3);
  tags[1].appendData([
    { g: 'D', k: 'p', x: 1, y: 9 },
    { g: 'B', k: 'p', x: 20, y: 8 },
  ]);
  assert.deepEqual(
    hitsOf(chart).flatMap((hit) => (/B|D/.test(hit.facet) ? hit.facet + hit.y : [])),
    ['B1', 'B3', 'B8', 'D9'],
  );
});

test('heat maps share one scale of colours', () => {
  const data = 'g,x,y,z\nA,a,u,0\nA,b,u,5\nB,a,u,5\nB,b,u,10';
  const chart = draw(cartesian(data, facet(), { tag: 'chart-heatmap-series', x: 'x', y: 'y', z: 'z' }));
  const colors = hitsOf(chart).map(({ color }) => color);
  assert.deepEqual([new Set(colors).size, colors[1], chart.pipeline.legend.bars.length], [3, colors[2], 1]);
});

const square = (id, lon) => ({
  type: 'Feature',
  id,
  properties: {},
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [lon, 0],
        [lon + 9, 0],
        [lon + 9, 9],
        [lon, 9],
        [lon, 0],
      ],
    ],
  },
});
const PLACES = 'g,id,lat,lon,v\nA,w,4,4,0\nA,e,4,14,5\nB,w,4,4,5\nB,e,4,14,20';

test('maps join each panel’s rows, on one scale and in one view', () => {
  const data = { type: 'FeatureCollection', features: [square('w', 0), square('e', 10)] };
  const chart = draw({
    tag: 'map-view',
    data: PLACES,
    children: [facet(), { tag: 'map-shape-layer', data, join: 'id', colorBy: 'v' }],
  });
  const hitAt = (name, lon) => chart.hitTest(chart.toPixel({ lat: 4, lon }, { facet: name }));
  const hits = [hitAt('A', 4), hitAt('A', 14), hitAt('B', 4), hitAt('B', 14)];
  assert.deepEqual(
    hits.map((hit) => hit.facet + hit.z),
    ['A0', 'A5', 'B5', 'B20'],
  );
  assert.deepEqual([new Set(hits.map(({ color }) => color)).size, hits[1].color], [3, hits[2].color]);
  const about = chart.toPixel({ lat: 4, lon: 14 }, { facet: 'B' });
  chart.zoomBy({ x: 2, y: 2 }, about);
  near(chart.toValue(about).lon, 14);
  assert.equal(chart.toValue(about).facet, 'B');
});

test('a map’s formulas run within a panel', () => {
  const layer = { tag: 'map-icon-layer', colorBy: '=v / sum(v)', sizeBy: 'v', filter: 'v > 0' };
  const chart = draw({ tag: 'map-view', data: PLACES, children: [facet({ sort: 'desc' }), layer] });
  assert.deepEqual(textsOf(chart, 'facet-label'), ['B', 'A']);
  assert.deepEqual(
    hitsOf(chart)
      .map((hit) => hit.facet + hit.z)
      .sort(),
    ['A1', 'B0.2', 'B0.8'],
  );
});

test('pies are of one size, though only one has a label outside', () => {
  const pie = { tag: 'chart-pie-series', label: 'k', value: 'y', labelFormat: '#X' };
  const data = 'g,k,y\nA,p,1\nA,q,1\nB,p,99\nB,A thin slice,1';
  const [a, b] = plotsOf(draw({ tag: 'chart-pie', data, children: [facet(), pie] }));
  near(a.width, b.width);
});

test('panels stay inside a height that is too small, and say so', () => {
  const chart = createChart({
    ...cartesian(many(100), facet({ columns: 5 }), line({ x: 'x', y: 'y' })),
    height: 300,
  });
  assert.match(messagesOf(chart), /100 facets have no room for their titles/);
  assert.ok(chart.plotRect.y + chart.plotRect.height < 300);
});

test('a very narrow panel keeps a label on x', () => {
  const data = many(11).map((row) => ({ ...row, x: 1955 + 50 * row.x }));
  const chart = draw(cartesian(data, facet({ columns: 11 }), line({ x: 'x', y: 'y' })), { width: 830 });
  assert.ok(textsOf(chart, 'x-tick').length >= 11);
});

test('a filter that leaves no rows is no fault of the facet', () => {
  const target = line({ data: 'x,goal\n0,20\n10,20', x: 'x', y: 'goal' });
  assert.deepEqual(hitsOf(draw({ ...cartesian(CSV, facet(), lines, target), filter: 'y < 0' })), []);
});

test('what is wrong is told, and nothing misleading is drawn', () => {
  const fails = (tree, pattern) => {
    const chart = createChart(tree);
    assert.match(messagesOf(chart), pattern);
    return hitsOf(chart).length;
  };
  assert.equal(
    fails(cartesian(CSV, facet({ by: 'gg' }), lines), /<chart-facet by="gg">: the data has no such column/),
    0,
  );
  assert.equal(
    fails(cartesian(CSV, facet({ by: '=lower(gg)' }), lines), /chart-facet by=.*no such column/),
    0,
  );
  assert.equal(fails(cartesian(many(401), facet(), line({ x: 'x', y: 'y' })), /Too many facets.*400/), 0);
  assert.equal(
    fails(cartesian(many(21), facet({ rowBy: 'y' }), line({ x: 'x', y: 'y' })), /Too many facets.*400/),
    0,
  );
  assert.equal(
    fails(
      { tag: 'map-view', data: PLACES, children: [facet({ by: 'gg' }), { tag: 'map-icon-layer' }] },
      /no such column/,
    ),
    0,
  );
  fails(cartesian(CSV, facet({ by: undefined }), lines), /needs a field in by/);
  fails(cartesian(CSV, facet({ free: 'z' }), lines), /free="z"/);
  fails(cartesian(CSV, facet({ sort: 'yy' }), lines), /yy/);
  fails(
    {
      tag: 'chart-treemap',
      data: CSV,
      children: [facet(), { tag: 'chart-treemap-series', path: 'k', value: 'y' }],
    },
    /does not work in <chart-treemap>/,
  );
  assert.equal(plotsOf(draw(cartesian(many(400), facet(), line({ x: 'x', y: 'y' })))).length, 400);
});
