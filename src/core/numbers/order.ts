import type { Numbers } from './arrays.js';
import { backingOf } from './growable.js';

function lastDescent(values: Numbers, from: number, to: number): number {
  let next = values[to - 1];
  for (let i = to - 1; i > from; i--) {
    const value = values[i - 1];
    if (!(value <= next)) return i;
    next = value;
  }
  return 0;
}

/** Whether the values are finite and never fall. */
export function isAscending(values: Numbers): boolean {
  const { whole, start, end, memo } = backingOf(values);
  const state = memo('ascending', () => ({ done: 1, descent: 0 }));
  if (end > state.done) {
    state.descent = lastDescent(whole, state.done - 1, end) || state.descent;
    state.done = end;
  }
  return !values.length || (state.descent <= start && isFinite(values[0]) && isFinite(whole[end - 1]));
}

/** The indices of the finite values in ascending order of value; equal values keep their order. */
function sortIndices(values: Numbers): Uint32Array {
  const finite = new Uint32Array(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) if (isFinite(values[i])) finite[count++] = i;
  let source = finite.subarray(0, count);
  let target = new Uint32Array(count);
  // A merge sort by hand: the built-in one calls a comparator per step and is several times slower.
  for (let run = 1; run < count; run *= 2) {
    for (let from = 0; from < count; from += 2 * run) {
      const middle = Math.min(from + run, count);
      const to = Math.min(middle + run, count);
      for (let left = from, right = middle, i = from; i < to; i++) {
        const takeLeft = right >= to || (left < middle && values[source[left]] <= values[source[right]]);
        target[i] = source[takeLeft ? left++ : right++];
      }
    }
    [source, target] = [target, source];
  }
  return source;
}

/** The order that sorts the finite values, or undefined when they are sorted and finite already. */
export function ascendingOrder(values: Numbers): Uint32Array | undefined {
  if (isAscending(values)) return undefined;
  const { start, end, memo } = backingOf(values);
  const state = memo<{ span?: string; order?: Uint32Array }>('order', () => ({}));
  const span = `${start} ${end}`;
  if (state.span !== span) Object.assign(state, { span, order: sortIndices(values) });
  return state.order;
}

/** The smallest rise between neighbours of an ascending array; Infinity when there is none. */
export function smallestStep(sorted: Numbers): number {
  const { whole, start, end, memo } = backingOf(sorted);
  const state = memo('step', () => ({ done: 0, step: Infinity, at: Infinity }));
  // The window has slid past the pair that set the record.
  if (state.at <= start) Object.assign(state, { done: 0, step: Infinity, at: Infinity });
  let { step, at } = state;
  for (let i = Math.max(state.done, start + 1); i < end; i++) {
    const rise = whole[i] - whole[i - 1];
    if (rise > 0 && rise <= step) {
      step = rise;
      at = i;
    }
  }
  Object.assign(state, { done: end, step, at });
  return step;
}
