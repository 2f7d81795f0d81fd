import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createChart } from '../../../src/core/index.ts';

const chartOf = (data, series, host = {}, ...others) =>
  createChart({ tag: 'chart-cartesian', data, ...host, children: [series, ...others] });
const bars = (more) => ({ tag: 'chart-bar-series', x: 'x', y: 'a', y2: 'b', ...more });
const band = (more) => ({ ...bars(more), tag: 'chart-area-series' });
const at = (chart, x, y) => chart.hitTest(chart.toPixel({ x, y }));
const ends = (hit) => hit && [hit.y, hit.y2];
const lines = (chart) => chart.toCSV().trim().split(/\r?\n/);

test('a floating bar covers y to y2, whichever way it runs, and leaves zero out', () => {
  for (const horizontal of [false, true]) {
    const chart = chartOf('x,a,b\nP,110,130\nQ,150,120\nR,125,125', bars(), { horizontal });
    assert.deepEqual(chart.problems, []);
    assert.ok(chart.view.y[0] >= 100);
    assert.deepEqual(ends(at(chart, 'P', 120)), [110, 130]);
    assert.deepEqual(ends(at(chart, 'Q', 135)), [150, 120]);
    assert.deepEqual(ends(at(chart, 'R', 125)), [125, 125]);
    assert.equal(at(chart, 'Q', 114), null);
    assert.deepEqual(lines(chart), ['x,a,b', 'P,110,130', 'Q,150,120', 'R,125,125']);
  }
});

test('tasks of one row stay apart, on a time axis', () => {
  const data = 'x,a,b\nAda,2024-01-01,2024-01-10\nBo,2024-01-05,2024-01-20\nAda,2024-01-15,2024-01-31';
  const chart = chartOf(data, bars(), { horizontal: true });
  assert.deepEqual(chart.problems, []);
  assert.deepEqual(ends(at(chart, 'Ada', '2024-01-20')), [Date.UTC(2024, 0, 15), Date.UTC(2024, 0, 31)]);
  assert.equal(at(chart, 'Ada', '2024-01-12'), null);
  assert.equal(chart.figure.lanes[0].caption(0).value, 'Jan 1, 2024 – Jan 10, 2024');
});

test('aggregate applies to each end', () => {
  for (const series of [bars, band]) {
    const chart = chartOf('x,a,b\n1,1,10\n1,3,30\n2,5,6', series({ aggregate: 'mean' }));
    assert.deepEqual(ends(chart.valuesAt(1)[0]), [2, 20]);
  }
});

test('a range with one end missing is missing', () => {
  for (const series of [bars, band]) {
    const chart = chartOf('x,a,b\n1,10,20\n2,11,21\n3,900,\n4,,900\n5,12,22', series());
    assert.deepEqual(
      [3, 4].flatMap((x) => chart.valuesAt(x)),
      [],
    );
    assert.ok(chart.view.y[1] < 30);
    assert.ok(chartOf([{ x: 1, a: 1, b: NaN }], series()).figure.empty);
  }
});

test('a band is hit between its edges, and both are interpolated', () => {
  const chart = chartOf('x,a,b\n0,10,20\n10,30,60', band({ labelFormat: '#Y/#Y2' }));
  assert.ok(at(chart, 5, 30));
  assert.equal(at(chart, 5, 12), null);
  assert.equal(at(chart, 5, 50), null);
  assert.deepEqual(ends(chart.valuesAt(2.5, 'interpolate')[0]), [15, 30]);
  assert.match(chart.toSVG(), /30\/60/);
  chart.zoomTo({ x: [4, 5] });
  assert.ok(chart.view.y[0] <= 18 && chart.view.y[1] >= 40);
});

test('a band of a million points is drawn by pixel columns', () => {
  const a = Float64Array.from({ length: 1e6 }, (_, i) => (i ? Math.sin(i) : NaN));
  const chart = chartOf({ a, b: a.map((value) => value + 3) }, band({ x: undefined }));
  chart.zoomTo({ x: [1e5, 9e5] });
  assert.ok(chart.toSVG().length < 200_000);
  assert.ok(at(chart, 5e5, 1.5));
});

test('x2 gives each bar its width', () => {
  const chart = chartOf('x,to,a\n0,1,5\n1,20,3\n20,22,4', bars({ y2: undefined, x2: 'to' }));
  assert.deepEqual(chart.problems, []);
  assert.ok(Math.abs(chart.view.x[0]) < 0.1 && Math.abs(chart.view.x[1] - 22) < 0.1);
  for (const [x, from, to] of [
    [0.5, 0, 1],
    [1.5, 1, 20],
    [19.5, 1, 20],
    [21.9, 20, 22],
  ])
    for (const hit of [at(chart, x, 1), chart.valuesAt(x)[0]]) assert.deepEqual([hit.x, hit.x2], [from, to]);
  assert.equal(chart.valuesAt(1)[0].y, 3);
  assert.deepEqual(lines(chart), ['x,to,a', '0,1,5', '1,20,3', '20,22,4']);
  assert.equal(chart.figure.lanes[0].caption(1).title, '1 – 20');
});

test('a bar with no x2 is left out, with a warning', () => {
  const chart = chartOf('x,to,a\n0,1,5\n1,,3', bars({ y2: undefined, x2: 'to' }));
  assert.match(chart.problems[0].message, /1 of 2 bars have no x2/);
});

test('on categories a bar covers the slots of both ends', () => {
  const chart = chartOf('x,to,a,b\nJan,Feb,1,2\nFeb,Mar,3,4', bars({ x2: 'to' }));
  assert.equal(at(chart, 'Mar', 3.5).x2, 'Mar');
  assert.equal(at(chart, 'Mar', 1.5), null);
});

test('chart-point takes both', () => {
  const point = { tag: 'chart-point', x: 1, x2: 3, y: 5, y2: 8 };
  const hit = at(chartOf(undefined, { tag: 'chart-bar-series', children: [point] }), 2.5, 7);
  assert.deepEqual([hit.x, hit.x2, hit.y, hit.y2], [1, 3, 5, 8]);
});

test('baseline replaces zero', () => {
  for (const series of [bars, band]) {
    const chart = chartOf('x,a\n1,120\n2,120\n3,90\n4,90', series({ y2: undefined, baseline: '100' }));
    assert.ok(chart.view.y[0] >= 80);
    assert.equal(at(chart, 1.1, 105).y, 120);
    assert.equal(at(chart, 1.1, 95), null);
    assert.equal(at(chart, 3.1, 95).y, 90);
  }
  assert.match(
    chartOf('x,a\n1,2', bars({ y2: undefined, baseline: 'high' })).problems[0].message,
    /baseline/,
  );
});

test('ranges go round', () => {
  for (const series of [bars, band]) {
    const data = 'x,a,b\nN,4,8\nE,4,8\nS,4,8\nW,4,8';
    const chart = createChart({ tag: 'chart-polar', data, children: [series()] });
    assert.deepEqual(ends(at(chart, 'E', 6)), [4, 8]);
    assert.equal(at(chart, 'E', 1), null);
  }
});
