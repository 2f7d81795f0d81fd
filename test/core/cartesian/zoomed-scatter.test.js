import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scatterMark } from '../../../src/core/charts/plane/marks/scatter.ts';
import { CartesianFigure } from '../../../src/core/charts/cartesian/figure.ts';
import { seededRandom } from '../../support/context.js';
import { figureOf } from '../../support/figure.js';

const rastersOf = (shapes) =>
  shapes.flatMap((shape) =>
    shape.kind === 'group' ? rastersOf(shape.shapes) : shape.kind === 'raster' ? shape.pixels : [],
  );

for (const colorBy of [undefined, 'shade']) {
  test(`a zoomed scatter has the same pixels from its index as from every point, ${colorBy ?? 'alike'}`, () => {
    const random = seededRandom(3);
    const column = () =>
      Float64Array.from({ length: 30_000 }, () => (random() < 0.01 ? NaN : random() + random()));
    const data = { x: column(), y: column(), shade: column() };
    const { request, context } = figureOf({ kind: scatterMark, data, x: 'x', y: 'y', colorBy });
    const windows = { x: { shares: [0.45, 0.55] }, y: { shares: [0.4, 0.5] } };
    const [everyPoint, searched] = [0, 1].map(
      () =>
        rastersOf(new CartesianFigure({ ...request, windows, yIsFree: true }, [], context).scene().shapes)[0],
    );
    assert.ok(everyPoint.filter(Boolean).length > 10_000);
    assert.equal(Buffer.compare(Buffer.from(everyPoint.buffer), Buffer.from(searched.buffer)), 0);
  });
}
