import { countsFrom, isCounting, written } from './counting.js';
import type { Numbers } from './numbers.js';

/** The first index in from…to whose value is not below `value`. */
export function lowerBound(sorted: ArrayLike<number>, value: number, from = 0, to = sorted.length): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (sorted[middle] < value) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** The first index whose value is above `value`. */
export function upperBound(sorted: ArrayLike<number>, value: number): number {
  let from = 0;
  let to = sorted.length;
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (sorted[middle] <= value) from = middle + 1;
    else to = middle;
  }
  return from;
}

export function nearestIndex(sorted: ArrayLike<number>, value: number): number {
  const after = Math.min(lowerBound(sorted, value), sorted.length - 1);
  return after > 0 && value - sorted[after - 1] <= sorted[after] - value ? after - 1 : after;
}

export function tabulate(length: number, valueAt: (index: number) => number): Float64Array {
  const values = new Float64Array(length);
  for (let i = 0; i < length; i++) values[i] = valueAt(i);
  return values;
}

export function gather(values: Numbers, indices: Numbers): Float64Array {
  const picked = new Float64Array(indices.length);
  for (let i = 0; i < indices.length; i++) picked[i] = values[indices[i]];
  return picked;
}

export const isSameView = (a: Numbers, b: Numbers): boolean =>
  a.length === b.length &&
  (isCounting(a) || isCounting(b)
    ? countsFrom(a) === countsFrom(b)
    : a.buffer === b.buffer && a.byteOffset === b.byteOffset);

/** The distinct values of several ascending arrays, ascending. */
export function union(arrays: Numbers[]): Float64Array {
  if (arrays.length > 2) {
    const half = arrays.length >> 1;
    return union([union(arrays.slice(0, half)), union(arrays.slice(half))]);
  }
  const [a = [], b = []] = arrays.map(written);
  const merged = new Float64Array(a.length + b.length);
  let count = 0;
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const next = j >= b.length || a[i] <= b[j] ? a[i++] : b[j++];
    if (!count || next !== merged[count - 1]) merged[count++] = next;
  }
  return merged.subarray(0, count);
}
