import { lerp } from '../geometry.js';
import { tabulate, upperBound } from './arrays.js';
import type { Numbers } from './numbers.js';

export const SUMMARIES = [
  'sum',
  'mean',
  'median',
  'min',
  'max',
  'stdev',
  'count',
  'distinct',
  'first',
  'last',
] as const;

/** A way to make one number of many. */
export type Summary = (typeof SUMMARIES)[number];

/** Whether a summary counts cells, and so takes text as well as numbers. */
export const isCount = (how?: string): boolean => how === 'count' || how === 'distinct';

/** The value a share of the way through sorted values, interpolated linearly. NaN when there are none. */
export function quantileOf(sorted: ArrayLike<number>, share: number): number {
  const rank = (sorted.length - 1) * share;
  return rank % 1 ? lerp(sorted[Math.floor(rank)], sorted[Math.ceil(rank)], rank % 1) : (sorted[rank] ?? NaN);
}

/**
 * One number for the values from…to (exclusive). Missing values are passed over. With no others, a count is 0
 * and the rest are missing. `stdev` is the sample's, so it needs two values.
 */
export function summaryOf(values: Numbers, how: Summary, from = 0, to = values.length): number {
  if (how === 'median' || how === 'distinct') {
    const present = values.subarray(from, to).filter((value) => !isNaN(value));
    return how === 'median' ? quantileOf(present.sort(), 0.5) : new Set(present).size;
  }
  // Deviations from the mean keep their digits where a sum of squares would not.
  const mean = how === 'stdev' ? summaryOf(values, 'mean', from, to) : 0;
  let result = NaN;
  let count = 0;
  for (let i = from; i < to; i++) {
    const value = how === 'stdev' ? (values[i] - mean) ** 2 : values[i];
    if (isNaN(value)) continue;
    if (!count++ || how === 'last') result = value;
    else if (how === 'min') result = Math.min(result, value);
    else if (how === 'max') result = Math.max(result, value);
    else if (how !== 'first') result += value;
  }
  if (how === 'stdev') return Math.sqrt(result / (count - 1));
  return how === 'count' ? count : how === 'mean' ? result / count : result;
}

/** Where each run of equal values starts in an ascending array. A long run is not read through. */
export function runStarts(sorted: Numbers): Uint32Array {
  const starts = new Uint32Array(sorted.length);
  let count = 0;
  for (let i = 0; i < sorted.length; i++) {
    if (sorted[i] === sorted[i - 1]) continue;
    starts[count++] = i;
    if (sorted[i] === sorted[i + 32]) i = upperBound(sorted, sorted[i]) - 1;
  }
  return starts.subarray(0, count);
}

/** One value for each run, given where the runs start. */
export const aggregateRuns = (
  values: Numbers,
  starts: Numbers,
  how: Summary,
  summarize = summaryOf,
): Float64Array => tabulate(starts.length, (run) => summarize(values, how, starts[run], starts[run + 1]));
