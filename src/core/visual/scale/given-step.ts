// An axis's own `step`. This comes with the axis tag.
import type { Context } from '../../base/context.js';
import type { Pair } from '../../base/geometry.js';
import { quote } from '../../base/problem.js';
import { UNIT_LENGTHS, type CalendarUnit } from '../../base/time/intervals.js';
import { tidy } from './number-scale.js';
import type { AxisSpec } from './scale.js';

export function numberStepOf({ step }: AxisSpec, context: Context): number | undefined {
  if (step === undefined || (+step > 0 && isFinite(+step))) return step === undefined ? step : +step;
  context.error(`step=${quote(step)} on an axis must be a number above 0.`);
  return undefined;
}

/** Widens a range to multiples of a step. */
export const toMultiples = ([min, max]: Pair, step: number): Pair =>
  [Math.floor(min / step + 1e-9), Math.ceil(max / step - 1e-9)].map((count) => tidy(count * step)) as Pair;

/** `step` on a time axis: "3 months", "day", or milliseconds. */
export function timeStepOf({ step }: AxisSpec, context: Context): [CalendarUnit, number] | undefined {
  if (step === undefined) return undefined;
  const [, count, unit] = /^\s*([\d.e+-]*)\s*([a-z]*?)s?\s*$/.exec(String(step).toLowerCase()) ?? [];
  const name = (unit || 'millisecond') as CalendarUnit;
  if (count !== undefined && Object.hasOwn(UNIT_LENGTHS, name) && +(count || 1) > 0)
    return [name, +(count || 1)];
  context.error(`step=${quote(step)} on a time axis must be a length such as "1 day" or "3 months".`);
  return undefined;
}
