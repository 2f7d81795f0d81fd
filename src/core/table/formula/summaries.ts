import { aggregateRuns, isCount, quantileOf, type Summary } from '../../base/numbers/aggregate.js';
import { asNumbers, refuse } from './convert.js';
import { constant, like, NULL, numbers, ordered, spread, type Vector } from './vector.js';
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

/** One value for each group. */
export function summarize(name: string, [given = constant(1), p]: Vector[], partition: Partition): Vector {
  const picks = /^(min|max|first|last)$/.test(name);
  const keepsType = picks || (given.type === 'time' && /^(mean|median|quantile)$/.test(name));
  const vector =
    name[0] === 'm' && picks
      ? ordered(given)
      : keepsType || isCount(name)
        ? given
        : numbers(asNumbers(given));
  const [runs, starts] = runsOf(spread(vector, partition.ids.length), partition);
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
  const values = aggregateRuns(runs, starts, name as Summary, p && quantile);
  return keepsType ? like(vector, values) : numbers(values);
}
