import type { Pair } from '../geometry.js';
import { lowerBound } from './arrays.js';
import { isCounting, repeatedBy } from './counting.js';
import { backingOf, derive } from './growable.js';
import type { Numbers } from './numbers.js';

// 64 values a block keeps the pyramid at about 4% of a float column.
const BLOCK_BITS = 6;
const BLOCK = 1 << BLOCK_BITS;
const FAN_BITS = 2;
const FAN = 1 << FAN_BITS;

interface Pyramid {
  /** Minimum and maximum of each block, interleaved; a block spans FAN blocks of the level below. */
  levels: Numbers[];
  /** Where each run of NaN begins. */
  gaps: number[];
  done: number;
  /** Values before this one were rewritten. */
  head: number;
}

function createPyramid(values: Numbers): Pyramid {
  const Level = values instanceof Float32Array || values.BYTES_PER_ELEMENT < 4 ? Float32Array : Float64Array;
  const levels: Numbers[] = [];
  for (let blocks = values.length >> BLOCK_BITS; blocks || !levels.length; blocks >>= FAN_BITS) {
    levels.push(new Level(2 * blocks + 2));
  }
  return { levels, gaps: [], done: 0, head: 0 };
}

function summarize(values: Numbers, from: number, to: number, blocks: Numbers, gaps: number[]): void {
  for (let start = from; start < to; start += BLOCK) {
    const end = Math.min(start + BLOCK, to);
    let min = Infinity;
    let max = -Infinity;
    for (let i = start; i < end; i++) {
      const value = values[i];
      if (value > max) max = value;
      // NaN fails this test too, so finding gaps costs nothing on clean data.
      if (!(value >= min)) {
        if (value === value) min = value;
        else if (values[i - 1] === values[i - 1]) gaps.push(i);
      }
    }
    const at = (start >> BLOCK_BITS) * 2;
    blocks[at] = min;
    blocks[at + 1] = max;
  }
}

/** Works out the blocks that hold the values start…end. */
function refresh(pyramid: Pyramid, values: Numbers, start: number, end: number): void {
  const { levels, gaps } = pyramid;
  let from = start >> BLOCK_BITS;
  let to = end >> BLOCK_BITS;
  const later = gaps.splice(lowerBound(gaps, from << BLOCK_BITS));
  summarize(values, from << BLOCK_BITS, end, levels[0], gaps);
  if (later.at(-1)! >= end) pyramid.gaps = gaps.concat(later.slice(lowerBound(later, end)));
  for (let depth = 1; depth < levels.length; depth++) {
    const below = levels[depth - 1];
    const level = levels[depth];
    from >>= FAN_BITS;
    to >>= FAN_BITS;
    for (let block = from; block <= to; block++) {
      const i = block * 2 * FAN;
      level[2 * block] = Math.min(below[i], below[i + 2], below[i + 4], below[i + 6]);
      level[2 * block + 1] = Math.max(below[i + 1], below[i + 3], below[i + 5], below[i + 7]);
    }
  }
}

/** The lowest and highest value of any range of an array in O(log n), ignoring NaN. */
export class Extremes {
  /** The result of the last `scan`; min is above max when the range held no value. */
  min = Infinity;
  max = -Infinity;
  readonly #values: Numbers;
  readonly #start: number;
  readonly #pyramid: Pyramid;

  constructor(values: Numbers) {
    const { whole, start, end, memo } = backingOf(values);
    this.#values = whole;
    this.#start = start;
    const pyramid = (this.#pyramid = memo('pyramid', () => createPyramid(whole)));
    const { head, done } = pyramid;
    if (head > start) refresh(pyramid, whole, start, Math.min(done, (head | (BLOCK - 1)) + 1));
    if (end > done) refresh(pyramid, whole, done, (pyramid.done = end));
    pyramid.head = 0;
  }

  /** Sets `min` and `max` for from…to (exclusive), and tells whether there was a value. */
  scan(from: number, to: number): boolean {
    const { levels } = this.#pyramid;
    const start = from + this.#start;
    const end = to + this.#start;
    const firstBlock = (start + BLOCK - 1) >> BLOCK_BITS;
    const endBlock = end >> BLOCK_BITS;
    let min = Infinity;
    let max = -Infinity;
    for (let depth = 0, low = firstBlock, high = endBlock; low < high; depth++) {
      const level = levels[depth];
      while (low < high && (low | high) & (FAN - 1)) {
        const at = 2 * (low & (FAN - 1) ? low++ : --high);
        if (level[at] < min) min = level[at];
        if (level[at + 1] > max) max = level[at + 1];
      }
      low >>= FAN_BITS;
      high >>= FAN_BITS;
    }
    this.min = min;
    this.max = max;
    const split = Math.min(end, firstBlock << BLOCK_BITS);
    this.#include(start, split);
    this.#include(Math.max(split, endBlock << BLOCK_BITS), end);
    return this.min <= this.max;
  }

  /** Takes in a part of one block, which is read only if that block reaches beyond what is known. */
  #include(from: number, to: number): void {
    const values = this.#values;
    const blocks = this.#pyramid.levels[0];
    const at = (from >> BLOCK_BITS) * 2;
    let { min, max } = this;
    if (from >= to || (blocks[at] >= min && blocks[at + 1] <= max)) return;
    for (let i = from; i < to; i++) {
      const value = values[i];
      if (value < min) min = value;
      if (value > max) max = value;
    }
    this.min = min;
    this.max = max;
  }

  /** The first index after `index` where a run of NaN begins, or Infinity. */
  gapAfter(index: number): number {
    const { gaps } = this.#pyramid;
    return (gaps.at(lowerBound(gaps, index + this.#start + 1)) ?? Infinity) - this.#start;
  }
}

/** [Infinity, −Infinity] when there is no value. */
export function extentOf(values: Numbers, from = 0, to = values.length): Pair {
  if (isCounting(values) && from < to) return [values[from], values[to - 1]];
  if (to - from === values.length && repeatedBy(values)) return extentOf(repeatedBy(values)!);
  const extremes = new Extremes(values);
  extremes.scan(from, to);
  return [extremes.min, extremes.max];
}

export function joinExtents(extents: Pair[]): Pair {
  return extents.reduce<Pair>((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])], [Infinity, -Infinity]);
}

/** The same values with infinities as NaN; the very same array when it has none. */
export function withoutInfinities(values: Numbers): Numbers {
  const [min, max] = extentOf(values);
  if (min > -Infinity && max < Infinity) return values;
  return derive(values, 'finite', (value) => (isFinite(value) ? value : NaN));
}
