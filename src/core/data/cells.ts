import { quote } from '../problem.js';
import { MINUTE } from '../time/zone.js';
import type { Column } from './table.js';

export interface Time {
  time: number;
  zoned: boolean;
}

const NUMBER = /^[-+]?(?!0\d)(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const TIME =
  /^(\d{4})[-/](\d\d?)(?:[-/](\d\d?))?(?:[T ](\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?(Z|([-+])(\d\d):?(\d\d)?)?)?$/;
const NAMED_MONTH = /^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]* \d\d?,? \d{4}$/i;

/** NaN for text that is no number. */
export const readNumber = (text: string): number => (NUMBER.test(text.trim()) ? +text : NaN);

/** One date or time, as in an attribute. */
export function readTime(text: string): Time | undefined {
  if (NAMED_MONTH.test(text.trim())) return { time: Date.parse(`${text} UTC`), zoned: false };
  const match = TIME.exec(text.trim());
  if (!match) return undefined;
  const [, year, month, day = 1, hour = 0, minute = 0, second = 0, zone, sign, hours = 0, minutes = 0] =
    match;
  const offset = (sign === '-' ? -1 : 1) * (+hours * 60 + +minutes) * MINUTE;
  const wall = Date.UTC(+year, +month - 1, +day, +hour, +minute, 0, Math.round(+second * 1000));
  return new Date(wall).getUTCMonth() === +month - 1 ? { time: wall - offset, zoned: !!zone } : undefined;
}

/** Types a column from all of its cells, which may be numbers, dates, text or nothing. */
export function typeColumn(
  name: string,
  length: number,
  cellAt: (position: number) => unknown,
  warnings: string[],
): Column {
  const values = new Float64Array(length);
  const zoneless = new Uint8Array(length);
  const unread: number[] = [];
  let numbers = 0;
  let instants = 0;
  let wallTimes = 0;
  for (let i = 0; i < length; i++) {
    const cell = cellAt(i);
    let value = NaN;
    if (cell instanceof Date) {
      value = +cell;
      instants++;
    } else if (typeof cell === 'number' || typeof cell === 'bigint') {
      value = Number(cell);
      numbers++;
    } else if (cell != null && cell !== '') {
      value = readNumber(String(cell));
      const time = isNaN(value) ? readTime(String(cell)) : undefined;
      if (time) {
        value = time.time;
        if (time.zoned) instants++;
        else wallTimes += zoneless[i] = 1;
      } else if (isNaN(value)) unread.push(i);
      else numbers++;
    }
    values[i] = value;
  }
  const times = instants + wallTimes;
  if (unread.length && unread.length >= numbers + times) {
    return { name, type: 'text', values: Array.from({ length }, (_, i) => String(cellAt(i) ?? '').trim()) };
  }
  if (unread.length) {
    const [first] = unread;
    warnings.push(
      `Column ${quote(name)}, row ${first + 1}: ${quote(cellAt(first))} cannot be read and is a gap.`,
    );
  }
  if (times <= numbers) return { name, type: 'number', values };
  return { name, type: 'time', values, zoned: instants > 0, ...(instants && wallTimes ? { zoneless } : {}) };
}
