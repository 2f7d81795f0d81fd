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

// The first Monday of 1970.
const MONDAY = 4 * DAY;

/** The start of the period, `count` units long, that holds a wall time, or of the one `ahead` periods later. */
export function periodStart(wall: number, unit: CalendarUnit, count = 1, ahead = 0): number {
  const length = Math.max(1, Math.round(UNIT_LENGTHS[unit] * count));
  if (UNIT_LENGTHS[unit] < UNIT_LENGTHS.month) {
    const origin = unit === 'week' ? MONDAY : 0;
    return (Math.floor((wall - origin) / length) + ahead) * length + origin;
  }
  const months = Math.max(1, Math.round(count * Math.round(UNIT_LENGTHS[unit] / UNIT_LENGTHS.month)));
  const date = new Date(wall);
  const period = Math.floor((date.getUTCFullYear() * 12 + date.getUTCMonth()) / months) + ahead;
  return Date.UTC(2000, period * months - 2000 * 12);
}
