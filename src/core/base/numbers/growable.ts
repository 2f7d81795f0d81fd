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

/** Storage whose values, once read, must not change without a call of `revise`. */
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

  /**
   * Adds room for some values, which must be written before anything reads them. It takes no headroom at first,
   * as most data is never appended to, unless `grows` says that this is.
   */
  extend(count: number, grows: unknown = this.#end): Float64Array {
    if (this.#end + count > this.#whole.length) {
      const kept = this.values;
      this.#whole = allocate(Math.ceil((kept.length + count) * (grows ? 1.5 : 1)));
      this.#whole.set(kept);
      this.#start = 0;
      this.#end = kept.length;
    }
    return this.#whole.subarray(this.#end, (this.#end += count));
  }

  append(values: ArrayLike<number>, grows?: unknown): void {
    this.extend(values.length, grows).set(values);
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

/** Whether values are a window on a larger storage, as they are after an append. */
export const isStreamed = (values: Numbers): boolean => backingOf(values).whole.length > values.length;

/**
 * Tells the summaries of a storage that its values before `head`, and from `tail` on, were rewritten. Each one
 * takes up the tail again from its `done`, and clears its `head` once it has redone that.
 */
export function revise(whole: Numbers, head: number, tail: number): void {
  for (const state of (memos.get(whole)?.values() ?? []) as Iterable<{ done: number; head?: number }>) {
    if (!('done' in state)) continue;
    state.done = Math.min(state.done, tail);
    state.head = Math.max(state.head ?? 0, head);
  }
}

/** `values` mapped through `convert`, which `key` identifies. Each stored value is converted once. */
export function derive(values: Numbers, key: string, convert: (value: number) => number): Float64Array {
  const { whole, start, end, memo } = backingOf(values);
  const state = memo(key, () => ({ result: allocate(whole.length), done: 0, head: 0 }));
  const { result, head, done } = state;
  for (let i = start; i < head; i++) result[i] = convert(whole[i]);
  for (let i = done; i < end; i++) result[i] = convert(whole[i]);
  revise(result, head, done);
  Object.assign(state, { done: Math.max(done, end), head: 0 });
  return result.subarray(start, end);
}

/** Whether two arrays hold the same values. Each pair of stored values is compared once. */
export function haveSameValues(a: Numbers, b: Numbers): boolean {
  if (isSameView(a, b)) return true;
  if (a.length !== b.length || isCounting(a) || isCounting(b)) return false;
  const [{ whole, start, end, memo }, other] = [a, b].map(backingOf);
  const shift = other.start - start;
  const inputs = [other.whole, shift];
  const state = memo('same', () => ({}) as { inputs?: unknown[]; done: number; differs: number });
  if (!sameInputs(inputs, state.inputs)) Object.assign(state, { inputs, done: 0, differs: -1 });
  // Only the last difference matters, so the search runs backward and stops there.
  for (let i = end - 1; i >= Math.max(state.done, start, state.differs + 1); i--)
    if (whole[i] !== other.whole[i + shift]) state.differs = i;
  state.done = Math.max(state.done, end);
  return state.differs < start;
}
