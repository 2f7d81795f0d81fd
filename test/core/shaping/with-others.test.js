import assert from 'node:assert/strict';
import { it } from 'node:test';
import { cartesian, csvOf, draw, hitsOf, line } from './support.js';

const CELLS = 'a,b,v\n1,1,2\n9,4,4\n9,5,7\n95,31,1';
const heat = (attributes) => ({
  tag: 'chart-heatmap-series',
  x: 'a',
  y: 'b',
  xBin: 10,
  yBin: 5,
  ...attributes,
});

it('bins a heat map, with cells as large as their bins', () => {
  assert.deepEqual(csvOf(cartesian(CELLS, heat())), [
    'a,a (end),b,b (end),Count',
    '0,10,0,5,2',
    '0,10,5,10,1',
    '90,100,30,35,1',
  ]);
  const values = (attributes) => hitsOf(draw(cartesian(CELLS, heat(attributes)))).map(({ z }) => z);
  assert.deepEqual(values({ z: 'v' }), [3, 7, 1]);
  assert.deepEqual(values({ z: 'v', aggregate: 'sum' }), [6, 7, 1]);
  assert.deepEqual(values({ z: '=max(v) - min(v)' }), [2, 0, 0]);
  const chart = draw(cartesian(CELLS, heat()));
  const at = (x, y) => chart.hitTest(chart.toPixel({ x, y }), 0);
  assert.deepEqual([at(9, 9).y2, at(12, 9), at(9, 11)], [10, null, null]);
  assert.equal(chart.figure.lanes[0].caption(0).title, '0 – 10, 0 – 5');
});

it('sorts boxes by their medians, and bins candles', () => {
  const data = 'k,v\np,1\np,2\np,3\nq,4';
  const boxes = { tag: 'chart-box-series', x: 'k', y: 'v', sort: 'desc' };
  assert.deepEqual(
    hitsOf(draw(cartesian(data, boxes))).map(({ x }) => x),
    ['q', 'p'],
  );
  const prices = 'date,open,high,low,close\n2024-01-30,3,9,2,4\n2024-01-02,2,5,1,3\n2024-02-01,4,6,3,5';
  const candles = { tag: 'chart-candlestick-series', x: 'date', xBin: 'month' };
  assert.deepEqual(csvOf(cartesian(prices, candles)).slice(1), [
    '2024-01-01,2024-02-01,2,9,1,4',
    '2024-02-01,2024-03-01,4,6,3,5',
  ]);
});

it('brings a line of counts down to zero in empty bins', () => {
  const tree = cartesian('g,v\np,1\np,25\nq,12', line({ x: 'v', xBin: 10, by: 'g' }));
  assert.deepEqual(
    hitsOf(draw(tree)).map(({ series, x, y }) => `${series} ${x} ${y}`),
    ['p 0 1', 'p 10 0', 'p 20 1', 'q 0 0', 'q 10 1', 'q 20 0'],
  );
});
