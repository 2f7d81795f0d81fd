import type { Pair } from '../../base/geometry.js';

// d3-scale gives the same ticks, and a test holds that. It would add 4 kB to every page.

/** 1, 2 or 5 times a power of ten. */
interface RoundStep {
  /** How many steps from zero a value lies. */
  countOf(value: number): number;
  valueAt(count: number): number;
  length: number;
}

/** The round step nearest to a length, by ratio. */
export function stepNear(length: number): RoundStep {
  const exponent = Math.floor(Math.log10(length));
  const leading = length / 10 ** exponent;
  const factor = leading >= Math.sqrt(50) ? 10 : leading >= Math.sqrt(10) ? 5 : leading >= Math.SQRT2 ? 2 : 1;
  // 3 / 10 is exactly 0.3, and 3 × 0.1 is not.
  const times = exponent < 0 ? 1 : factor * 10 ** exponent;
  const over = exponent < 0 ? 10 ** -exponent / factor : 1;
  return {
    countOf: (value) => (value * over) / times,
    valueAt: (count) => (count * times) / over + 0,
    length: times / over,
  };
}

/** About `count` round numbers in an ascending range. */
export function roundNumbers([min, max]: Pair, count: number): number[] {
  if (!(count > 0 && min < max)) return count > 0 && min === max ? [min] : [];
  const { countOf, valueAt } = stepNear((max - min) / count);
  let [first, last] = [min, max].map((end) => Math.round(countOf(end)));
  if (valueAt(first) < min) first++;
  if (valueAt(last) > max) last--;
  if (last < first && count < 2) return roundNumbers([min, max], 2 * count);
  const values: number[] = [];
  for (let at = 0; at <= last - first; at++) values.push(valueAt(first + at));
  return values;
}

/** Widens a range to round ends. A wider range may take a longer step, so it repeats until that settles. */
export function roundRange(range: Pair, count: number): Pair {
  let [min, max] = range;
  for (let round = 0, before = NaN; round < 10 && min < max; round++) {
    const { countOf, valueAt, length } = stepNear((max - min) / count);
    if (length === before) return [min, max];
    [min, max, before] = [valueAt(Math.floor(countOf(min))), valueAt(Math.ceil(countOf(max))), length];
  }
  return range;
}
