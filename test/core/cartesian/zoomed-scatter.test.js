import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scatterMark } from '../../../src/core/charts/plane/marks/scatter.ts';
import { inkCounts } from '../../../src/core/charts/plane/marks/layers-of-ink.ts';
import { CartesianFigure } from '../../../src/core/charts/cartesian/figure.ts';
import { reusedMemory } from '../../../src/core/visual/scene/raster.ts';
import { seededRandom } from '../../support/context.js';
import { figureOf } from '../../support/figure.js';

const rastersOf = (shapes) =>
  shapes.flatMap((shape) =>
    shape.kind === 'group' ? rastersOf(shape.shapes) : shape.kind === 'raster' ? shape.pixels : [],
  );

for (const colorBy of [undefined, 'shade']) {
  test(`a zoomed scatter has the same pixels from the points near it as from every point, ${colorBy ?? 'alike'}`, () => {
    const random = seededRandom(3);
    const column = () =>
      Float64Array.from({ length: 30_000 }, () => (random() < 0.01 ? NaN : random() + random()));
    const data = { x: column(), y: column(), shade: column() };
    const chartOf = () => figureOf({ kind: scatterMark, data, x: 'x', y: 'y', colorBy });
    const pixelsOf = ({ request, context }, [from, size]) => {
      const windows = {
        x: { shares: [from, from + size] },
        y: { shares: [from - 0.05, from - 0.05 + size] },
      };
      const figure = new CartesianFigure({ ...request, windows, yIsFree: true }, [], context);
      return Buffer.from(rastersOf(figure.scene().shapes)[0]);
    };
    const moving = chartOf();
    // Small steps, a jump, further in and out again. A chart's first zoomed frame visits every point.
    const views = [0.45, 0.45, 0.46, 0.466, 0.47, 0.3].map((from) => [from, 0.1]);
    for (const view of [...views, [0.32, 0.07], [0.33, 0.03], [0.3, 0.2]]) {
      const everyPoint = pixelsOf(chartOf(), view);
      assert.ok(everyPoint.filter(Boolean).length > 1000);
      assert.ok(everyPoint.equals(pixelsOf(moving, view)), `${view}`);
    }
  });
}

test('ink that is laid a row at a time is as deep as a plain loop makes it', () => {
  const random = seededRandom(5);
  const [columns, rows, border] = [41, 37, 3];
  const dabs = Int32Array.of(0, 0, 64, -2, 1, 9, 2, -2, 30, 0, 2, 1);
  const shades = Int32Array.from({ length: 2000 }, (_, depth) => -7 * depth);
  for (const crowding of [0, 0.003, 0.2, 1]) {
    const counts = new Uint8ClampedArray(columns * rows);
    const depths = new Int32Array(counts.length);
    for (let y = border; y < rows - border; y++)
      for (let x = border; x < columns - border; x++) {
        counts[y * columns + x] = random() < crowding ? 300 ** random() : 0;
        for (let i = 0; i < dabs.length; i += 3)
          depths[(y + dabs[i + 1]) * columns + x + dabs[i]] += counts[y * columns + x] * dabs[i + 2];
      }
    const pixels = new Int32Array(counts.length);
    inkCounts(counts, columns, border, dabs, shades, pixels);
    assert.deepEqual(
      pixels,
      depths.map((depth) => shades[Math.min(depth, 1999)]),
    );
  }
});

test('reused memory comes back blank, at the length asked for', () => {
  const memory = reusedMemory();
  for (const length of [40, 12, 40, 80]) {
    const bytes = memory(length);
    assert.deepEqual(bytes, new Uint8ClampedArray(length));
    bytes.fill(9);
  }
});
