import { tabulate } from './arrays.js';
import { isCounting, repeatedBy } from './counting.js';
import { backingOf } from './growable.js';
import type { Numbers } from './numbers.js';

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
  if (isCounting(values)) return true;
  // The x of a matrix starts again with each row.
  if (repeatedBy(values)) return false;
  const { whole, start, end, memo } = backingOf(values);
  const state = memo('ascending', () => ({ done: 1, descent: 0 }));
  if (end > state.done) {
    state.descent = lastDescent(whole, state.done - 1, end) || state.descent;
    state.done = end;
  }
  return !values.length || (state.descent <= start && isFinite(values[0]) && isFinite(whole[end - 1]));
}

/** Whether the values ascend with none repeated. */
export function isRising(values: Numbers): boolean {
  if (isCounting(values)) return true;
  if (!isAscending(values)) return false;
  const { whole, start, end, memo } = backingOf(values);
  const state = memo('rising', () => ({ done: 1, repeat: 0 }));
  for (let i = state.done; i < end; i++) if (whole[i] === whole[i - 1]) state.repeat = i;
  state.done = Math.max(state.done, end);
  return state.repeat <= start;
}

/** The indices of the finite values in ascending order of value; equal values keep their order. */
function sortIndices(values: Numbers): Uint32Array {
  const finite = new Uint32Array(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) if (isFinite(values[i])) finite[count++] = i;
  let source = finite.slice(0, count);
  let target = new Uint32Array(count);
  // A radix sort, so that time grows in step with the data. With its sign bit flipped, or all its bits if it is
  // negative, a float orders as an unsigned integer does. Adding zero makes −0 equal to 0.
  const keys = tabulate(values.length, (i) => values[i] + 0).buffer;
  const words = new Int32Array(keys);
  for (let i = 0; i < words.length; i += 2) {
    const negative = words[i + 1] >> 31;
    words[i] ^= negative;
    words[i + 1] ^= negative | (1 << 31);
  }
  const digits = count < 5000 ? new Uint8Array(keys) : new Uint16Array(keys);
  const places = 8 / digits.BYTES_PER_ELEMENT;
  for (let place = 0; place < places; place++) {
    const starts = new Uint32Array(256 ** digits.BYTES_PER_ELEMENT + 1);
    for (let i = 0; i < count; i++) starts[digits[finite[i] * places + place] + 1]++;
    if (starts.includes(count)) continue;
    for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
    for (let i = 0; i < count; i++) target[starts[digits[source[i] * places + place]]++] = source[i];
    [source, target] = [target, source];
  }
  return source;
}

/** The order that sorts the finite values, or undefined when they are sorted and finite already. */
export function ascendingOrder(values: Numbers): Uint32Array | undefined {
  if (isAscending(values)) return undefined;
  const { start, end, memo } = backingOf(values);
  const state = memo<{ start?: number; done?: number; head?: number; order?: Uint32Array }>(
    'order',
    () => ({}),
  );
  if (state.start !== start || state.done !== end || state.head)
    Object.assign(state, { start, done: end, head: 0, order: sortIndices(values) });
  return state.order;
}

/** The smallest rise between neighbours of an ascending array; Infinity when there is none. */
export function smallestStep(sorted: Numbers): number {
  if (isCounting(sorted)) return sorted.length > 1 ? 1 : Infinity;
  const { whole, start, end, memo } = backingOf(sorted);
  const state = memo('step', () => ({ done: 0, head: 0, step: Infinity, at: Infinity }));
  // The window has slid past the pair that set the record.
  if (state.at <= Math.max(start, state.head))
    Object.assign(state, { done: 0, step: Infinity, at: Infinity });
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
