import { cached } from '../../base/cache.js';
import { UNIT_LENGTHS, type CalendarUnit } from '../../base/time/intervals.js';
import { DAY, HOUR, MINUTE, zoneOffset, type Zone } from '../../base/time/zone.js';
import { wallOf } from '../formula/convert.js';
import { numeric, unsupported, type Dialect, type Expression } from './expression.js';
import { sql, sqlNumber, sqlText } from './quote.js';

/** The remainder that is never negative. */
const remainder = (value: string, divisor: number): string =>
  sql`(${value} - floor(${value} / ${divisor}) * ${divisor})`;

/** Whole units of a time, or 0 when it is missing, since no integer is NaN. */
const wholeUnits = (time: string, isFull: boolean | undefined, length: number): string =>
  sql`floor(${isFull ? time : `if(isNaN(${time}), 0., ${time})`} / ${length})`;

/** The part of an hour by which a zone is ahead. Lord Howe's changes twice a year, and is left to the page. */
function shiftOf(zone: Zone): number {
  const [now, later] = [0, 182].map((days) => zoneOffset(Date.now() + days * DAY, zone));
  return (now - later) % HOUR ? unsupported('clocks that change by half an hour') : now % HOUR;
}

const oddZones = new Map<string, boolean>();

/** Whether clocks have changed at midnight or by part of an hour since 2000. An old server misreads such days. */
function changesOddly(zone: string): boolean {
  for (let time = Date.UTC(2000, 0); time < Date.now(); time += 90 * DAY) {
    let [from, to] = [time, time + 90 * DAY];
    const offsets = [from, to].map((end) => zoneOffset(end, zone));
    if (offsets[0] === offsets[1]) continue;
    while (to - from > 1) {
      const middle = Math.floor((from + to) / 2);
      if (zoneOffset(middle, zone) === offsets[0]) from = middle;
      else to = middle;
    }
    if ((offsets[1] - offsets[0]) % HOUR || offsets.some((offset) => (to + offset) % DAY < HOUR)) return true;
  }
  return false;
}

/** What the chart's clocks show at a time. */
export function wall(time: Expression, { timeZone, isCurrent }: Dialect): string {
  if (time.type !== 'time') unsupported('text or a number as a date');
  if (time.vector) return sqlNumber(wallOf(time.vector, timeZone)[0]);
  const name = timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (!time.zoned || time.isWall || name === 'UTC') return time.sql;
  const zone = sqlText(name);
  const seconds = wholeUnits(time.sql, time.isFull, 1000);
  if (isCurrent) return `(${time.sql} + timeZoneOffset(toDateTime64(${seconds}, 0, ${zone})) * 1000.)`;
  if (cached(oddZones, name, () => changesOddly(name))) unsupported(`times in ${name} on so old a server`);
  const part = (name: string): string => `to${name}(toDateTime(toUInt32(${seconds})), ${zone})`;
  const shown = `${part('RelativeDayNum')} * 86400. + ${part('Hour')} * 3600. + ${part('Minute')} * 60. + ${part('Second')}`;
  return `(${time.sql} + (${shown} - ${seconds}) * 1000.)`;
}

/** Calls a function of the engine on the day that the clocks show. */
function ofDay(name: string, time: Expression, dialect: Dialect): string {
  const days = wholeUnits(wall(time, dialect), time.isFull, DAY);
  const date = dialect.isCurrent ? `toDate32(toInt32(${days}))` : `toDate(toUInt16(${days}))`;
  return `(${name}(${date}) + ${time.isFull ? '0.' : `0. * ${time.sql}`})`;
}

const PARTS: Record<string, (time: Expression, dialect: Dialect) => string> = {
  year: (...given) => ofDay('toYear', ...given),
  quarter: (...given) => ofDay('toQuarter', ...given),
  month: (...given) => ofDay('toMonth', ...given),
  day: (...given) => ofDay('toDayOfMonth', ...given),
  weekday: (...given) => ofDay('toDayOfWeek', ...given),
  hour: (...given) => remainder(sql`floor(${wall(...given)} / ${HOUR})`, 24),
  minute: (...given) => remainder(sql`floor(${wall(...given)} / ${MINUTE})`, 60),
};

export const timePart = (name: string, time: Expression, dialect: Dialect): Expression | undefined =>
  PARTS[name] && numeric(PARTS[name](time, dialect), time.isFull, true);

/** The first moment of a month that is counted from the year 0. Years start in March here, so that leap days come last. */
function monthStart(month: string): string {
  const year = `floor((${month} - 2.) / 12.)`;
  const leapDays = `floor(${year} / 4.) - floor(${year} / 100.) + floor(${year} / 400.)`;
  return sql`((365. * ${year} + ${leapDays} + floor((153. * (${month} - 2. - 12. * ${year}) + 2.) / 5.) - 719468.) * ${DAY})`;
}

/** As `periodStart`, in the chart's zone. */
export function periodOf(
  time: Expression,
  unit: CalendarUnit,
  count: number,
  ahead: number,
  dialect: Dialect,
): Expression {
  const { zoned, isFull } = time;
  const length = Math.max(1, Math.round(UNIT_LENGTHS[unit] * count));
  const startOf = (value: string, size: number, origin: number): string =>
    sql`((floor((${value} - ${origin}) / ${size}) + ${ahead}) * ${size} + ${origin})`;
  const start: Expression = { type: 'time', sql: '', zoned, isFull, isWall: zoned };
  // An hour that the clocks repeat has periods of its own.
  if (zoned && !time.isWall && length <= HOUR) {
    const shift = shiftOf(dialect.timeZone);
    return { ...start, isWall: false, sql: startOf(time.sql, length, -shift) };
  }
  if (UNIT_LENGTHS[unit] < UNIT_LENGTHS.month)
    return { ...start, sql: startOf(wall(time, dialect), length, unit === 'week' ? 4 * DAY : 0) };
  const months = Math.max(1, Math.round(count * Math.round(UNIT_LENGTHS[unit] / UNIT_LENGTHS.month)));
  return {
    ...start,
    sql: monthStart(startOf(`${ofDay('toRelativeMonthNum', time, dialect)} - 1.`, months, 0)),
  };
}

/** A date moved by days, or the days between two dates. */
export function calculateWithTimes(
  operator: string,
  a: Expression,
  b: Expression,
  dialect: Dialect,
): Expression {
  if (a.type !== 'time' && operator === '+') [a, b] = [b, a];
  const isFull = a.isFull && b.isFull;
  const isInstant = ({ zoned, isWall }: Expression): unknown => zoned && !isWall;
  if (b.type === 'time') {
    const shown = `(${wall(a, dialect)} - ${wall(b, dialect)})`;
    if (!a.zoned && !b.zoned) return numeric(sql`(${shown} / ${DAY})`, isFull);
    if (!isInstant(a) || !isInstant(b)) unsupported('the days between dates of two kinds');
    const isWholeDays = `${shown} != 0. AND ${remainder(shown, DAY)} = 0.`;
    return numeric(sql`(if(${isWholeDays}, ${shown}, ${a.sql} - ${b.sql}) / ${DAY})`, isFull);
  }
  if (b.type !== 'number') unsupported('adding text to a date');
  const by = sql`floor(${operator === '-' ? -DAY : DAY} * ${b.sql} + 0.5)`;
  const moved: Expression = { type: 'time', sql: `(${a.sql} + ${by})`, zoned: a.zoned, isFull };
  if (!a.zoned || (isInstant(a) && b.vector && !b.isInteger)) return moved;
  if (!b.isInteger) unsupported('moving a time by a column of fractions');
  return { ...moved, isWall: true, sql: `(${wall(a, dialect)} + ${by})` };
}
