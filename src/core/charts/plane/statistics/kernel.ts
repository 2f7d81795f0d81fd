import type { Pair } from '../../../base/geometry.js';
import { summaryOf } from '../../../base/numbers/aggregate.js';
import { tabulate } from '../../../base/numbers/arrays.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import { quartilesOf } from './spread.js';

/** Silverman's rule of thumb, as R's `bw.nrd0`. NaN unless two of the sorted values differ. */
export function bandwidthOf(sorted: Numbers): number {
  const [q1, , q3] = quartilesOf(sorted);
  const stdev = sorted[0] < sorted[sorted.length - 1] ? summaryOf(sorted, 'stdev') : NaN;
  return 0.9 * (Math.min(stdev, (q3 - q1) / 1.34) || stdev) * sorted.length ** -0.2;
}

/**
 * A Gaussian kernel density at `count` even places over a range that holds all the values. Those are first
 * shared among bins much finer than the kernel, so that each costs the same however many places there are.
 */
export function densityOf(values: Numbers, bandwidth: number, [from, to]: Pair, count: number): Float64Array {
  const step = (to - from) / (count - 1);
  const split = Math.ceil((64 * step) / bandwidth);
  const width = step / split;
  const bins = new Float64Array((count - 1) * split + 2);
  for (let i = 0; i < values.length; i++) {
    const at = (values[i] - from) / width;
    const bin = Math.floor(at);
    bins[bin] += bin + 1 - at;
    bins[bin + 1] += at - bin;
  }
  const reach = Math.min(bins.length, Math.ceil((6 * bandwidth) / width));
  const kernel = tabulate(reach + 1, (i) => Math.exp(-(((i * width) / bandwidth) ** 2) / 2));
  return tabulate(count, (place) => {
    const middle = place * split;
    const end = Math.min(bins.length - 1, middle + reach);
    let sum = 0;
    for (let bin = Math.max(0, middle - reach); bin <= end; bin++)
      sum += bins[bin] * kernel[Math.abs(bin - middle)];
    return sum / (values.length * bandwidth * Math.sqrt(2 * Math.PI));
  });
}
