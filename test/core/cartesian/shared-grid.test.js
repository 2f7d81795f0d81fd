import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { barMark } from '../../../src/core/charts/plane/marks/bar.ts';
import { figureOf, tickLabels } from '../../support/figure.js';

const dual = (first, second, { other, ...options } = {}) =>
  figureOf(
    [
      { kind: barMark, data: first },
      { data: second, yAxis: 'other' },
    ],
    {
      axes: [{ direction: 'y', name: 'other', ...other }],
      ...options,
    },
  );

/** Checks that both axes have ticks at the same pixels, each where its text says, and zeros level. */
function assertShared(figure) {
  const pixelOf = (y, yAxis) =>
    +figure.toPixel({ x: 0, y }, { yAxis })[figure.request.horizontal ? 'x' : 'y'].toFixed(3);
  const [first, second] = [undefined, 'other'].map((yAxis) => {
    const { ticks } = figure.axis('y', { yAxis }).fitted;
    const values = ticks.map(({ text }) => +text.replaceAll(',', ''));
    return {
      pixels: values.map((y) => pixelOf(y, yAxis)).sort(),
      zero: values.includes(0) && pixelOf(0, yAxis),
    };
  });
  assert.ok(first.pixels.length > 1);
  assert.deepEqual(first.pixels, second.pixels);
  if (first.zero && second.zero) assert.equal(first.zero, second.zero);
}

test('two value axes share grid lines and hold all their data', () => {
  const values = fc
    .tuple(
      fc.array(fc.integer({ min: -400, max: 1000 }), { minLength: 3, maxLength: 3 }),
      fc.constantFrom(0.001, 1, 700),
      fc.constantFrom(0, 0, 5000),
    )
    .map(([all, unit, offset]) => all.map((value) => (value + offset) * unit));
  const check = (first, second, horizontal, height, inverse) => {
    const figure = dual(first, second, { horizontal, height, other: { inverse }, numberStyle: 'plain' });
    assertShared(figure);
    for (const [data, yAxis] of [[first], [second, 'other']]) {
      const [min, max] = figure.view({ yAxis }).y;
      assert.ok(data.every((value) => value >= min - 1e-9 && value <= max + 1e-9));
    }
  };
  const heights = fc.integer({ min: 140, max: 700 });
  fc.assert(fc.property(values, values, fc.boolean(), heights, fc.boolean(), check), {
    seed: 3,
    numRuns: 80,
  });
});

test('the grid stays shared with limits, a step, a log axis and a zoom', () => {
  const data = [
    [100, 700, 300, 50],
    [1, 11, 5, 7],
  ];
  for (const options of [
    {},
    { other: { min: 1, max: 11 } },
    { other: { max: 15 } },
    { y: { step: 250 } },
    { view: { x: [1.6, 3.4] } },
    { view: { x: [1.6, 3.4] }, other: { fit: 'all' } },
    { view: { y: [130, 270] } },
  ]) {
    assertShared(dual(...data, options));
  }
  assert.deepEqual(dual(...data, { other: { min: 1, max: 11 } }).view({ yAxis: 'other' }).y, [1, 11]);
  assertShared(dual(data[0], [2, 9000, 40, 7], { other: { type: 'log' }, numberStyle: 'plain' }));
});

test('whole data keeps whole ticks beside another axis', () => {
  assert.match(tickLabels(dual([1, 2, 1], [100, 700, 300]), 'y').join(), /^[\d,]+$/);
});
