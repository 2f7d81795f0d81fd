import { cachedUpTo } from '../../base/cache.js';
import { dateFormat } from '../../base/format/intl.js';
import { DAY, MINUTE } from '../../base/time/zone.js';
import { plainSigns } from './read-number.js';

export interface Time {
  time: number;
  zoned: boolean;
}

/** The letters d, m and y, in the order of a date such as 01/02/03. */
export type Order = string;

/** Year, month, day, hour, minute, second, fraction, AM or PM, and zone, as they were written. */
export type Parts = (string | number | undefined)[];

export const ZONE = '(Z|(?:UTC|GMT)?[-+]\\d\\d?(?::?\\d\\d)?|UTC|[A-Z]{1,4}T)';

/** Hours ahead of UTC in winter. A time with any other letters, such as IST, which could be several zones, is shown as typed. */
const OFFSETS: Record<string, number> = {
  Z: 0,
  UTC: 0,
  UT: 0,
  GMT: 0,
  BST: 1,
  WET: 0,
  CET: 1,
  EET: 2,
  JST: 9,
  KST: 9,
  AEST: 10,
  EST: -5,
  CST: -6,
  MST: -7,
  PST: -8,
  AKST: -9,
  HST: -10,
};

const CLOCK = new RegExp(
  `(?:[T_]|(?<=/\\d{4}):|,? (?:at )? ?)(\\d\\d?)(?=:| ?[ap]|Z)(?::(\\d\\d)(?::(\\d\\d)(?:(?:[.,]|:(?=\\d{3}))(\\d+))?)?)? ?(?:([ap])\\.?m\\.?)? ?${ZONE}?(?: \\(.*\\))?$`,
  'i',
);
// The common kinds, which hold only digits and signs.
const DIGITS = /^(\d{4}([-/])\d\d?\2\d\d?|\d\d?([-/.])\d\d?\3\d{4})([T ]\d\d?:\d\d(:\d\d(\.\d{3})?)?Z?)?$/;
const YEAR_FIRST = /^(\d{4})(?:[-/年M]|\. ?(?=\d+\.))(\d\d?)(?:(?:[-/月]|\. ?)(\d\d?))?[.月日]?$/;
export const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)\b/;
const QUARTER = /^(\d{4})[-/ ]?Q([1-4])$|^Q([1-4])[-/ ]?(\d{4})$/i;
// A weekday, then a month's name with a number on either side, or with one or two after it.
const NAMED =
  /^(?:\p{L}+\.?, |(?:mon|tue|wed|thu|fri|sat|sun)[a-z]* )?(?:(\d+)(?:st|nd|rd|th|er)?[-/. ]*(?:de |of )?)?(\p{L}{3,})[-/., ]*(?:de )?(?:(\d+)(?:st|nd|rd|th)?(?:[-/, ]+(\d+))?)?$/iu;

const monthsByLocale = new Map<string, Map<string, number>>();

/** From 1; NaN for a word that is no month in English or in the locale. */
export function monthOf(name: string, locale: string): number {
  const months = cachedUpTo(50, monthsByLocale, locale, () => {
    const names = new Map([['sept', 9]]);
    for (const language of new Set(['en', locale])) {
      for (const month of ['long', 'short'] as const) {
        // Some languages decline the name when a day goes with it.
        for (const day of [undefined, 'numeric'] as const) {
          for (let number = 1; number < 13; number++) {
            const parts = dateFormat(language, { month, day }).formatToParts(Date.UTC(2000, number - 1));
            const { value } = parts.find(({ type }) => type === 'month')!;
            names.set(value.toLowerCase().replace('.', ''), number);
          }
        }
      }
    }
    return names;
  });
  return months.get(name.toLowerCase()) ?? NaN;
}

/** NaN for a date or a time that no calendar or clock has. */
export function wallTime(year: number, month: number, day: number, hour = 0, minute = 0, second = 0): number {
  const isLeap = year % 4 === 0 && (year % 100 > 0 || year % 400 === 0);
  const last = month === 2 ? 28 + +isLeap : 30 + ((month + (month >> 3)) & 1);
  const clock = ((hour * 60 + minute) * 60 + second) * 1000;
  if (!(month > 0 && month < 13 && day > 0 && day <= last && minute < 60 && second < 61 && clock <= DAY))
    return NaN;
  // Date.UTC is slower, and takes the year 50 for 1950. Years that start in March end with the leap day.
  const years = year - +(month < 3);
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return (
    (years * 365 + leapDays + Math.floor((((month + 9) % 12) * 153 + 2) / 5) + day - 719_469) * DAY + clock
  );
}

export function assemble(parts: Parts): Time | undefined {
  const [year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0, fraction, half, zone] = parts;
  const century = `${year}`.length > 2 ? 0 : +year < 50 ? 2000 : 1900;
  const hours = half && +hour < 13 ? (+hour % 12) + (/p/i.test(half as string) ? 12 : 0) : +hour;
  let time = wallTime(+year + century, +month, +day, hours, +minute, +second);
  if (fraction) time += +`.${fraction}e3`;
  const ahead = zone ? minutesAhead(`${zone}`.toUpperCase()) : NaN;
  return isNaN(time) ? undefined : { time: time - (ahead || 0) * MINUTE, zoned: !isNaN(ahead) };
}

function minutesAhead(zone: string): number {
  const offset = /([-+])(\d\d?):?(\d\d)?$/.exec(zone);
  if (offset) return +`${offset[1]}1` * (+offset[2] * 60 + +(offset[3] ?? 0));
  // Summer time is EDT for EST, and CEST for CET.
  return (OFFSETS[zone] ?? OFFSETS[zone.replace(/EST$/, 'ET').replace(/DT$/, 'ST')] + 1) * 60;
}

function dateParts(text: string, order: () => Order, locale: string): Parts | undefined {
  let match;
  if ((match = YEAR_FIRST.exec(text))) return [match[1], match[2], match[3]];
  if ((match = YEAR_LAST.exec(text)) && match[0] === text) {
    const numbers = [match[1], match[3], match[4]];
    const letters = match[4].length > 2 ? order().replace('y', '') + 'y' : order();
    return [numbers[letters.indexOf('y')], numbers[letters.indexOf('m')], numbers[letters.indexOf('d')]];
  }
  if ((match = QUARTER.exec(text))) return [match[1] ?? match[4], +(match[2] ?? match[3]) * 3 - 2, 1];
  if ((match = /^(\d\d?)[-/](\d{4})$/.exec(text))) return [match[2], match[1], 1];
  if (!(match = NAMED.exec(text))) return undefined;
  const numbers = [match[1], match[3], match[4]].filter(Boolean);
  const [year, day] = numbers[0]?.length === 4 ? numbers : numbers.reverse();
  // "Mar 24" could be a day or a year, so it stays text.
  const isWhole = numbers.length < 3 && (year?.length === 4 || (day && year.length === 2));
  return isWhole ? [year, monthOf(match[2], locale), day] : undefined;
}

const runs = new Int32Array(7);

/** Reads text that matches DIGITS, without making a string or an array for each cell. */
function timeOfDigits(text: string, order: () => Order): number {
  let count = 0;
  let isYearFirst = false;
  for (let at = 0; count < 7; count++, at++) {
    let run = 0;
    for (let digit; at < text.length && (digit = text.charCodeAt(at) - 48) >= 0 && digit < 10; at++)
      run = run * 10 + digit;
    runs[count] = run;
    isYearFirst ||= !count && at > 3;
  }
  const month = isYearFirst || order() === 'dmy' ? 1 : 0;
  const year = isYearFirst ? 0 : 2;
  return wallTime(runs[year], runs[month], runs[3 - year - month], runs[3], runs[4], runs[5]) + runs[6];
}

/** Trimmed text as a time. `order` is asked only about dates such as 01/02/03. */
export function timeOf(text: string, order: () => Order, locale = 'en'): Time | undefined {
  if (DIGITS.test(text)) {
    const time = timeOfDigits(text, order);
    return isNaN(time) ? undefined : { time, zoned: text.endsWith('Z') };
  }
  if (text.length > 99 || text.length < 6 || !/\d\d/.test(text)) return undefined;
  text = plainSigns(text).replace(/ {2,}/g, ' ');
  const hasClock = /\d(:|T|Z| ?[ap]\.?m)/i.test(text);
  if (hasClock) {
    // ISO with no signs, and the year after the clock, as C and Java write it.
    text = text
      .replace(/^(\d{4})(\d\d)(\d\d)[T ](\d\d):?(\d\d):?(\d\d)/, '$1-$2-$3T$4:$5:$6')
      .replace(/( \d\d:\d\d:\d\d(?: \S+)?)( \d{4})$/, '$2$1');
  }
  const clock = hasClock && CLOCK.exec(text);
  const date = dateParts(clock ? text.slice(0, clock.index) : text, order, locale);
  return date && assemble(clock ? date.concat(clock.slice(1)) : date);
}

/** One date or time, as in an attribute. 1/3/2024 is month first and 1.3.2024 day first, if it can be. */
export function readTime(text: string): Time | undefined {
  const [usual, other] = /^\s*\d+\./.test(text) ? ['dmy', 'mdy'] : ['mdy', 'dmy'];
  return timeOf(text.trim(), () => usual) ?? timeOf(text.trim(), () => other);
}
