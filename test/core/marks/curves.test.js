import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { drawCurve, followCurve } from '../../../src/core/charts/plane/marks/curves.ts';

/** Every vertex and control point, in the order drawn. */
function drawn(curve, sorted, run, course) {
  const points = [];
  const add = (...steps) => {
    for (let i = 0; i < steps.length; i += 2)
      points.push(steps.slice(i, i + 2).map((at) => +at.toFixed(6) + 0));
  };
  followCurve({ moveTo: add, lineTo: add, bezierCurveTo: add }, curve, sorted, run, course);
  return points;
}

const pairs = fc.array(fc.tuple(fc.nat(20), fc.nat(50)), { minLength: 2 });
const runOf = (points, sorted) => (sorted ? points.toSorted(([a], [b]) => a - b) : points).flat();

describe('curves', () => {
  it('steps after each point', () => {
    assert.deepEqual(drawn('step', true, [0, 1, 2, 3]), [
      [0, 1],
      [2, 1],
      [2, 3],
    ]);
  });

  it('flattens a spline at a peak, and keeps two points straight', () => {
    assert.deepEqual(drawn('spline', true, [0, 0, 3, 6, 6, 0]), [
      [0, 0],
      [1, 3],
      [2, 6],
      [3, 6],
      [4, 6],
      [5, 3],
      [6, 0],
    ]);
    assert.deepEqual(drawn('spline', true, [0, 0, 3, 6]), [
      [0, 0],
      [1, 2],
      [2, 4],
      [3, 6],
    ]);
  });

  it('clamps a B-spline to both ends and smooths between', () => {
    const knots = drawn('bspline', true, [0, 0, 6, 6, 12, 0]).filter((_, at) => at % 3 === 0);
    assert.deepEqual(knots, [
      [0, 0],
      [1, 1],
      [6, 4],
      [11, 1],
      [12, 0],
    ]);
  });

  it('keeps each piece of a spline within its two points', () => {
    const check = (given, sorted) => {
      const points = drawn('spline', sorted, runOf(given, sorted));
      points.forEach((point, at) => {
        const [from, to] = [points[at - (at % 3)], points[at - (at % 3) + 3] ?? point];
        for (const side of [0, 1]) assert.ok((point[side] - from[side]) * (point[side] - to[side]) <= 0);
      });
    };
    fc.assert(fc.property(pairs, fc.boolean(), check), { seed: 1, numRuns: 300 });
  });

  it('is the same backward, so that stacked areas meet', () => {
    const check = (given, sorted, curve) => {
      const run = runOf(given, sorted);
      const back = drawn(curve, sorted, run, { backward: true }).reverse().flat();
      drawn(curve, sorted, run)
        .flat()
        .forEach((at, i) => assert.ok(Math.abs(at - back[i]) < 1e-5));
    };
    fc.assert(
      fc.property(pairs, fc.boolean(), fc.constantFrom('linear', 'step', 'spline', 'bspline'), check),
      { seed: 2, numRuns: 300 },
    );
  });
});

it('draws straight segments by its short way as it follows them', () => {
  const stepsOf = (draw, run) => {
    const steps = [];
    const add = (name) => (a, b) => steps.push([name, a, b]);
    draw({ moveTo: add('move'), lineTo: add('line') }, 'linear', true, run);
    return steps;
  };
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.double(), fc.double()), { minLength: 1 }), (points) =>
      assert.deepEqual(stepsOf(drawCurve, points.flat()), stepsOf(followCurve, points.flat())),
    ),
    { seed: 18 },
  );
});
