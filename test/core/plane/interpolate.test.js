import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { CURVES } from '../../../src/core/charts/plane/marks/mark.ts';
import { figureOf } from '../../support/figure.js';

/** The height in px at which a series' line, as it is in the scene, first crosses a pixel's x. */
function drawnAt(figure, series, x) {
  const corners = [];
  const add = (...point) => corners.push(point);
  const bezierCurveTo = (...controls) => {
    const start = corners.at(-1);
    for (let i = 1, t = 0.002; i <= 500; t = ++i / 500) {
      const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
      add(
        ...[0, 1].map((side) =>
          weights.reduce((sum, weight, at) => sum + weight * [...start, ...controls][2 * at + side], 0),
        ),
      );
    }
  };
  const groups = figure.scene().shapes.filter(({ kind }) => kind === 'group');
  groups[series].shapes[0].path.replay({ moveTo: add, lineTo: add, bezierCurveTo });
  const at = corners.findIndex(([a], i) => i && (a - x) * (corners[i - 1][0] - x) <= 0);
  const [[x0, y0], [x1, y1]] = corners.slice(at - 1);
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

test('a step holds its value until the next point', () => {
  const figure = figureOf({ data: [0, 10, 0], curve: 'step' });
  assert.deepEqual(
    [0.5, 1, 1.5, 2].map((x) => figure.samplesAt(x, 'interpolate')[0].hit.y),
    [0, 10, 10, 0],
  );
});

test('an interpolated value lies on the drawn curve', () => {
  const point = fc.record({ step: fc.integer({ min: 1, max: 9 }), y: fc.integer({ min: 1, max: 99 }) });
  const line = fc.array(point, { minLength: 2, maxLength: 8 });
  const check = (lines, curve, type, way, share) => {
    // Where a layer has no row it drops to zero, which is a gap on a log scale.
    fc.pre(way !== 'stack' || type !== 'log');
    const specs = lines.map((points) => {
      let x = 0;
      const data = [{ x: 0, y: 5 }, ...points.map(({ step, y }) => ({ x: (x += step), y })), { x: 80, y: 9 }];
      if (way === 'backward') return { data: data.reverse(), curve, order: 'data' };
      return { data, curve, combine: way };
    });
    const figure = figureOf(specs, { y: { type, min: 0.1 } });
    const x = share + 0.37;
    const samples = figure.samplesAt(x, 'interpolate');
    assert.equal(samples.length, 2);
    samples.forEach(({ hit, pixel }, series) => {
      assert.ok(Math.abs(drawnAt(figure, series, pixel.x) - pixel.y) < 0.05);
      if (way !== 'stack') assert.ok(Math.abs(figure.toPixel(hit).y - pixel.y) < 1e-6);
    });
  };
  const choices = [CURVES, ['linear', 'log'], ['none', 'stack', 'backward']].map((list) =>
    fc.constantFrom(...list),
  );
  fc.assert(fc.property(fc.tuple(line, line), ...choices, fc.nat(40), check), { seed: 16, numRuns: 200 });
});

test('the layers of a stack add up to its top, on any curve and scale', () => {
  const data = { x: [0, 1, 3, 4], a: [1, 30, 2, 9], b: [20, 3, 40, 4] };
  for (const curve of CURVES) {
    for (const type of ['linear', 'log']) {
      const figure = figureOf({ data, curve, combine: 'stack' }, { y: { type } });
      const [a, b] = figure.samplesAt(1.6, 'interpolate');
      assert.ok(Math.abs(a.hit.y - figure.toValue(a.pixel).y) < 1e-6);
      assert.ok(Math.abs(a.hit.y + b.hit.y - figure.toValue(b.pixel).y) < 1e-6);
    }
  }
});

test('a B-spline is read on the curve at its points too, and nothing is read beside a gap', () => {
  const read = (data, curve, x) => figureOf({ data, curve }).samplesAt(x, 'interpolate')[0]?.hit.y;
  assert.ok(Math.abs(read([0, 6, 0], 'bspline', 1) - 4) < 1e-9);
  assert.equal(read([0, 6, 3], 'bspline', 2), 3);
  for (const curve of CURVES) assert.equal(read([1, 2, null, 4], curve, 1.2), undefined);
});
