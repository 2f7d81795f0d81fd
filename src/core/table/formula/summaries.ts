import { aggregateRuns, isCount, quantileOf, type Summary } from '../../base/numbers/aggregate.js';
import { asNumbers, asNumeric, refuse } from './convert.js';
import type { Lookup } from './lookup.js';
import { constant, like, NULL, numbers, ordered, rowsOf, spread, type Vector } from './vector.js';
import type { Partition } from './windows.js';

/** The values with each group's side by side and in order, and where each group starts. */
function runsOf(values: Float64Array, { ids, firsts, order }: Partition): [Float64Array, Uint32Array] {
  const starts = new Uint32Array(firsts.length);
  if (firsts.length < 2 && !order) return [values, starts];
  for (let i = 0; i < ids.length; i++) starts[ids[i]]++;
  for (let id = 1; id < starts.length; id++) starts[id] += starts[id - 1];
  // Each group is filled from its end, which leaves its counter at its start.
  const runs = new Float64Array(ids.length);
  for (let i = ids.length; i--;) {
    const row = order ? order[i] : i;
    runs[--starts[ids[row]]] = values[row];
  }
  return [runs, starts];
}

/** A count, sum or mean for each group, in one pass that moves no value. */
function addUp(name: string, [table, codes]: Lookup, { ids, firsts }: Partition): Float64Array {
  const sums = new Float64Array(firsts.length);
  const counts = new Uint32Array(firsts.length);
  for (let i = 0; i < ids.length; i++) {
    const value = table[codes ? codes[i] : i];
    if (value !== value) continue;
    sums[ids[i]] += value;
    counts[ids[i]]++;
  }
  return sums.map((sum, id) =>
    name === 'count' ? counts[id] : counts[id] ? sum / (name === 'mean' ? counts[id] : 1) : NaN,
  );
}

/** One value for each group. */
export function summarize(name: string, [given = constant(1), p]: Vector[], partition: Partition): Vector {
  const picks = /^(min|max|first|last)$/.test(name);
  const keepsType = picks || (given.type === 'time' && /^(mean|median|quantile)$/.test(name));
  const vector =
    name[0] === 'm' && picks ? ordered(given) : keepsType || isCount(name) ? given : asNumeric(given);
  const { length } = partition.ids;
  const typed = (values: Float64Array): Vector => (keepsType ? like(vector, values) : numbers(values));
  if (/^(count|sum|mean)$/.test(name)) return typed(addUp(name, rowsOf(vector, length), partition));
  const [runs, starts] = runsOf(spread(vector, length), partition);
  const share = p && asNumbers(p)[0];
  if (share < 0 || share > 1) refuse('the p of quantile(v, p) must be from 0 to 1, such as 0.95.');
  if (p?.type === 'null') return NULL;
  const quantile = (_values: unknown, _how: unknown, from?: number, to?: number): number =>
    quantileOf(
      runs
        .subarray(from, to)
        .filter((value) => !isNaN(value))
        .sort(),
      share,
    );
  return typed(aggregateRuns(runs, starts, name as Summary, p && quantile));
}
