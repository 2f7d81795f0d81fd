import assert from 'node:assert/strict';
import { test } from 'node:test';
import { seededRandom } from '../../support/context.js';
import { chartOf, hitAt, lines, messages, near } from './support.js';

const random = seededRandom(5);
const ROWS = Array.from({ length: 300 }, () => ({
  a: 30 * random(),
  b: 4 * random() - 2,
  v: random(),
  w: 1 + random(),
}));
const sum = (rows, field) => rows.reduce((total, row) => total + row[field], 0);
const inCell = (a, b) => ROWS.filter((row) => row.a >= a && row.a < a + 10 && row.b >= b && row.b < b + 1);
const heat = (more) => ({ tag: 'chart-heatmap-series', x: 'a', y: 'b', xBin: 10, yBin: 1, ...more });

test('a heat map of bins counts, averages and works out formulas for each cell', () => {
  for (const [z, valueOf] of [
    [undefined, (rows) => rows.length],
    ['v', (rows) => sum(rows, 'v') / rows.length],
    ['=v * 2', (rows) => (2 * sum(rows, 'v')) / rows.length],
    ['=sum(v) / sum(w)', (rows) => sum(rows, 'v') / sum(rows, 'w')],
  ]) {
    const chart = chartOf(ROWS, heat({ z }));
    assert.deepEqual([chart.problems, chart.view], [[], { x: [0, 30], y: [-2, 2] }]);
    for (const [a, b] of [
      [0, -2],
      [10, 0],
      [20, 1],
    ]) {
      const hit = hitAt(chart, a + 9.5, b + 0.05);
      assert.deepEqual([hit.x, hit.x2, hit.y, hit.y2], [a, a + 10, b, b + 1]);
      near(hit.z, valueOf(inCell(a, b)));
      const [lane] = chart.figure.lanes;
      near(Object.values(chart.toValue(lane.locate(lane.positionOf(hit.index)))), [a + 5, b + 0.5]);
    }
  }
});

test('a cell of bins is named by its edges', () => {
  const chart = chartOf('a,b\n12,0.5\n13,0.7', heat());
  assert.deepEqual(chart.figure.lanes[0].caption(0), { title: '10 – 20, 0 – 1', value: '2' });
  assert.deepEqual(lines(chart), ['a,a (end),b,b (end),Count', '10,20,0,1,2']);
});

test('a heat map takes formulas for x and y, a filter, and bins along one side', () => {
  const data = 'day,v\n2024-01-05,1\n2024-01-25,3\n2024-02-05,10\n2023-01-05,99';
  const [byMonth, binned] = [{ x: '=month(day)' }, { x: 'day', xBin: '1 month' }].map((more) =>
    chartOf(data, {
      tag: 'chart-heatmap-series',
      y: "=if(v > 5, 'big', 'small')",
      z: 'v',
      filter: 'year(day) = 2024',
      ...more,
    }),
  );
  assert.deepEqual([hitAt(byMonth, 1, 'small').z, hitAt(byMonth, 2, 'big').z], [2, 10]);
  assert.deepEqual([hitAt(binned, '2024-01-31', 'small').z, hitAt(binned, '2024-02-02', 'big').z], [2, 10]);
});

test('a summary is worked out for each cell of two time units', () => {
  const data = 't,v\n2024-01-01 09:10,1\n2024-01-08 09:40,2\n2024-01-02 09:00,4\n2024-01-02 11:00,8';
  const chart = chartOf(data, [
    { tag: 'chart-heatmap-series', x: 't', y: 't', z: '=sum(v)' },
    { tag: 'chart-x-axis', timeUnit: 'hour-of-day' },
    { tag: 'chart-y-axis', timeUnit: 'day-of-week' },
  ]);
  assert.deepEqual(
    [
      [9, 'Mon'],
      [9, 'Tue'],
      [11, 'Tue'],
    ].map((cell) => hitAt(chart, ...cell)?.z),
    [3, 4, 8],
  );
});

test('boxes and intervals take bins and formulas', () => {
  const data = 'x,y\n1,1\n4,2\n9,6\n12,10\n15,20';
  const series = { x: 'x', y: '=y * 10', xBin: 10 };
  const [box] = chartOf(data, { tag: 'chart-box-series', ...series }).valuesAt(9.9);
  assert.deepEqual([box.x, box.x2, box.stats.median, box.stats.count], [0, 10, 20, 3]);
  const errors = chartOf(data, { tag: 'chart-error-series', extent: 'range', ...series });
  assert.deepEqual(lines(errors), [
    'x,x (end),low,high,mean,count',
    '0,10,10,60,30,3',
    '10,20,100,200,150,2',
  ]);
});

test('boxes sort by a summary', () => {
  const chart = chartOf('x,y\nA,1\nA,2\nA,30\nB,5', {
    tag: 'chart-box-series',
    x: 'x',
    y: 'y',
    sort: 'median(y) desc',
  });
  assert.deepEqual(
    lines(chart).map((line) => line[0]),
    ['x', 'B', 'A'],
  );
});

test('trends and densities take formulas and filters, and refuse bins', () => {
  const data = 'x,y\n1,2\n2,4\n3,6\n4,100';
  const trend = chartOf(data, { tag: 'chart-trend-series', x: '=x + 1', y: '=y * 2', filter: 'y < 50' });
  assert.equal(trend.figure.lanes[0].tokens(0)('EQUATION').value, 'y = −4 + 4x');
  const density = chartOf(data, { tag: 'chart-density-series', x: '=x * 0', bandwidth: 1 });
  near(density.valuesAt(0)[0].y, 1 / Math.sqrt(2 * Math.PI), 1e-4);
  for (const tag of ['chart-trend-series', 'chart-density-series'])
    assert.match(messages(chartOf(data, { tag, x: 'x', y: 'y', xBin: 2 })), /Remove its bins/);
});
