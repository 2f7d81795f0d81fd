import { lazy } from '../cache.js';
import type { Numbers } from './numbers.js';

/** Shorter runs are simply written out. */
const MAX_WRITTEN = 8192;

const runs = new WeakMap<object, { first: number; stored(): Numbers }>();

/**
 * first, first + 1… as an array that takes no memory: row numbers and slots would otherwise add half to the
 * size of a column. Any code can read it, but slowly, so a hot loop should ask `countsFrom`, take a `subarray`
 * at a time, or use `written`.
 */
export function counting(first: number, length: number): Numbers {
  const stored = lazy(() => {
    const values = first + length < 2 ** 32 ? new Uint32Array(length) : new Float64Array(length);
    for (let i = 0; i < length; i++) values[i] = first + i;
    return values;
  });
  const get = (_: object, key: string | symbol): unknown => {
    const index = typeof key === 'string' ? +key : NaN;
    if (!isNaN(index)) return index >= 0 && index < length ? first + index : undefined;
    if (key === 'length') return length;
    if (key === 'subarray') return (from = 0, to = length) => counting(first + from, to - from);
    const member = Reflect.get(stored(), key);
    return typeof member === 'function' ? member.bind(stored()) : member;
  };
  const values = length > MAX_WRITTEN ? (new Proxy({}, { get }) as Numbers) : stored();
  runs.set(values, { first, stored });
  return values;
}

/** The first number of an array that `counting` made; undefined for any other. */
export const countsFrom = (values: object): number | undefined => runs.get(values)?.first;

export const isCounting = (values: object): boolean => runs.has(values);

/** The same values as a true typed array. */
export const written = (values: Numbers): Numbers => runs.get(values)?.stored() ?? values;
