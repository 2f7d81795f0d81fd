import assert from 'node:assert/strict';
import { test } from 'node:test';
import { keyPositions, labelOrder } from '../../../src/core/charts/plane/label-order.ts';

const LENGTH = 10_000_000;
const x = new Uint32Array(LENGTH);
for (let i = 0; i < LENGTH; i++) x[i] = i;
const y = new Int8Array(LENGTH);
y[7_654_321] = 9;
y[1_234_567] = -9;

const trackOf = (kind, sorted) => ({ x, y, sorted, series: { spec: { kind }, rows: { dropped: 0 } } });
const frameOf = (range) => ({
  x: { range, scale: 1000 / (range[1] - range[0]) },
  y: { range: [-10, 10] },
  projection: { grid: 'upright' },
});

test('the highest, last, first and lowest points come first', () => {
  assert.deepEqual(keyPositions(trackOf({}, true)), [7_654_321, LENGTH - 1, 0, 1_234_567]);
});

test('a line of ten million points offers only a sample, its spike among them', () => {
  for (const range of [
    [0, LENGTH],
    [7_654_000, 7_655_000],
  ]) {
    const offered = [...labelOrder(trackOf({ merge: ['mean'] }, true), frameOf(range), 30, true)];
    assert.ok(offered.includes(7_654_321));
    assert.ok(new Set(offered).size < 1500);
  }
});

test('ten million loose points are sampled at any zoom', () => {
  for (const range of [
    [0, LENGTH],
    [500, 510],
  ]) {
    assert.ok([...labelOrder(trackOf({}, false), frameOf(range), 30, true)].length < 200_000);
  }
});
