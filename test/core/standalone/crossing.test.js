// Features that each have tests meet here: host × series × axis type × stack × direction, through changes.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { overlaps } from '../../../src/core/base/geometry.ts';
import { createChart } from '../../../src/core/index.ts';
import { labelBox } from '../../../src/core/visual/scene/text.ts';

const NAMES = ['North', 'South', 'A rather long name', '東京と大阪', 'West', 'M'];
const GROUPS = ['Apples', 'Pears', 'Plums'];

const value = fc.oneof(
  { arbitrary: fc.integer({ min: 1, max: 900 }), weight: 8 },
  fc.constantFrom(null, 0, -40, 1e6, 0.25),
);
const row = fc.tuple(fc.nat(11), fc.constantFrom(...GROUPS), value, value).map(([at, group, y, z]) => ({
  number: at * 3 + 1,
  name: NAMES[at % NAMES.length],
  date: `2024-${String(at + 1).padStart(2, '0')}-28`,
  group,
  y,
  z,
  low: y === null ? null : y - 5,
  high: y === null ? null : y + 9,
}));
const rows = fc.array(row, { maxLength: 24, size: 'max' });
const maybe = (...choices) => fc.constantFrom(undefined, ...choices);

const X_AXES = [
  ['number', 'linear'],
  ['number', 'log'],
  ['number', 'category'],
  ['name', undefined],
  ['date', undefined],
  ['date', 'category'],
  ['date', 'time-category'],
];
const PRICES = { yOpen: 'y', yClose: 'y', yLow: 'low', yHigh: 'high' };
const KINDS = {
  'chart-cartesian': ['line', 'area', 'bar', 'scatter', 'candlestick', 'ohlc'],
  'chart-polar': ['line', 'area', 'bar', 'scatter'],
  'chart-pie': ['pie'],
  'chart-surface': ['surface'],
};

const seriesOf = (host) =>
  fc.record({
    kind: fc.constantFrom(...KINDS[host]),
    by: maybe('group'),
    combine: maybe('stack', 'stack100', 'cluster'),
    aggregate: maybe(undefined, 'sum', 'median', 'count', 'none'),
    curve: maybe('spline', 'step'),
    labelFormat: maybe(undefined, 'N0', '#STSUM'),
  });

const settings = fc
  .constantFrom('chart-cartesian', 'chart-cartesian', ...Object.keys(KINDS), 'map-view')
  .chain((host) =>
    fc.record({
      host: fc.constant(host),
      series: host in KINDS ? fc.array(seriesOf(host), { minLength: 1, maxLength: 2 }) : fc.constant([]),
      xAxis: fc.constantFrom(...X_AXES),
      yType: maybe(undefined, 'log'),
      horizontal: fc.boolean(),
      inverse: fc.boolean(),
      legend: maybe('right', 'bottom'),
    }),
  );

const size = fc.record({
  width: fc.integer({ min: 200, max: 900 }),
  height: fc.integer({ min: 140, max: 600 }),
});
const change = fc.oneof(
  fc.record({ data: rows }),
  fc.record({ append: fc.array(row, { minLength: 1, maxLength: 4 }) }),
  fc.record({ toggle: fc.nat(5) }),
  fc.record({ zoom: fc.tuple(fc.constantFrom(0.5, 2, 8), fc.integer({ min: 0, max: 10 })) }),
  fc.record({ size }),
);

function treeOf({ host, series, xAxis: [x, type], yType, horizontal, inverse, legend }, data) {
  const tags = series.map(({ kind, ...attributes }) => ({
    tag: `chart-${kind}-series`,
    x,
    ...(/candle|ohlc/.test(kind) ? PRICES : { y: 'y' }),
    ...(kind === 'surface' && { z: 'z' }),
    ...attributes,
  }));
  const axes = [
    { tag: 'chart-x-axis', type, inverse },
    { tag: 'chart-y-axis', type: yType, label: 'Tonnes' },
  ];
  const icons = { tag: 'map-icon-layer', lat: 'number', lon: 'number', label: 'name', colorBy: 'group' };
  return {
    tag: host,
    data,
    horizontal,
    legend,
    children: host === 'map-view' ? [icons] : [...tags, ...axes],
  };
}

/** A chart whose room can change, as a page's can. */
function resizable(tree, first) {
  const chart = createChart(tree, first);
  const { pipeline } = chart;
  const series = pipeline.branches.map(({ part }) => part).filter((part) => part.appendData);
  const resize = (to) => {
    Object.assign(pipeline.settings, to);
    pipeline.invalidateData();
  };
  const toggle = (node, key) => series.find(({ element }) => element === node)?.toggle(key);
  return { chart, pipeline, series, resize, toggle };
}

function assertSound({ chart, pipeline }) {
  const svg = chart.toSVG();
  assert.doesNotMatch(svg + chart.toCSV(), /NaN|Infinity|undefined/);
  assert.ok(Object.values({ ...chart.plotRect }).every(Number.isFinite));
  assert.doesNotMatch(JSON.stringify(chart.view ?? {}), /null/);
  for (const { message } of chart.problems)
    assert.doesNotMatch(message, /Cannot read|is not (a function|iterable|defined)|Invalid|NaN/);
  const level = pipeline.scene.labels.filter(({ rotate, text }) => !rotate && text);
  // A line of text is taller than its ink.
  const boxes = level.map((label) => labelBox(label, pipeline.context));
  const inks = boxes.map(({ x, y, width, height }) => ({
    x: x + 0.5,
    y: y + 2,
    width: width - 1,
    height: height - 4,
  }));
  inks.forEach((ink, at) => {
    const other = inks.slice(0, at).findIndex((earlier) => overlaps(ink, earlier));
    assert.equal(other, -1, `"${level[at].text}" overlaps "${level[other]?.text}"`);
  });
}

const withoutColors = (svg) =>
  svg.replace(/ (fill|stroke|id|clip-path|href)="[^"]*"/g, '').replaceAll('><', '>\n<');

function cross(setting, firstRows, firstSize, changes) {
  let [data, room] = [firstRows, firstSize];
  const tree = treeOf(setting, data);
  const live = resizable(tree, room);
  const { chart } = live;
  const toggles = [];
  assertSound(live);
  for (const step of changes) {
    if (step.data) chart.data = data = step.data;
    if (step.size) live.resize((room = step.size));
    if (step.append && live.series.length) {
      for (const series of live.series) series.appendData(step.append);
      data = [...data, ...step.append];
    }
    const item = live.pipeline.legend.items[step.toggle];
    if (item?.element?.tag) live.toggle(...toggles[toggles.push([item.element, item.key]) - 1]);
    if (step.zoom) {
      const [factor, tenths] = step.zoom;
      const { x, y, width, height } = chart.plotRect;
      chart.zoomBy?.({ x: factor, y: 1 }, { x: x + (width * tenths) / 10, y: y + (height * tenths) / 10 });
    }
    assertSound(live);
  }
  const fresh = resizable({ ...tree, data }, room);
  for (const toggle of toggles) fresh.toggle(...toggle);
  if (chart.zoomed && chart.zoomTo) {
    fresh.chart.zoomTo({ x: chart.view.x });
    chart.view.x.forEach((end, at) =>
      assert.ok(Math.abs(fresh.chart.view.x[at] - end) <= Math.abs(end) * 1e-9 + 1e-9),
    );
    fresh.chart.resetZoom();
  }
  chart.resetZoom?.();
  assert.equal(chart.toCSV(), fresh.chart.toCSV());
  assert.equal(withoutColors(chart.toSVG()), withoutColors(fresh.chart.toSVG()));
}

it('stays sound through any changes, and ends as a fresh chart would', () => {
  const changes = fc.array(change, { maxLength: 5 });
  const numRuns = Number(process.env.RUNS ?? 200);
  fc.assert(fc.property(settings, rows, size, changes, cross), {
    seed: Number(process.env.SEED ?? 13),
    numRuns,
  });
});
