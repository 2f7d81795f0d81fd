import { cachedUpTo } from '../cache.js';
import { dateFormat } from '../format/intl.js';

/** An IANA name; undefined stands for the reader's zone. */
export type Zone = string | undefined;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
/** The furthest from 1970 that a time can be, with room to shift it by a zone. */
export const MAX_TIME = 8.6e15;

function askIntl(time: number, zone: string): number {
  const text = dateFormat('en', { timeZone: zone, timeZoneName: 'longOffset' }).format(time);
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(\D)(\d+):(\d+):?(\d+)?/.exec(text) ?? [];
  return (sign === '+' ? 1 : -1) * (+hours * HOUR + +minutes * MINUTE + +seconds * SECOND);
}

const daysByZone = new Map<string, Map<number, [before: number, change: number, after: number]>>();

/** How far a zone's clocks are ahead of UTC at an instant, in ms. */
export function zoneOffset(time: number, zone: Zone): number {
  if (zone === 'UTC' || !(Math.abs(time) < MAX_TIME)) return 0;
  if (!zone) return Math.round(-new Date(time).getTimezoneOffset() * MINUTE);
  // Intl is slow, so it is asked about days, and searched only on a day when the clocks change.
  const days = cachedUpTo(50, daysByZone, zone, () => new Map());
  const day = Math.floor(time / DAY);
  const [before, change, after] = cachedUpTo(50_000, days, day, () => {
    let from = day * DAY;
    let to = from + DAY;
    const first = askIntl(from, zone);
    const last = askIntl(to, zone);
    while (first !== last && to - from > 1) {
      const middle = Math.floor((from + to) / 2);
      if (askIntl(middle, zone) === first) from = middle;
      else to = middle;
    }
    return [first, to, last];
  });
  return time < change ? before : after;
}

/** What a zone's clocks show at an instant, as if that reading were UTC. */
export const toWall = (time: number, zone: Zone): number => time + zoneOffset(time, zone);

/** The instant when a zone's clocks show `wall`: the first of a repeated hour, and after a skipped one. */
export function fromWall(wall: number, zone: Zone): number {
  const before = zoneOffset(wall - DAY, zone);
  if (zoneOffset(wall - before, zone) === before) return wall - before;
  const after = zoneOffset(wall + DAY, zone);
  return wall - (zoneOffset(wall - after, zone) === after ? after : before);
}
