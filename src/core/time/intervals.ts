import { timeInterval, utcMonday, utcMonth, utcYear, type TimeInterval } from 'd3-time';
import { DAY, HOUR, MINUTE, SECOND } from './zone.js';

/** Each unit's usual length in ms. */
export const UNIT_LENGTHS = {
  millisecond: 1,
  second: SECOND,
  minute: MINUTE,
  hour: HOUR,
  day: DAY,
  week: 7 * DAY,
  month: 30.44 * DAY,
  quarter: 91.31 * DAY,
  year: 365.25 * DAY,
};

export type CalendarUnit = keyof typeof UNIT_LENGTHS;

/** Boundaries `count` units apart, in wall time. Weeks start on Monday. */
export function calendarInterval(unit: CalendarUnit, count = 1): TimeInterval {
  const whole = Math.max(1, Math.round(count));
  if (unit === 'year') return utcYear.every(whole)!;
  if (unit === 'week') return utcMonday.every(whole)!;
  if (unit === 'month' || unit === 'quarter') {
    const months = unit === 'month' ? whole : 3 * whole;
    return utcMonth.filter((date) => (date.getUTCFullYear() * 12 + date.getUTCMonth()) % months === 0);
  }
  const length = Math.max(1, Math.round(UNIT_LENGTHS[unit] * count));
  return timeInterval(
    (date) => date.setTime(Math.floor(+date / length) * length),
    (date, steps) => date.setTime(+date + steps * length),
  );
}
