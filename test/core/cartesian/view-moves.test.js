import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  panMove,
  translateUnit,
  viewportOf,
  zoomMove,
} from '../../../src/core/charts/cartesian/view-moves.ts';
import { fromShares } from '../../../src/core/charts/cartesian/view.ts';
import { scatterMark } from '../../../src/core/charts/plane/marks/scatter.ts';
import { nearestUnit, walkOf } from '../../../src/core/charts/plane/lookup.ts';
import { seededRandom } from '../../support/context.js';
import { figureOf } from '../../support/figure.js';

const RUNS = { seed: 3, numRuns: 150 };
const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
const DATA = { x: [1, 30, 1000], y: [5, 2, 9] };

const charts = fc.record({
  x: fc.record({ type: fc.constantFrom('linear', 'log'), inverse: fc.boolean() }),
  horizontal: fc.boolean(),
  view: fc.record({ x: fc.tuple(between(1, 400), between(500, 1000)) }),
});

test('a zoom keeps the value at its pixel, magnifies by its factor and stays within the data', () => {
  fc.assert(
    fc.property(charts, between(1.01, 50), between(0, 1), (options, factor, share) => {
      const figure = figureOf({ data: DATA }, options);
      const { layout, plot } = figure;
      const about = { x: plot.x + share * plot.width, y: plot.y + share * plot.height };
      const [from, to] = zoomMove(layout, 'x', factor, about)(layout);
      const [start, end] = layout.shares.x;
      assert.ok(from >= 0 && to <= 1);
      assert.ok(Math.abs((end - start) / (to - from) - factor) < 1e-6);

      const { axis, domain } = figure.axis('x');
      const shareOf = (range) =>
        (axis.scale.toUnit(figure.toValue(about).x) - range[0]) / (range[1] - range[0]);
      assert.ok(
        Math.abs(shareOf(fromShares([from, to], domain)) - shareOf(fromShares([start, end], domain))) < 1e-6,
      );
    }),
    RUNS,
  );
});

test('a pan keeps the magnification, and moves the viewport against the hand', () => {
  fc.assert(
    fc.property(charts, between(-2000, 2000), (options, distance) => {
      const { layout } = figureOf({ data: DATA }, options);
      const [start, end] = layout.shares.x;
      const [from, to] = panMove(layout, 'x', { x: distance, y: distance })?.(layout) ?? [start, end];
      assert.ok(from > -1e-12 && to < 1 + 1e-12 && Math.abs(to - from - (end - start)) < 1e-12);
      const side = options.horizontal ? 'y' : 'x';
      const moved = viewportOf({ ...layout, shares: { ...layout.shares, x: [from, to] } });
      assert.ok((moved[side] - viewportOf(layout)[side]) * distance <= 0);
    }),
    RUNS,
  );
});

test('there is no move beyond a limit, or for a factor that is no magnification', () => {
  const { layout } = figureOf({ data: DATA });
  const about = { x: 200, y: 100 };
  for (const factor of [0.5, 1, 0, -2, NaN]) assert.equal(zoomMove(layout, 'x', factor, about), undefined);
  assert.equal(zoomMove(layout, 'x', 2, about, 1), undefined);
  for (const x of [50, -50, NaN]) assert.equal(panMove(layout, 'x', { x, y: 0 }), undefined);
  const [from, to] = zoomMove(layout, 'x', Infinity, about)(layout);
  assert.ok(to > from);
});

test('a place among categories is found by name on another chart', () => {
  const [one, other] = ['a,1\nb,2\nc,3', 'z,0\ny,0\nb,2'].map(
    (rows) => figureOf({ data: `name,value\n${rows}` }).axis('x').axis.scale,
  );
  assert.equal(translateUnit(1.25, one, other), 2.25);
  assert.equal(translateUnit(0, one, other), 0);
});

test('a walk visits loose points in order of x, and finds each again', () => {
  const [track] = figureOf({ kind: scatterMark, data: { x: [3, 1, 2, 1], y: [1, 2, NaN, 4] } }).model.tracks;
  const walk = walkOf(track);
  assert.deepEqual([0, 1, 2, 3].map(walk.positionAt), [1, 3, 2, 0]);
  assert.deepEqual([1, 3, 2, 0].map(walk.rankOf), [0, 1, 2, 3]);
  assert.deepEqual(
    [0.8, 0.95, 2.1, 2.9].map((unit) => nearestUnit(track, unit, 0.1, 'nearest')),
    [NaN, 1, NaN, 3],
  );
});

test('a hit test finds the point that a search of all of them does', () => {
  const random = seededRandom(5);
  for (const sorted of [false, true]) {
    const [x, y] = [0, 1].map(() => Float64Array.from({ length: 5000 }, () => random() ** 6));
    const figure = figureOf({ kind: scatterMark, data: { x: sorted ? x.sort() : x, y } });
    const pixels = Array.from(x, (_, position) => figure.lanes[0].locate(position));
    for (let run = 0; run < 200; run++) {
      const pixel = figure.toPixel({ x: random() ** 2, y: random() ** 2 });
      const gaps = pixels.map((point) => Math.hypot(point.x - pixel.x, point.y - pixel.y));
      const least = Math.min(...gaps);
      const hit = figure.hitTest(pixel, 8);
      if (hit) assert.ok(gaps[hit.index] - least < 1e-6);
      else assert.ok(least > 8);
    }
  }
});
