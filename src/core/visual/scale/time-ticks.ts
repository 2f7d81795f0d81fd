import { localDigits } from '../../base/format/digits.js';
import { dateFormat } from '../../base/format/intl.js';
import { clamp, type Pair } from '../../base/geometry.js';
import { MAX_TICKS } from '../../base/limits.js';
import { periodStart, UNIT_LENGTHS, type CalendarUnit } from '../../base/time/intervals.js';
import { DAY, fromWall, HOUR, MAX_TIME, toWall, zoneOffset, type Zone } from '../../base/time/zone.js';

export type TimeStep = [unit: CalendarUnit, count: number];

const COUNTS: Partial<Record<CalendarUnit, number[]>> = {
  millisecond: [1, 2, 5, 10, 20, 50, 100, 200, 500],
  second: [1, 2, 5, 10, 15, 30],
  minute: [1, 2, 5, 10, 15, 30],
  hour: [1, 2, 3, 6, 12],
  day: [1, 2],
  week: [1, 2],
  month: [1, 2, 3, 6],
  year: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 1e5],
};
export const STEPS = Object.entries(COUNTS).flatMap(([unit, counts]) =>
  counts.map((count) => [unit, count] as TimeStep),
);

export const stepLength = ([unit, count]: TimeStep): number => UNIT_LENGTHS[unit] * count;

/** The shortest round step that is not much under `length` ms. */
export const stepAbout = (length: number): TimeStep =>
  STEPS.find((step) => stepLength(step) >= length * 0.8) ?? STEPS.at(-1)!;

/** The instants in a range at which a zone's clocks are on a boundary of the step. */
export function timeTicks(range: Pair, step: TimeStep, zone: Zone): number[] {
  const [min, max] = range.map((time) => clamp(time, -MAX_TIME, MAX_TIME));
  if ((max - min) / stepLength(step) > MAX_TICKS) step = stepAbout(((max - min) / MAX_TICKS) * 1.3);
  const between = (from: number, to: number): number[] => {
    const walls: number[] = [];
    for (let wall = periodStart(from, ...step); wall <= to; wall = periodStart(wall, ...step, 1))
      walls.push(wall);
    return walls;
  };
  // Short steps run in real time, so the hour that repeats when clocks go back has ticks too.
  const offset = zoneOffset(min, zone);
  const ticks =
    stepLength(step) <= HOUR
      ? between(min + offset, max + offset).map((wall) => wall - offset)
      : between(toWall(min, zone) - HOUR, toWall(max, zone)).map((wall) => fromWall(wall, zone));
  return ticks.filter((time) => time >= min && time <= max);
}

/** The longest unit on whose boundaries all these times lie. */
export function finestUnit(times: number[], zone: Zone): CalendarUnit {
  const walls = times.map((time) => toWall(time, zone));
  const fits = (unit: CalendarUnit): boolean => walls.every((wall) => periodStart(wall, unit) === wall);
  return (['year', 'month', 'day', 'hour', 'minute', 'second'] as const).find(fits) ?? 'millisecond';
}

type Options = Intl.DateTimeFormatOptions;

const YEAR: Options = { year: 'numeric' };
const MONTH: Options = { month: 'short' };
const DATE: Options = { ...MONTH, day: 'numeric' };
const CLOCK: Options = { hour: 'numeric', minute: '2-digit' };
const SECONDS: Options = { ...CLOCK, second: '2-digit' };
const OWN_FIELDS: Record<CalendarUnit, Options> = {
  year: YEAR,
  quarter: YEAR,
  month: MONTH,
  week: DATE,
  day: DATE,
  hour: CLOCK,
  minute: CLOCK,
  second: SECONDS,
  millisecond: { ...SECONDS, fractionalSecondDigits: 3 },
};

/**
 * Short labels for times a `unit` or more apart. The larger unit (the date, or the year) goes on a second
 * line where it changes; if labels would then repeat, each carries it.
 */
export function timeLabels(times: number[], unit: CalendarUnit, zone: Zone, locale: string): string[] {
  const walls = times.map((time) => toWall(time, zone));
  const texts = (options: Options): string[] => walls.map((wall) => dateFormat(locale, options).format(wall));
  const repeats = (labels: string[]): boolean => new Set(labels).size < labels.length;
  const own = texts(OWN_FIELDS[unit]);
  if (unit === 'year') return own;
  if (unit === 'quarter') {
    return own.map((year, i) =>
      localDigits(`Q${Math.floor(new Date(walls[i]).getUTCMonth() / 3) + 1} ${year}`, locale),
    );
  }
  const larger = texts(UNIT_LENGTHS[unit] < DAY ? DATE : YEAR);
  const sparse = own.map((text, i) => (larger[i] === larger[i - 1] ? text : `${text}\n${larger[i]}`));
  if (!repeats(sparse)) return sparse;
  const full = own.map((text, i) => `${text}\n${larger[i]}`);
  const zoneName = (time: number): string =>
    dateFormat(locale, { timeZone: zone, timeZoneName: 'short' })
      .formatToParts(time)
      .find((part) => part.type === 'timeZoneName')!.value;
  // Only the hour that repeats when clocks go back is still ambiguous.
  return full.map((text, i) =>
    full.indexOf(text) === full.lastIndexOf(text) ? text : `${own[i]}\n${zoneName(times[i])}`,
  );
}
