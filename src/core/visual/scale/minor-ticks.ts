import { lerp, type Pair } from '../../base/geometry.js';
import { MAX_TICKS } from '../../base/limits.js';
import { multiples, tidy } from './number-scale.js';
import type { Scale, Tick } from './scale.js';
import { stepAbout, timeTicks } from './time-ticks.js';

/** Minor ticks that would be fewer px apart than this, on average, are left out. */
const LEAST_PITCH = 4;

/** The first finer calendar step that has every major tick among its own. */
function amongTimes(majors: number[], range: Pair, scale: Scale, asked?: number): number[] {
  for (const parts of [asked ?? 4, 4, 3, 2, 7, 12, 30]) {
    const step = stepAbout((majors[1] - majors[0]) / parts);
    const times = timeTicks(range, step, scale.token(0).zone);
    if (times.length > majors.length + 1 && majors.every((time) => times.includes(time))) return times;
  }
  return [];
}

/** Round values from one major tick to the next. */
function between([from, to]: number[], isLog: boolean, asked?: number): number[] {
  if (from < 0 && to <= 0) return between([-to, -from], isLog, asked).map((value) => -value);
  if (isLog && !asked && to >= 2 * from && to > 1.5 * +!from) {
    const [low, high] = [from || 1, to].map((value) => Math.floor(Math.log10(value) + 1e-9));
    if (high - low > 1) return multiples([low, high], 1).map((exponent) => 10 ** exponent);
    return [low, high]
      .flatMap((exponent) => multiples([1, 9], 1).map((factor) => tidy(factor * 10 ** exponent)))
      .filter((value) => value > from && value < to);
  }
  const digits = +tidy(to - from)
    .toExponential(5)
    .split('e')[0];
  const parts = asked ?? (digits === 2 ? 4 : digits > 1 && Number.isInteger(digits) ? digits : 5);
  return Array.from({ length: parts + 1 }, (_, at) => lerp(from, to, at / parts));
}

/** The units of the minor ticks on an axis `length` px long. `wish` is how many lie between two ticks, or `true`. */
export function minorUnits(
  scale: Scale,
  wish: number | true,
  ticks: Tick[],
  range: Pair,
  length: number,
): number[] {
  const majors = ticks.map(({ unit }) => unit);
  const asked = wish === true ? undefined : Math.round(wish) + 1;
  let units: number[];
  if (scale.slots) units = range[1] - range[0] < MAX_TICKS ? multiples(range, 1) : [];
  else if (majors.length < 2) return [];
  else if (scale.type === 'time') units = amongTimes(majors, range, scale, asked);
  else {
    const isLog = scale.type.endsWith('log');
    const values = majors.map(scale.toValue);
    // They go on past the outermost ticks, to the axis's ends.
    const beyond = (end: number, next: number): number =>
      isLog && end * next > 0 && Math.max(end / next, next / end) >= 2
        ? end * (end / next > 1 ? Math.max(10, end / next) : Math.min(0.1, end / next))
        : 2 * end - next;
    const all = [beyond(values[0], values[1]), ...values, beyond(values.at(-1)!, values.at(-2)!)];
    units = all.slice(1).flatMap((to, at) => between([all[at], to], isLog, asked).map(scale.toUnit));
  }
  const slack = (range[1] - range[0]) * 1e-6;
  units = [...new Set(units)].filter(
    (unit) => unit >= range[0] && unit <= range[1] && majors.every((major) => Math.abs(major - unit) > slack),
  );
  return units.length * LEAST_PITCH > length ? [] : units;
}
