import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { createChart } from '../../../src/core/index.ts';
import { summarize } from '../../../src/core/visual/export/summary.ts';

const cell = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double(), fc.constantFrom(null, 2001));
const series = fc.record({
  tag: fc.constantFrom('chart-line-series', 'chart-area-series', 'chart-bar-series', 'chart-scatter-series'),
  combine: fc.constantFrom(undefined, 'stack', 'stack100'),
});
const rows = fc.array(fc.record({ x: fc.integer({ min: 0, max: 9 }), a: cell, b: cell }), { maxLength: 15 });

it('finds the same extremes in a lane’s amounts as in its tokens', () => {
  let searched = 0;
  fc.assert(
    fc.property(series, rows, (series, data) => {
      const chart = createChart({
        tag: 'chart-cartesian',
        data,
        children: [{ ...series, x: 'x', y: 'a, b' }],
      });
      const { lanes } = chart.figure;
      const summary = summarize(lanes, 'en');
      searched += lanes.some((lane) => lane.amounts) && summary.includes('Lowest');
      assert.equal(
        summary,
        summarize(
          lanes.map((lane) => ({ ...lane, amounts: undefined })),
          'en',
        ),
      );
    }),
    { seed: 18, numRuns: 100 },
  );
  assert.ok(searched > 30);
});
