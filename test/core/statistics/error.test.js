import assert from 'node:assert/strict';
import { test } from 'node:test';
import { studentT } from '../../../src/core/charts/plane/statistics/student.ts';
import { chartOf, hitAt, labelsOf, lines, messages, near, R } from './support.js';

const error = (more) => ({ tag: 'chart-error-series', x: 'x', y: 'y', ...more });
const ROWS = Object.entries(R.samples).flatMap(([x, { y }]) => y.map((value) => ({ x, y: value })));

test('Student’s t agrees with R', () => {
  for (const [level, freedom, t] of R.student) near(studentT(level, freedom), t);
});

test('every extent agrees with R, as bars and as a band', () => {
  for (const extent of ['ci', 'stderr', 'stdev', 'iqr', 'range'])
    for (const shape of ['bars', 'band']) {
      const chart = chartOf(ROWS, error({ extent, shape }));
      assert.deepEqual(chart.problems, []);
      for (const [x, sample] of Object.entries(R.samples)) {
        const [{ y, y2 }] = chart.valuesAt(x);
        near([y, y2], sample[extent], 1e-7, `${extent} of ${x}:`);
      }
    }
});

test('given ends are drawn whichever way they run', () => {
  for (const horizontal of [false, true]) {
    const chart = chartOf('x,y,b\n1,10,20\n2,30,15\n3,12,', error({ y2: 'b' }), { horizontal });
    const ends = [1, 2, 3].map((x) => hitAt(chart, x, 17)).map((hit) => hit && [hit.y, hit.y2]);
    assert.deepEqual(ends, [[10, 20], [30, 15], null]);
    assert.equal(hitAt(chart, 1, 25), null);
  }
});

test('bars stand on the bars or markers of their own by value, and take no room from them', () => {
  const data = 'x,g,y\nA,a,1\nA,a,3\nA,b,4\nA,b,8';
  for (const tag of ['chart-bar-series', 'chart-scatter-series']) {
    const under = { tag, x: 'x', y: 'y', by: 'g', aggregate: 'mean', combine: 'cluster' };
    const places = (chart) =>
      chart.figure.lanes.map((lane) => (lane.locate(0).x - chart.plotRect.x) / chart.plotRect.width);
    const alone = places(chartOf(data, under));
    near(places(chartOf(data, [under, error({ by: 'g' })])), [...alone, ...alone]);
  }
  const [a, b] = chartOf(data, error({ by: 'g' })).figure.lanes.map((lane) => lane.locate(0).x);
  assert.ok(b - a > 20);
});

test('the centre and the count are in tokens, captions and the table', () => {
  const chart = chartOf(
    'x,y\nA,1\nA,2\nA,6',
    error({ extent: 'range', labelFormat: '#MEAN #MEDIAN #COUNT' }),
  );
  assert.deepEqual(labelsOf(chart), ['3 2 3']);
  assert.equal(chart.figure.lanes[0].caption(0).value, '3 (1 to 6)');
  assert.deepEqual(lines(chart), ['x,low,high,mean,count', 'A,1,6,3,3']);
});

test('one value has no interval, and says so; equal values have one of no length', () => {
  for (const shape of ['bars', 'band']) {
    const chart = chartOf('x,y\nOne,4\nSame,7\nSame,7\nNone,', error({ shape }));
    assert.match(messages(chart), /1 of 3 x have one value/);
    assert.deepEqual(
      ['One', 'Same', 'None'].map((x) => chart.valuesAt(x)[0]?.y2),
      [undefined, 7, undefined],
    );
    assert.doesNotMatch(chart.toSVG(), /NaN/);
  }
});
