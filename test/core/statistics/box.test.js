import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createChart } from '../../../src/core/index.ts';
import { chartOf, hitAt, labelsOf, lines, messages, near, R } from './support.js';

const box = (more) => ({ tag: 'chart-box-series', x: 'x', y: 'y', ...more });
const ROWS = Object.entries(R.samples).flatMap(([x, { y }]) => y.map((value) => ({ x, y: value })));
const marksOf = (chart) => chart.figure.scene().shapes.findLast(({ kind }) => kind === 'group').shapes;
const dotsOf = (chart) => marksOf(chart).flatMap(({ points = [] }) => points.filter((_, at) => at % 3 === 1));

test('quartiles and whiskers agree with R, as boxes or violins, upright or lying', () => {
  for (const [shape, horizontal] of [
    ['box', false],
    ['violin', true],
  ]) {
    const chart = chartOf(ROWS.toReversed(), box({ shape }), { horizontal });
    assert.deepEqual(chart.problems, []);
    for (const [x, { stats }] of Object.entries(R.samples)) {
      const hit = hitAt(chart, x, stats.median);
      assert.deepEqual(Object.keys(hit.stats), Object.keys(stats));
      near(Object.values(hit.stats), Object.values(stats));
      assert.deepEqual([hit.x, hit.y, hit.datum.x], [x, hit.stats.median, x]);
    }
  }
});

test('the values beyond the whiskers are dots, and the axis reaches them', () => {
  const chart = chartOf({ y: [-50, 1, 2, 3, 4, 5, 90] }, box({ x: undefined }));
  const values = dotsOf(chart).map((y) => chart.toValue({ x: 100, y }).y);
  near(values, [-50, 90]);
  assert.ok(chart.view.y[0] < -50 && chart.view.y[1] > 90);
});

test('with no x, there is a box for each field or each by value', () => {
  const data = 'kind,a,b\nP,1,10\nP,3,30\nQ,5,50';
  const medians = (more) =>
    lines(chartOf(data, box({ x: undefined, ...more }))).map((line) => line.split(',').at(-4));
  assert.deepEqual(medians({ y: 'a, b' }), ['median', '3', '30']);
  assert.deepEqual(medians({ y: 'a', by: 'kind' }), ['median', '2', '5']);
});

test('series side by side each have their own values', () => {
  const chart = chartOf('x,g,y\n1,a,1\n1,b,10\n1,a,3\n1,b,30\n2,a,7', box({ by: 'g' }));
  const [a, b] = chart.figure.lanes.map((lane) => lane.locate(0));
  assert.deepEqual(
    [a, b].map((pixel) => chart.hitTest(pixel).y),
    [2, 20],
  );
  assert.ok(b.x - a.x > 30);
});

test('ready-made boxes come from attributes or from the names of columns', () => {
  const stats = { low: 1, q1: 2, median: 3, q3: 5, high: 9 };
  const named = chartOf([{ x: 'A', ...stats }], { tag: 'chart-box-series' });
  const given = { y: undefined, 'y-low': 'a', 'y-q1': 'b', 'y-median': 'c', 'y-q3': 'd', 'y-high': 'e' };
  for (const chart of [named, chartOf('x,a,b,c,d,e\nA,1,2,3,5,9', box(given))]) {
    assert.deepEqual([chart.problems, hitAt(chart, 'A', 8).stats], [[], stats]);
    assert.deepEqual(lines(chart), ['x,low,q1,median,q3,high', 'A,1,2,3,5,9']);
  }
  assert.match(messages(chartOf('x,a,b,c,d,e\nA,9,5,3,2,1', box(given))), /must not fall/);
});

test('tokens, captions and the table hold the statistics', () => {
  const chart = chartOf(
    'x,y\nA,1\nA,2\nA,\nA,6',
    box({ labelFormat: '#LOW #Q1 #MEDIAN #Q3 #HIGH n=#COUNT' }),
  );
  assert.deepEqual(labelsOf(chart), ['1 1.5 2 4 6 n=3']);
  assert.match(chart.figure.lanes[0].caption(0).value, /median 2\nquartiles 1.5 to 4/);
  assert.deepEqual(lines(chart), ['x,low,q1,median,q3,high,count', 'A,1,1.5,2,4,6,3']);
});

test('a time unit gathers dates, and a log axis leaves the statistics as they are', () => {
  const data = 'x,y\n2024-01-03,1\n2024-01-20,100\n2024-02-01,1000';
  const chart = chartOf(data, [
    box(),
    { tag: 'chart-x-axis', timeUnit: 'month' },
    { tag: 'chart-y-axis', type: 'log' },
  ]);
  assert.equal(chart.valuesAt('2024-01-01')[0].y, 50.5);
});

test('one value, equal values and missing values draw or say so', () => {
  for (const shape of ['box', 'violin'])
    for (const tag of ['chart-cartesian', 'chart-polar']) {
      const data = 'x,y\nOne,4\nSame,7\nSame,7\nNone,\nSome,1\nSome,2';
      const chart = createChart({ tag, data, children: [box({ shape })] });
      const [lane] = chart.figure.lanes;
      assert.deepEqual(
        [0, 1, 2].map((at) => lane.hitAt(at)?.stats.high),
        [4, 7, undefined],
      );
      assert.doesNotMatch(chart.toSVG(), /NaN|Infinity/);
      assert.deepEqual(chart.problems, []);
    }
  assert.ok(chartOf([{ x: 'A', y: NaN }], box()).figure.empty);
  assert.match(messages(chartOf('x,y\nA,red', box())), /holds text/);
  assert.match(messages(chartOf(ROWS, box({ combine: 'stack' }))), /cannot be stacked/);
});
