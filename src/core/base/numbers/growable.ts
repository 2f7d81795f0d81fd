import { cached, sameInputs } from '../cache.js';
import { isSameView } from './arrays.js';
import { isCounting, written } from './counting.js';
import type { Numbers } from './numbers.js';

/** Where an array lies in its storage, and what is already known about that storage. */
export interface Backing {
  whole: Numbers;
  start: number;
  end: number;
  /** A summary of `whole` that the caller extends up to `end`. */
  memo<T>(key: string, make: () => T): T;
}

const appendOnly = new WeakMap<ArrayBufferLike, Numbers>();
const memos = new WeakMap<Numbers, Map<string, unknown>>();

/** Storage whose values, once read, must not change. */
export function allocate(capacity: number): Float64Array {
  const whole = new Float64Array(capacity);
  appendOnly.set(whole.buffer, whole);
  return whole;
}

/**
 * A sliding window over storage whose written values never change. Summaries are kept per storage, so after
 * an append the whole pipeline can run again and only pays for the new values.
 */
export class Growable {
  #whole = allocate(0);
  #start = 0;
  #end = 0;

  get values(): Float64Array {
    return this.#whole.subarray(this.#start, this.#end);
  }

  append(values: ArrayLike<number>): void {
    if (this.#end + values.length > this.#whole.length) {
      const kept = this.values;
      // No headroom at first: most data is never appended to.
      this.#whole = allocate(Math.ceil((kept.length + values.length) * (kept.length ? 1.5 : 1)));
      this.#whole.set(kept);
      this.#start = 0;
      this.#end = kept.length;
    }
    this.#whole.set(values, this.#end);
    this.#end += values.length;
  }

  keepLast(count: number): void {
    this.#start = Math.max(this.#start, this.#end - count);
  }
}

export function backingOf(given: Numbers): Backing {
  const values = written(given);
  const shared = appendOnly.get(values.buffer);
  const whole = shared ?? values;
  const start = shared ? values.byteOffset / values.BYTES_PER_ELEMENT : 0;
  const store = cached(memos, whole, () => new Map());
  return { whole, start, end: start + values.length, memo: (key, make) => cached(store, key, make) };
}

/** `values` mapped through `convert`, which `key` identifies. Each stored value is converted once. */
export function derive(values: Numbers, key: string, convert: (value: number) => number): Float64Array {
  const { whole, start, end, memo } = backingOf(values);
  const state = memo(key, () => ({ result: allocate(whole.length), done: 0 }));
  const { result } = state;
  for (let i = state.done; i < end; i++) result[i] = convert(whole[i]);
  state.done = Math.max(state.done, end);
  return result.subarray(start, end);
}

/** Whether two arrays hold the same values. Each pair of stored values is compared once. */
export function haveSameValues(a: Numbers, b: Numbers): boolean {
  if (isSameView(a, b)) return true;
  if (a.length !== b.length || isCounting(a) || isCounting(b)) return false;
  const [{ whole, start, end, memo }, other] = [a, b].map(backingOf);
  const shift = other.start - start;
  const inputs = [other.whole, shift];
  const state = memo('same', () => ({ inputs, done: 0, differs: -1 }));
  if (!sameInputs(inputs, state.inputs)) Object.assign(state, { inputs, done: 0, differs: -1 });
  for (let i = Math.max(state.done, start); i < end; i++)
    if (whole[i] !== other.whole[i + shift]) state.differs = i;
  state.done = Math.max(state.done, end);
  return state.differs < start;
}
