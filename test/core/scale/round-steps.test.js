import assert from 'node:assert/strict';
import { it } from 'node:test';
import { scaleLinear } from 'd3-scale';
import fc from 'fast-check';
import { roundNumbers, roundRange } from '../../../src/core/visual/scale/round-steps.ts';

const end = fc.integer({ min: -99_999, max: 99_999 });
const ranges = fc
  .tuple(end, fc.integer({ min: 1, max: 99_999 }), fc.integer({ min: -12, max: 12 }))
  .map(([min, span, exponent]) => [min, min + span].map((value) => +`${value}e${exponent}`));
const counts = fc.integer({ min: 10, max: 200 }).map((tenths) => tenths / 10);
const withoutMinusZero = (values) => values.map((value) => value + 0);

it('gives the ticks and round ends that d3-scale does', () => {
  const agree = (range, count) => {
    const scale = scaleLinear().domain(range);
    assert.deepEqual(roundNumbers(range, count), withoutMinusZero(scale.ticks(count)));
    // Under two ticks, d3 rounds the ends on a finer step.
    if (count >= 2) assert.deepEqual(roundRange(range, count), withoutMinusZero(scale.nice(count).domain()));
  };
  fc.assert(fc.property(ranges, counts, agree), { seed: 1, numRuns: 5000 });
});
