import { quantileOf, summaryOf } from '../../../base/numbers/aggregate.js';
import { lowerBound, upperBound } from '../../../base/numbers/arrays.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import { studentT } from './student.js';

// Each function takes values in ascending order, none of them missing.

export const EXTENTS = ['ci', 'stderr', 'stdev', 'iqr', 'range'] as const;
export type Extent = (typeof EXTENTS)[number];

/** A sorted copy of the values that are not missing. */
export function sortedValues(values: Numbers): Float64Array {
  const sorted = new Float64Array(values).sort();
  let end = sorted.length;
  while (end && isNaN(sorted[end - 1])) end--;
  return sorted.subarray(0, end);
}

export const quartilesOf = (sorted: Numbers): number[] =>
  [0.25, 0.5, 0.75].map((share) => quantileOf(sorted, share));

/** The lower whisker, the three quartiles and the upper whisker. A whisker never ends inside the box. */
export function boxOf(sorted: Numbers): number[] {
  const [q1, median, q3] = quartilesOf(sorted);
  const reach = 1.5 * (q3 - q1);
  const low = Math.min(q1, sorted[lowerBound(sorted, q1 - reach)]);
  return [low, q1, median, q3, Math.max(q3, sorted[upperBound(sorted, q3 + reach) - 1])];
}

/** The lower end, the centre and the upper end. Round the mean of a single value, the ends are missing. */
export function intervalOf(sorted: Numbers, extent: Extent): number[] {
  if (extent === 'iqr') return quartilesOf(sorted);
  const count = sorted.length;
  const mean = summaryOf(sorted, 'mean');
  if (extent === 'range') return [quantileOf(sorted, 0), mean, quantileOf(sorted, 1)];
  let half = summaryOf(sorted, 'stdev');
  if (extent !== 'stdev') half /= Math.sqrt(count);
  if (extent === 'ci') half *= studentT(0.95, count - 1);
  return [mean - half, mean, mean + half];
}
