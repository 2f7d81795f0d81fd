import { quote } from '../../base/problem.js';
import { periodStart, UNIT_LENGTHS, type CalendarUnit } from '../../base/time/intervals.js';
import { DAY, fromWall, HOUR, MAX_TIME, MINUTE, toWall } from '../../base/time/zone.js';
import { patternReader } from '../read/date-pattern.js';
import { readTime } from '../read/read-time.js';
import { asNumbers, asText, asTimes, readTimes, refuse, timeIn, times, unify, wallOf } from './convert.js';
import { perDistinct } from './groups.js';
import { calculate, combine } from './loops.js';
import { suggest } from './nearest.js';
import type { Operation, Site } from './site.js';
import { cellAt, maskOf, numbers, type Vector } from './vector.js';

const dayOf = (wall: number): number => Math.floor(wall / DAY) * DAY;

/** Warns of the first value only, since a whole column may be at fault. */
function gapMaker({ warn }: Site, what: string): (text: string) => number {
  let count = 0;
  return (text) => {
    if (!count++) warn(`${quote(text)} is not ${what}, and is left as a gap.`);
    return NaN;
  };
}

function atClock(date: Vector, text: Vector, site: Site): Vector {
  const { timeZone } = site;
  const unread = gapMaker(site, 'a time of day such as 14:05');
  const clock = readTimes(text, 'UTC', (word) => readTime(`1970-01-01 ${word}`), unread);
  const joined = combine((wall, time) => dayOf(wall) + time, wallOf(date, timeZone), clock.values);
  if (clock.zoned || !date.zoned) return times(joined, clock.zoned);
  return times(
    joined.map((wall) => fromWall(wall, timeZone)),
    true,
  );
}

/** Adds or subtracts where a side is a date; undefined when neither is. */
export function calculateWithDates(operator: string, a: Vector, b: Vector, site: Site): Vector | undefined {
  const { timeZone } = site;
  [a, b] = [a, b].map((side) =>
    side.literal && side.words && readTime(side.words[0]) ? asTimes(side, timeZone) : side,
  );
  if (a.type !== 'time' && b.type !== 'time') return undefined;
  if (a.type !== 'time' && operator === '+') [a, b] = [b, a];
  if (a.type !== 'time' || (b.type === 'time' && operator === '+'))
    refuse('dates cannot be used so. Add days or a time such as 14:05 to a date, or subtract two dates.');
  if (b.type === 'time') {
    [a, b] = unify([a, b], timeZone);
    const elapsed = calculate('-', a.values, b.values);
    // Noon to noon is a whole day, even when the clocks change in between.
    const shown = a.zoned ? calculate('-', wallOf(a, timeZone), wallOf(b, timeZone)) : elapsed;
    return numbers(combine((time, wall) => (wall % DAY || !wall ? time : wall) / DAY, elapsed, shown));
  }
  if (b.words && operator === '+' && !(b.literal && isFinite(+b.words[0]))) return atClock(a, b, site);
  const { zoned } = a;
  const move = (time: number, by: number): number => {
    const days = operator === '+' ? by : -by;
    const moved =
      zoned && days && days % 1 === 0
        ? fromWall(toWall(time, timeZone) + days * DAY, timeZone)
        : time + Math.round(days * DAY);
    return Math.abs(moved) < MAX_TIME ? moved : NaN;
  };
  return times(combine(move, a.values, asNumbers(b)), zoned);
}

const calendar = new Date(0);

const part =
  (read: (date: Date, wall: number) => number): Operation =>
  ([date], { timeZone }) =>
    numbers(
      combine(
        (wall) => read(calendar, calendar.setTime(Math.floor(wall))),
        wallOf(asTimes(date, timeZone), timeZone),
      ),
    );

/** The unit that `start_of` is given, in any case and perhaps in the plural. */
export const unitNamed = (name: unknown): CalendarUnit =>
  `${name}`.trim().toLowerCase().replace(/s$/, '') as CalendarUnit;

export const DATE_FUNCTIONS: Record<string, Operation> = {
  year: part((date) => date.getUTCFullYear()),
  quarter: part((date) => Math.floor(date.getUTCMonth() / 3) + 1),
  month: part((date) => date.getUTCMonth() + 1),
  day: part((date) => date.getUTCDate()),
  weekday: part((date) => ((date.getUTCDay() + 6) % 7) + 1),
  hour: part((_, wall) => Math.floor((wall - dayOf(wall)) / HOUR)),
  minute: part((_, wall) => Math.floor((wall - dayOf(wall)) / MINUTE) % 60),
  now: (_, { now = Date.now() }) => times(Float64Array.of(now), true),

  start_of([date, given], { timeZone }) {
    const unit = unitNamed(cellAt(given, 0));
    if (given.type === 'null') return given;
    if (!Object.hasOwn(UNIT_LENGTHS, unit))
      refuse(`${quote(unit)} is not a unit of time. ${suggest(unit, Object.keys(UNIT_LENGTHS))}`);
    const { values, zoned } = asTimes(date, timeZone);
    const startOf = (time: number): number => {
      const wall = zoned ? toWall(time, timeZone) : time;
      const start = periodStart(wall, unit);
      // An hour that the clocks repeat has two starts.
      return zoned && UNIT_LENGTHS[unit] >= DAY ? fromWall(start, timeZone) : time - (wall - start);
    };
    return times(combine(startOf, values), zoned);
  },

  date(args, site) {
    const [text, pattern] = args;
    if (args.length > 2) {
      const unread = gapMaker(site, 'a date');
      const parts = args.map((arg) => numbers(asNumbers(arg)));
      const { values } = perDistinct<number>(parts, 'number', (year, month, day) => {
        const date = new Date(0);
        const time = date.setUTCFullYear(year, month - 1, day);
        const isReal = year % 1 === 0 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
        return isReal ? time : unread(`${year}-${month}-${day}`);
      });
      return times(values, false);
    }
    if (pattern.type === 'null') return pattern;
    if (pattern.words?.length !== 1 || maskOf(pattern.values))
      refuse("write date(year, month, day), or date(text, pattern) with a pattern such as 'dd/MM/yyyy'.");
    // The reader has recognised these dates already.
    if (text.type === 'time') return text;
    const [form] = pattern.words;
    let read = timeIn;
    try {
      read = patternReader(form, site.locale);
    } catch {
      refuse(`${quote(form)} is not a date pattern. Write one such as 'dd/MM/yyyy'.`);
    }
    const unread = gapMaker(site, `a date like ${quote(form)}`);
    return readTimes(asText(text, site.timeZone), site.timeZone, (word) => read(word.trim()), unread);
  },
};
