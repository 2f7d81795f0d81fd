import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Collage, stampOf } from '../../../src/core/charts/map/collage.ts';
import { seededRandom } from '../../support/context.js';

const between = (min, max) => fc.integer({ min, max });

test('a collage equals its stamps painted from the back, also over its edges', () => {
  const placing = fc.record({
    width: between(1, 80),
    height: between(1, 6),
    left: between(-90, 110),
    top: between(-7, 9),
  });
  const property = fc.property(between(1, 100), fc.array(placing, { maxLength: 12 }), (columns, placings) => {
    const random = seededRandom(columns);
    const collage = new Collage(columns, 8);
    // Red, times alpha; and alpha.
    const expected = Array.from({ length: columns * 8 }, () => [0, 0]);
    const stamps = placings.map(({ width, height, left, top }) => {
      const bytes = new Uint8ClampedArray(4 * width * height).map((_, at) =>
        at % 4 < 3 ? 255 * random() : [0, 128, 255][Math.floor(3 * random())],
      );
      for (let at = 0; at < width * height; at++) {
        const [x, y] = [left + (at % width), top + Math.floor(at / width)];
        const pixel = x >= 0 && x < columns && expected[y * columns + x];
        const alpha = bytes[4 * at + 3] / 255;
        if (pixel)
          [bytes[4 * at], 255].forEach((value, i) => (pixel[i] = value * alpha + pixel[i] * (1 - alpha)));
      }
      return [stampOf(bytes, width, height), left, top];
    });
    for (const stamp of stamps.reverse()) collage.addBehind(...stamp);
    expected.forEach(([red, alpha], at) => {
      const own = collage.pixels.subarray(4 * at);
      assert.ok(Math.abs(own[3] - alpha) < 2 && Math.abs((own[0] * own[3]) / 255 - red) < 3);
    });
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});
