import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bandwidthOf } from '../../../src/core/charts/plane/statistics/kernel.ts';
import { hitsOf } from '../../support/figure.js';
import { chartOf, labelsOf, lines, messages, near, R } from './support.js';

const density = (more) => ({ tag: 'chart-density-series', x: 'x', ...more });

function areaOf(lane, unitOf = (x) => x) {
  const hits = hitsOf(lane);
  return hits.reduce((sum, { y }) => sum + y, 0) * (unitOf(hits[1].x) - unitOf(hits[0].x));
}

test('the default bandwidth is R’s', () => {
  for (const { y, bandwidth } of Object.values(R.samples))
    near(bandwidthOf(Float64Array.from(y).sort()), bandwidth);
});

test('densities agree with R, with the default bandwidth and a given one', () => {
  R.density.forEach(({ x, bandwidth, at, y }, isGiven) => {
    const chart = chartOf({ x }, density(isGiven ? { bandwidth } : {}));
    assert.deepEqual([chart.problems, lines(chart)[0]], [[], 'x,"x, density"']);
    near(
      at.map((x) => chart.valuesAt(x)[0].y),
      y,
      1e-4,
    );
  });
});

test('each curve has an area of 1: by group, by field, over days and over powers of ten', () => {
  const rows = R.samples.normal.y.map((x, i) => ({
    x,
    other: R.samples.skewed.y[i],
    g: 'ab'[i % 2],
    day: new Date(1.7e12 + x * 864e5),
  }));
  const areas = (children, unitOf) =>
    chartOf(rows, children).figure.lanes.map((lane) => areaOf(lane, unitOf));
  near(areas(density({ by: 'g' })), [1, 1], 1e-3);
  near(areas(density({ x: 'x, other' })), [1, 1], 1e-3);
  near(
    areas(density({ x: 'day' }), (time) => time / 864e5),
    [1],
    1e-3,
  );
  near(areas([density({ x: 'other' }), { tag: 'chart-x-axis', type: 'log' }], Math.log10), [1], 1e-3);
});

test('curves stack, and are labelled at their peaks', () => {
  const data = 'x,g\n1,a\n2,a\n4,a\n3,b\n8,b\n9,b';
  const chart = chartOf(data, density({ by: 'g', combine: 'stack', labelFormat: '#SERIESLABEL' }));
  const [a, b] = chart.valuesAt(3);
  near(chart.toValue(chart.figure.lanes[1].locate(b.index)).y, a.y + b.y);
  assert.deepEqual(labelsOf(chart), ['a', 'b']);
});

test('awkward values get a curve or a message', () => {
  for (const x of [[5], [5, 5, 5], [NaN, NaN]]) {
    const chart = chartOf({ x }, density());
    assert.match(messages(chart), /two different values/);
    assert.ok(chart.figure.empty);
  }
  near(chartOf({ x: [5] }, density({ bandwidth: 1 })).valuesAt(5)[0].y, 1 / Math.sqrt(2 * Math.PI), 1e-4);
  const wide = chartOf({ x: [...R.samples.normal.y, 1e9] }, density());
  assert.match(messages(wide), /a wider one is used/);
  near(areaOf(wide.figure.lanes[0]), 1, 1e-2);
  assert.match(messages(chartOf('x\nred\nblue', density())), /categories/);
  assert.match(messages(chartOf({ x: [1, 2] }, density({ bandwidth: 0 }))), /above 0/);
});
