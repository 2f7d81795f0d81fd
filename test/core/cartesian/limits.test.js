import assert from 'node:assert/strict';
import { test } from 'node:test';
import { barMark } from '../../../src/core/charts/plane/marks/bar.ts';
import { figureOf, tickLabels } from '../../support/figure.js';

test('y fits the points between the limits of x, unless it is to fit all', () => {
  const data = [1, 2, 3, 1000];
  assert.deepEqual(figureOf({ data }, { x: { max: 2 } }).view().y, [1, 3]);
  assert.deepEqual(figureOf({ data }, { x: { max: 2 }, y: { fit: 'all' } }).view().y, [0, 1000]);
  assert.deepEqual(figureOf({ data, kind: barMark }, { x: { max: 2 } }).view().y, [0, 3]);
});

test('a time-category axis shows no date beyond its limits', () => {
  const data = 't,n\n2024-01-01,1\n2024-01-05,2\n2024-01-06,2\n2024-01-10,3';
  const x = { type: 'time-category', min: '2024-01-02', max: '2024-01-09' };
  assert.deepEqual(tickLabels(figureOf({ data }, { x }), 'x'), ['Jan 5 2024', 'Jan 6']);
});

test('a year that is no category is not taken for a slot', () => {
  const x = { type: 'category', min: '2015', max: '2030' };
  assert.deepEqual(tickLabels(figureOf({ data: 'year,n\n2019,1\n2020,2' }, { x }), 'x'), ['2019', '2020']);
});

test('a bar that ends below the minimum is not drawn', () => {
  const { model, frames } = figureOf({ data: [30, 50], kind: barMark }, { y: { min: 40 } });
  assert.equal(barMark.draw(model.tracks[0], frames[0])[0].rects.length, 4);
});
