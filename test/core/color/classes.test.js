import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scaleQuantile, scaleQuantize } from 'd3-scale';
import fc from 'fast-check';
import { createChart } from '../../../src/core/index.ts';
import { classBreaks } from '../../../src/core/visual/color/classes.ts';
import { SCHEME_NAMES } from '../../../src/core/visual/color/schemes.ts';

const extentOf = (values) => [Math.min(...values), Math.max(...values)];
const classOf = (breaks, value) => breaks.filter((start) => start <= value).length;
const sumOf = (list) => list.reduce((sum, value) => sum + value, 0);
const samples = fc.array(
  fc.integer({ min: -300, max: 900 }).map((value) => value / 7),
  { minLength: 2, maxLength: 11 },
);
const check = (holds) =>
  fc.assert(fc.property(samples, fc.integer({ min: 2, max: 5 }), holds), { seed: 18, numRuns: 200 });

function spreadOf(values, breaks) {
  const classes = [...breaks, 0].map((_, at) => values.filter((value) => classOf(breaks, value) === at));
  return sumOf(classes.flatMap((own) => own.map((value) => (value - sumOf(own) / own.length) ** 2)));
}

const subsetsOf = (list, size) =>
  size
    ? list.flatMap((one, at) => subsetsOf(list.slice(at + 1), size - 1).map((rest) => [one, ...rest]))
    : [[]];

test('natural breaks are as good as the best of every way to cut', () => {
  check((values, count) => {
    const cuts = [...new Set(values)].sort((a, b) => a - b).slice(1);
    const best = Math.min(
      ...subsetsOf(cuts, Math.min(count - 1, cuts.length)).map((own) => spreadOf(values, own)),
    );
    const breaks = classBreaks(values, count, 'natural', extentOf(values));
    assert.equal(breaks.length, Math.min(count - 1, cuts.length));
    assert.ok(spreadOf(values, breaks) <= best + 1e-6);
  });
});

test('rounded breaks part the values as d3’s quantile and equal classes do', () => {
  check((values, count) => {
    const range = [...Array(count).keys()];
    const extent = extentOf(values);
    const scales = { quantile: scaleQuantile(values, range), equal: scaleQuantize(extent, range) };
    for (const [method, scale] of Object.entries(scales)) {
      const breaks = classBreaks(values, count, method, extent);
      // Where a value lies on an edge, d3's own rounding decides.
      const clear = method === 'equal' ? values.filter((v) => scale(v - 1e-9) === scale(v + 1e-9)) : values;
      for (const a of clear)
        for (const b of clear)
          assert.equal(classOf(breaks, a) < classOf(breaks, b), scale(a) < scale(b), method);
    }
  });
});

test('breaks are round', () => {
  assert.deepEqual(classBreaks([1.1, 1.23, 7.7, 8.12, 31, 33.3], 3, 'natural', [1.1, 33.3]), [4, 20]);
  assert.deepEqual(classBreaks([0, 3, 50], 4, 'equal', [0, 50]), [12.5, 25, 37.5]);
});

const chartOf = (values, colorizer, host, series) =>
  createChart({
    tag: 'chart-cartesian',
    data: values.map((v, x) => ({ x, y: x, v })),
    ...host,
    children: [
      {
        tag: 'chart-scatter-series',
        x: 'x',
        y: 'y',
        colorBy: 'v',
        ...series,
        children: [colorizer && { tag: 'chart-colorizer', ...colorizer }],
      },
    ],
  });
const colorsOf = (values, colorizer) => {
  const chart = chartOf(values, colorizer);
  return values.map((_, x) => chart.hitTest(chart.toPixel({ x, y: x })).color);
};
function piecesOf(chart, at = 0) {
  assert.deepEqual(chart.problems, []);
  return chart.pipeline.legend.bars[at].layOut(false).pieces;
}
const wordsOf = (chart, at) => piecesOf(chart, at).flatMap(({ text }) => text ?? []);
const [RED, WHITE, BLUE] = ['rgb(255, 0, 0)', 'rgb(255, 255, 255)', 'rgb(0, 0, 255)'];
const stops = 'red, white, blue';

test('a class holds its lower edge, however near the value below', () => {
  const values = [0, 9.99999, 10, 19.99999, 20, 1e6];
  assert.deepEqual(colorsOf(values, { stops, breaks: '10 20' }), [RED, RED, WHITE, WHITE, BLUE, BLUE]);
  assert.deepEqual(colorsOf([0, 30], { stops, breaks: '10 20', reverse: true }), [BLUE, RED]);
});

test('values as far from the centre are as strong', () => {
  const [low, ...rest] = colorsOf([-5, 0, 10], { stops, center: 0 });
  assert.deepEqual([low, rest[1]], ['rgb(255, 128, 128)', BLUE]);
  assert.equal(rest[0], WHITE);
  const classed = colorsOf([-9, -1, 1, 9], { stops, center: 0, classes: 4 });
  assert.deepEqual(classed, [RED, 'rgb(255, 170, 170)', 'rgb(170, 170, 255)', BLUE]);
});

test('a legend has round ticks at their true places, and "No data" only where there is some', () => {
  const chart = chartOf([0.0008, 0.005, 0.0118]);
  assert.deepEqual(wordsOf(chart), ['0.005', '0.01']);
  const [ramp, , tick] = piecesOf(chart);
  assert.ok(Math.abs((tick.x + tick.width / 2 - ramp.x) / ramp.width - 0.0042 / 0.011) < 1e-9);
  const values = [0.1, null, 0.9];
  const gappy = chartOf(values, { breaks: [0.25, 0.5], format: 'P0' });
  assert.deepEqual(wordsOf(gappy), ['25%', '50%', 'No data']);
  assert.equal(piecesOf(gappy).at(-2).color, colorsOf(values, {})[1]);
  assert.match(gappy.toSVG(), />25%<.*>No data</s);
});

test('a legend shows the unit that its column was written with', () => {
  const chart = chartOf([], { breaks: '20' }, { data: 'x,y,v\n1,1,10%\n2,2,30%' });
  assert.deepEqual(wordsOf(chart), ['20%']);
});

test('every scheme can be drawn, and bad settings are named', () => {
  for (const scheme of SCHEME_NAMES) assert.equal(new Set(colorsOf([1, 2, 3], { scheme })).size, 3, scheme);
  const problemOf = (colorizer) => chartOf([1, 2], colorizer).problems[0].message;
  assert.match(problemOf({ breaks: '5 3' }), /breaks="5 3".*rising/);
  assert.match(problemOf({ classes: 2.5 }), /whole number/);
  assert.match(problemOf({ scheme: 'bleus' }), /"blues"/);
  for (const method of ['equal', 'quantile', 'natural'])
    assert.deepEqual(wordsOf(chartOf([7, 7], { method })), ['7']);
});

test('the samples of size-legend are as large as bubbles of their values', () => {
  const chart = chartOf(
    [100, 400, 900],
    null,
    { sizeLegend: true },
    { colorBy: null, size: 'v', pointSize: 30 },
  );
  assert.deepEqual(wordsOf(chart), ['100', '400', '800']);
  const widths = piecesOf(chart).flatMap(({ isDot, width }) => (isDot ? +width.toFixed(2) : []));
  assert.deepEqual(widths, [10, 20, 28.28]);
  assert.match(chart.toSVG(), />800</);
});

test('classes colour treemaps, pies and surfaces too', () => {
  const data = [1, 2, 8, 9].map((v, at) => ({ name: `n${at}`, x: at % 2, y: at >> 1, v }));
  const children = [{ tag: 'chart-colorizer', stops: 'red, blue', classes: 2, method: 'natural' }];
  for (const [tag, series] of [
    ['chart-treemap', { tag: 'chart-treemap-series', path: 'name', value: 'v', colorBy: 'v' }],
    ['chart-pie', { tag: 'chart-pie-series', label: 'name', value: 'v', colorBy: 'v' }],
    ['chart-surface', { tag: 'chart-surface-series', x: 'x', y: 'y', z: 'v' }],
  ]) {
    const chart = createChart({ tag, data, children: [{ ...series, children }] });
    const [lane] = chart.pipeline.figure.lanes;
    const colors = Array.from({ length: lane.length }, (_, at) => lane.hitAt(at)).sort(
      (a, b) => a.index - b.index,
    );
    assert.deepEqual(
      [wordsOf(chart), colors.map(({ color }) => color)],
      [['5'], [RED, RED, BLUE, BLUE]],
      tag,
    );
  }
});
