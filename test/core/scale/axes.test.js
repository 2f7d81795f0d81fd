import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { barMark } from '../../../src/core/charts/plane/marks/bar.ts';
import { scatterMark } from '../../../src/core/charts/plane/marks/scatter.ts';
import { figureOf, hitsOf, tickLabels } from '../../support/figure.js';

const yLabels = (data, options) => tickLabels(figureOf({ data }, options), 'y');
const isDistinct = (labels) => new Set(labels).size === labels.length;

test('ticks are clean numbers', () => {
  assert.deepEqual(yLabels([49.894, 51.5264], { height: 250 }), ['49.5', '50', '50.5', '51', '51.5', '52']);
  assert.deepEqual(yLabels([0.1, 0.2, 0.3], { height: 250 }), ['0.1', '0.15', '0.2', '0.25', '0.3']);
});

test('large ticks are readable, plain or scientific', () => {
  const labels = (numberStyle) => yLabels([0, 1.2e6], { numberStyle }).at(-1);
  assert.deepEqual([undefined, 'plain', 'scientific'].map(labels), ['1.2M', '1,200,000', '1.2E6']);
});

test('equal values get a padded range', () => {
  const [min, max] = figureOf({ data: [1e14, 1e14] }).view().y;
  assert.ok(min < 1e14 && max > 1e14);
  assert.deepEqual(figureOf({ data: [0, 0], kind: barMark }).view().y, [0, 1]);
});

test('whole data gets whole ticks, and years no separator', () => {
  const figure = figureOf({ data: { x: [2020, 2021, 2022], y: [1, 2, 2] } });
  assert.deepEqual(tickLabels(figure, 'x'), ['2020', '2021', '2022']);
  assert.deepEqual(tickLabels(figure, 'y'), ['1', '2']);
});

test('a 100% stack of whole numbers has ticks between its ends', () => {
  const figure = figureOf({ data: 'x,a,b\n1,2,3', kind: barMark, combine: 'stack100' });
  assert.deepEqual(tickLabels(figure, 'y'), ['0%', '20%', '40%', '60%', '80%', '100%']);
});

test('a format that would repeat labels gets a longer step', () => {
  assert.deepEqual(yLabels([1.1, 2.9], { y: { format: 'C0', min: 1, max: 3 } }), ['$1', '$2', '$3']);
});

test('a log axis leaves gaps with one warning, and takes its range from the rest', () => {
  const figure = figureOf({ data: [0, 200, -5, 80] }, { y: { type: 'log' } });
  assert.deepEqual(
    hitsOf(figure.lanes[0]).map((hit) => hit?.y),
    [undefined, 200, undefined, 80],
  );
  assert.equal(figure.context.warnings.length, 1);
  const [min, max] = figure.view().y;
  assert.ok(min >= 10 && min <= 80 && max >= 200 && max <= 1000);
});

test('a log axis has ticks at the powers of its base', () => {
  assert.deepEqual(yLabels([1, 1e5], { y: { type: 'log' } }), ['1', '10', '100', '1K', '10K', '100K']);
  assert.deepEqual(yLabels([1, 30], { y: { type: 'log', base: 2 } }), ['1', '2', '4', '8', '16', '32']);
});

test('step sets the ticks, but their number is capped', () => {
  assert.deepEqual(yLabels([1, 70], { y: { step: '25' } }), ['0', '25', '50', '75']);
  assert.ok(figureOf({ data: [0, 1e9] }, { y: { step: '1e-9' } }).axis('y').fitted.ticks.length <= 201);
});

test('limits that cannot be used are named, and the data decides', () => {
  for (const [y, cause] of [
    [{ min: 'low' }, /"low"/],
    [{ min: 9, max: 2 }, /below max/],
    [{ type: 'log', min: 0 }, /above 0/],
    [{ step: '0' }, /step/],
  ]) {
    const figure = figureOf({ data: [1, 10] }, { y });
    assert.match(figure.context.errors.join(), cause);
    assert.ok(figure.view().y[0] <= 1 && figure.view().y[1] >= 10);
  }
});

test('categories lie where each plot-mode says', () => {
  const data = 'name,n\nc,1\na,2\nb,3\nd,4';
  const shares = (spec, x) => {
    const figure = figureOf({ data, ...spec }, { x });
    return ['c', 'a', 'b', 'd'].map(
      (x) => +((figure.toPixel({ x, y: 0 }).x - figure.plot.x) / figure.plot.width).toFixed(3),
    );
  };
  const padded = [0.125, 0.375, 0.625, 0.875];
  assert.deepEqual(shares({}), [0, 0.333, 0.667, 1]);
  assert.deepEqual(shares({ kind: barMark }), padded);
  assert.deepEqual(shares({ kind: scatterMark }), padded);
  assert.deepEqual(shares({}, { plotMode: 'on-ticks-padded' }), padded);
});

test('any range at any zoom has distinct labels and finite pixels', () => {
  const size = fc.integer({ min: -12, max: 18 }).map((power) => 10 ** power);
  const property = fc.property(
    size,
    size,
    fc.constantFrom(-1, 0, 1.37),
    fc.integer({ min: 0, max: 20 }),
    fc.constantFrom('linear', 'log', 'time'),
    (offset, span, sign, depth, type) => {
      const from = type === 'log' ? offset : sign * offset;
      fc.pre(type !== 'time' || (Math.abs(from) + span < 1e14 && span > 10));
      const data = { x: [from, from + span], y: [from, from + span] };
      const view = { x: [from + span / 3, from + span / 3 + span / 10 ** depth] };
      const figure = figureOf({ data }, { x: { type }, view, timeZone: 'Asia/Kolkata' });
      for (const direction of ['x', 'y']) {
        const labels = tickLabels(figure, direction);
        assert.ok(
          labels.length >= 2 && isDistinct(labels) && !/NaN/.test(labels),
          `${direction}: ${labels.join(' | ')}`,
        );
      }
      assert.ok(isFinite(figure.toPixel({ x: from, y: from }).x));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
});
