import { lazy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { tickTexts } from '../../base/format/default-text.js';
import { localDigits } from '../../base/format/digits.js';
import type { Pair } from '../../base/geometry.js';
import { MAX_TICKS } from '../../base/limits.js';
import { readNumber } from '../../table/read/cells.js';
import { requireNumeric, type Column } from '../../table/table.js';
import { roundNumbers, roundRange } from './round-steps.js';
import { plainScale, type AxisSpec, type AxisValue, type Scale, type Tick } from './scale.js';

/** Drops the noise that binary arithmetic leaves in decimal numbers. */
export const tidy = (value: number): number => +value.toPrecision(15);

/** Tests a sample: the answer only steers how ticks look, and must not cost a pass over millions. */
function mostlyAll(columns: Column[], test: (value: number) => boolean): boolean {
  return columns.every(({ values }) => {
    const stride = Math.ceil(values.length / 997);
    for (let i = 0; i < values.length; i += stride) {
      if (!isNaN(values[i] as number) && !test(values[i] as number)) return false;
    }
    return true;
  });
}

export const isYear = (value: number): boolean => Number.isInteger(value) && value >= 1000 && value <= 2500;

export const roundTicks = (range: Pair, count: number): number[] =>
  isFinite(range[1] - range[0]) ? roundNumbers(range, Math.min(count, MAX_TICKS / 2)) : range;

// Round steps are up to 2.5 times apart, so the usual one can leave much of a value axis empty. These
// multiples of the tick count are tried in turn.
const DENSITIES = [1, 0.8, 1.3, 1.7];

/** Round ends for a value axis, on another step where that saves a good part of its length. */
function snugRange(range: Pair, counts: number[]): Pair {
  let best = roundRange(range, counts[0]);
  for (const count of counts) {
    const other = roundRange(range, count);
    const saves = other[1] - other[0] < (best[1] - best[0]) * 0.85;
    if (saves && roundTicks(other, count).length <= 2 * counts[0] + 1) best = other;
  }
  return best;
}

/** The ticks for the first count that puts one on each end of a range, or else for the first of all. */
function snugTicks(range: Pair, counts: number[]): number[] {
  let first: number[] | undefined;
  for (const count of counts) {
    const ticks = roundTicks(range, count);
    if (ticks[0] === range[0] && ticks.at(-1) === range[1]) return ticks;
    first ??= ticks;
  }
  return first!;
}

export function multiples([min, max]: Pair, step: number): number[] {
  const stride = step * Math.ceil((max - min) / step / MAX_TICKS);
  const first = Math.ceil(min / stride - 1e-9);
  const length = Math.min(Math.floor(max / stride + 1e-9) - first + 1, MAX_TICKS + 1);
  return Array.from({ length }, (_, i) => tidy((first + i) * stride));
}

export const toNumber = (given: AxisValue): number =>
  typeof given === 'string' ? readNumber(given) : +given;

export function labelled(values: number[], toUnit: (value: number) => number, context: Context): Tick[] {
  return tickTexts(values, context).map((text, i) => ({ unit: toUnit(values[i]), text }));
}

export function linearScale(spec: AxisSpec, columns: Column[], context: Context): Scale {
  // With no axis tag, a step can only be the kit's own, for the ticks round a circle.
  const step = spec.code ? spec.code.numberStepOf(spec, context) : (spec.step as number | undefined);
  const isWhole = lazy(() => !spec.showsShares && mostlyAll(columns, Number.isInteger));
  const showsYears = lazy(
    () =>
      columns.length > 0 &&
      (spec.direction === 'x' || columns.every(({ name }) => /year/i.test(name))) &&
      mostlyAll(columns, isYear),
  );
  const yearText = (year: number): string => localDigits(String(year), context.locale, true);
  // Whole data gets whole ticks, as long as the view holds two of them.
  const capped = ([min, max]: Pair, count: number): number =>
    max - min < count && Math.floor(max) > Math.ceil(min) && isWhole() ? max - min : count;
  const countsAbout = (range: Pair, count: number): number[] =>
    DENSITIES.map((density) => capped(range, count * density));
  return {
    ...plainScale,
    type: 'linear',
    hasZero: true,
    valuesOf: (column) => requireNumeric(column, 'numbers').values,
    toUnit: toNumber,
    token: (value) => ({ value, text: isYear(value) && showsYears() ? yearText(value) : undefined }),
    nice(range, count) {
      const rounded = step
        ? spec.code!.toMultiples(range, step)
        : snugRange(range, countsAbout(range, count));
      return isFinite(rounded[1] - rounded[0]) ? rounded : range;
    },
    ticks(range, count) {
      const counts = countsAbout(range, count);
      const values = step
        ? multiples(range, step)
        : snugTicks(range, spec.direction === 'x' ? [counts[0]] : counts);
      if (showsYears()) return values.map((unit) => ({ unit, text: yearText(unit) }));
      return labelled(values, (value) => value, context);
    },
  };
}
