import type { Numbers } from '../../base/numbers/numbers.js';
import type { Aggregate } from './spec.js';

/** Where each run of equal values starts. */
export function runStarts(sorted: Numbers): Uint32Array {
  const starts = new Uint32Array(sorted.length);
  let count = 0;
  for (let i = 0; i < sorted.length; i++) if (sorted[i] !== sorted[i - 1]) starts[count++] = i;
  return starts.subarray(0, count);
}

/** One value for each run. Missing values are passed over; a run of nothing else is missing. */
export function aggregateRuns(values: Numbers, starts: Numbers, how: Aggregate): Float64Array {
  const merged = new Float64Array(starts.length);
  for (let run = 0; run < starts.length; run++) {
    const end = starts[run + 1] ?? values.length;
    let result = NaN;
    let count = 0;
    for (let i = starts[run]; i < end; i++) {
      const value = values[i];
      if (isNaN(value)) continue;
      if (!count++ || how === 'last') result = value;
      else if (how === 'min') result = Math.min(result, value);
      else if (how === 'max') result = Math.max(result, value);
      else if (how !== 'first') result += value;
    }
    merged[run] = how === 'count' ? count : how === 'mean' ? result / count : result;
  }
  return merged;
}
