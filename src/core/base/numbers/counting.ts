import { lazy } from '../cache.js';
import type { Numbers } from './numbers.js';

/** Shorter runs are simply written out. */
const MAX_WRITTEN = 8192;

interface Run {
  stored(): Numbers;
  /** It counts up from this. */
  first?: number;
  /** It repeats these, as the x and y of a matrix do. */
  side?: Numbers;
}

const runs = new WeakMap<object, Run>();

/**
 * An array that takes no memory. Any code can read it, but slowly, so a hot loop should ask `countsFrom`, take a
 * `subarray` at a time, or use `written`.
 */
export function standIn(length: number, valueAt: (index: number) => number, run: Run): Numbers {
  const { stored, first } = run;
  const get = (_: object, key: string | symbol): unknown => {
    const index = typeof key === 'string' ? +key : NaN;
    if (!isNaN(index)) return index >= 0 && index < length ? valueAt(index) : undefined;
    if (key === 'length') return length;
    if (key === 'subarray' && !run.side) return (from = 0, to = length) => counting(first! + from, to - from);
    const member = Reflect.get(stored(), key);
    return typeof member === 'function' ? member.bind(stored()) : member;
  };
  const values = length > MAX_WRITTEN ? (new Proxy({}, { get }) as Numbers) : stored();
  runs.set(values, run);
  return values;
}

/** first, first + 1… as a stand-in: row numbers and slots would otherwise add half to the size of a column. */
export function counting(first: number, length: number): Numbers {
  const stored = lazy(() => {
    const values = first + length < 2 ** 32 ? new Uint32Array(length) : new Float64Array(length);
    for (let i = 0; i < length; i++) values[i] = first + i;
    return values;
  });
  return standIn(length, (index) => first + index, { first, stored });
}

/** The values that a stand-in for the x or y of a matrix repeats. */
export const repeatedBy = (values: object): Numbers | undefined => runs.get(values)?.side;

/** The first number of an array that `counting` made; undefined for any other. */
export const countsFrom = (values: object): number | undefined => runs.get(values)?.first;

export const isCounting = (values: object): boolean => countsFrom(values) !== undefined;

/** The same values as a true typed array. */
export const written = (values: Numbers): Numbers => runs.get(values)?.stored() ?? values;
