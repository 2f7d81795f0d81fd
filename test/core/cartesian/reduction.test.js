import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { areaMark } from '../../../src/core/charts/plane/marks/area.ts';
import { barMark } from '../../../src/core/charts/plane/marks/bar.ts';
import { candlestickMark } from '../../../src/core/charts/plane/marks/financial.ts';
import { place } from '../../../src/core/charts/plane/marks/mark.ts';
import { trace } from '../../../src/core/charts/plane/marks/trace.ts';
import { seededRandom } from '../../support/context.js';
import { figureOf } from '../../support/figure.js';

/** Many points, unevenly spaced, with calm and noisy stretches, spikes, short gaps and long ones. */
function series(seed) {
  const random = seededRandom(seed);
  const [x, y] = [new Float64Array(6000), new Float64Array(6000)];
  for (let i = 0, at = 0, level = 0, noise = 0, missing = 0; i < x.length; i++) {
    x[i] = at += random() < 0.002 ? 300 * random() : random();
    if (random() < 0.004) noise = random() < 0.5 ? 0 : 30;
    if (random() < 0.004) missing = Math.ceil(random() ** 4 * 300);
    level += random() - 0.5;
    y[i] = missing-- > 0 ? NaN : level + noise * random() + (random() < 0.003 ? 200 * (random() - 0.5) : 0);
  }
  return { x, y };
}

/** The stretches of `b` that ink covers in each device-pixel column. */
class Coverage {
  columns = new Map();

  constructor(ratio) {
    this.ratio = ratio;
  }

  add(column, from, to) {
    if (!this.columns.has(column)) this.columns.set(column, []);
    this.columns.get(column).push([Math.min(from, to), Math.max(from, to)]);
  }

  segment(a0, b0, a1, b1) {
    const [left, right] = [Math.min(a0, a1) * this.ratio, Math.max(a0, a1) * this.ratio];
    if (left === right) return this.add(Math.floor(left), b0, b1);
    const at = (a) => b0 + ((b1 - b0) * (a / this.ratio - a0)) / (a1 - a0);
    for (let column = Math.floor(left + 1e-9); column < right - 1e-9; column++) {
      this.add(column, at(Math.max(left, column)), at(Math.min(right, column + 1)));
    }
  }

  /** Stretches that touch count as one. */
  merged(column) {
    const merged = [];
    for (const [from, to] of (this.columns.get(column) ?? []).sort((a, b) => a[0] - b[0])) {
      if (merged.length && from <= merged.at(-1)[1] + 1e-6) merged.at(-1)[1] = Math.max(merged.at(-1)[1], to);
      else merged.push([from, to]);
    }
    return merged;
  }
}

const within = (inner, outer) =>
  inner.every(([from, to]) => {
    for (const [low, high] of outer) if (low - 0.3 <= from) from = Math.max(from, high + 0.3);
    return from >= to && outer.length > 0;
  });

const scenes = fc.record({
  seed: fc.integer(),
  pixelRatio: fc.constantFrom(1, 1.25, 2),
  inverse: fc.boolean(),
  zoomed: fc.boolean(),
});

function layOut({ seed, pixelRatio, inverse, zoomed }, spec) {
  const { x, y } = series(seed);
  const view = zoomed ? { x: [x[1000] + 0.1, x[4500] + 0.1] } : {};
  const figure = figureOf(
    { data: { x, y }, ...spec?.(x, y) },
    { width: 300, pixelRatio, x: { inverse }, view },
  );
  const { plot } = figure;
  const first = Math.ceil(plot.x * pixelRatio) + 1;
  const columns = Array.from({ length: Math.floor(plot.width * pixelRatio) - 3 }, (_, i) => first + i);
  return { x, y, frame: figure.frames[0], track: figure.model.tracks[0], columns };
}

test('a reduced line covers the same extremes and gaps in every pixel column as the full one', () => {
  const property = fc.property(scenes, (scene) => {
    const { x, y, frame, track, columns } = layOut(scene);
    const [full, reduced] = [new Coverage(scene.pixelRatio), new Coverage(scene.pixelRatio)];
    const at = (i) => [place(frame.x, x[i]), place(frame.y, y[i])];
    y.forEach((value, i) => isNaN(value) || full.segment(...at(isNaN(y[i - 1]) ? i : i - 1), ...at(i)));
    const traced = trace(track, frame);
    for (const run of traced.runs) {
      for (let i = 0; i < run.length; i += 2)
        reduced.segment(run[i - 2] ?? run[0], run[i - 1] ?? run[1], run[i], run[i + 1]);
    }
    for (let i = 0; i < traced.columns.length; i += 3) {
      reduced.add(
        Math.round(traced.columns[i] * scene.pixelRatio),
        traced.columns[i + 1],
        traced.columns[i + 2],
      );
    }
    assert.ok(traced.runs.flat().length / 2 + traced.columns.length / 3 < columns.length * 4);
    for (const column of columns) {
      const [want, got] = [full.merged(column), reduced.merged(column)];
      assert.ok(within(want, got) && within(got, want), JSON.stringify({ column, want, got }));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40, endOnFailure: true });
});

const others = {
  area: [() => ({ kind: areaMark, stroke: 'none' }), (y) => [0, y]],
  bar: [() => ({ kind: barMark }), (y) => [0, y]],
  candle: [
    (x, y) => ({
      kind: candlestickMark,
      data: { x, open: y, close: y, high: y.map((v) => v + 9), low: y.map((v) => v - 9) },
    }),
    (y) => [y - 9, y + 9],
  ],
};

for (const [name, [spec, spanOf]] of Object.entries(others)) {
  test(`reduced ${name}s reach the extremes of the points in each pixel column, and skip columns with none`, () => {
    const property = fc.property(scenes, (scene) => {
      const { x, y, frame, track, columns } = layOut(scene, spec);
      const [full, reduced] = [new Coverage(scene.pixelRatio), new Coverage(scene.pixelRatio)];
      y.forEach((value, i) => {
        const column = Math.floor(place(frame.x, x[i]) * scene.pixelRatio);
        if (!isNaN(value)) full.add(column, ...spanOf(value).map((unit) => place(frame.y, unit)));
      });
      for (const { rects = [] } of track.series.spec.kind.draw(track, frame)) {
        for (let i = 0; i < rects.length; i += 4) {
          reduced.add(Math.round(rects[i] * scene.pixelRatio), rects[i + 1], rects[i + 1] + rects[i + 3]);
        }
      }
      for (const column of columns) {
        const [want, got] = [full, reduced].map((coverage) => coverage.merged(column).flat());
        assert.equal(got.length > 0, want.length > 0);
        if (want.length)
          assert.ok(Math.abs(want[0] - got[0]) < 0.6 && Math.abs(want.at(-1) - got.at(-1)) < 0.6);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 15, endOnFailure: true });
  });
}
