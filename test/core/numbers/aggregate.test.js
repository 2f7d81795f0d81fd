import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { aggregateRuns, quantileOf, runStarts, summaryOf } from '../../../src/core/base/numbers/aggregate.ts';
import { encodeColumn, keepLastTexts } from '../../../src/core/table/encode.ts';
import { PLAIN_SUMMARIES, tidy } from '../../support/summaries.js';

test('each summary of each run is that of a plain loop', () => {
  const value = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.constant(NaN));
  const runs = fc.array(fc.array(value, { minLength: 1, maxLength: 80, size: 'max' }));
  fc.assert(
    fc.property(runs, (groups) => {
      const starts = runStarts(Float64Array.from(groups.flatMap((group, key) => group.map(() => key))));
      for (const [how, plain] of Object.entries(PLAIN_SUMMARIES)) {
        assert.deepEqual(
          [...aggregateRuns(Float64Array.from(groups.flat()), starts, how)].map(tidy),
          groups.map((group) => tidy(plain(group.filter((cell) => !isNaN(cell))))),
        );
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a deviation keeps its digits far from zero, and quantiles interpolate', () => {
  assert.equal(summaryOf(Float64Array.of(1e12 + 1, 1e12 + 2, 1e12 + 3), 'stdev'), 1);
  assert.deepEqual(
    [0, 0.25, 1].map((share) => quantileOf([10, 20, 40], share)),
    [10, 15, 40],
  );
});

test('text is encoded once, as cells come and go', () => {
  const column = { name: 'k', type: 'text', values: ['b', 'a', '', 'b'] };
  assert.deepEqual(encodeColumn(column), { codes: Float64Array.of(0, 1, NaN, 0), names: ['b', 'a'] });
  assert.equal(encodeColumn(column).codes.buffer, encodeColumn({ ...column }).codes.buffer);
  for (let i = 0; i < 1000; i++) {
    column.values.push(`name ${i}`);
    keepLastTexts(column.values, 4);
    const { codes, names } = encodeColumn(column);
    assert.deepEqual(
      Array.from(codes, (code) => names[code] ?? ''),
      column.values,
    );
    assert.ok(names.length < 120);
  }
});
