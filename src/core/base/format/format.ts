import { cachedUpTo } from '../cache.js';
import type { FormatSettings } from '../context.js';
import { enforceLimit } from '../limits.js';
import { quote } from '../problem.js';
import type { Zone } from '../time/zone.js';
import { compileDate } from './date.js';
import { dateFormat, numberFormat } from './intl.js';
import { compileNumber } from './number.js';

export const MAX_FORMAT_LENGTH = 1000;

/** One format, read both ways, since `d` or `F` means one thing for a number and another for a time. */
export interface Format {
  number?(value: number): string;
  date?(time: number, zone: Zone): string;
}

export const checkLength = (format: string): void =>
  enforceLimit(format.length, MAX_FORMAT_LENGTH, `characters in the format ${quote(format)}`);

/** Says that a format is broken, or does not suit a kind of value. */
export const unfit = (format: string, kind?: 'number' | 'date'): string =>
  `${quote(format)} is not a ${kind ?? 'number or date'} format. Use one such as ` +
  (kind === 'date' ? '' : 'N0, C2, P1, #,##0.0' + (kind ? '' : ', ')) +
  (kind === 'number' ? '' : 'd, MMM yyyy, HH:mm') +
  `, with any words 'in quotes'.`;

const formats = new Map<string, Format>();

export const compileFormat = (format: string, settings: FormatSettings): Format =>
  cachedUpTo(500, formats, [settings.locale, settings.currency, format].join(), () => ({
    number: compileNumber(format, settings),
    date: compileDate(format, settings.locale),
  }));

export interface FormatOptions {
  /** A BCP 47 tag; by default the reader's. */
  locale?: string;
  /** The ISO code for `C`; by default the locale's, else USD. */
  currency?: string;
  /** An IANA name; by default the reader's zone. */
  timeZone?: string;
}

/**
 * Writes a number or a date in a .NET format, such as `C2`, `#,##0.0` or `dd-MMM`, or as a fraction (`frac`).
 * Throws an `Error` that names a format it cannot use.
 */
export function formatValue(value: number | Date, format = '', options: FormatOptions = {}): string {
  checkLength(format);
  const locale = options.locale || dateFormat(undefined, {}).resolvedOptions().locale;
  const { number, date } = compileFormat(format, { locale, currency: options.currency });
  if (typeof value === 'number') {
    if (!number) throw new RangeError(unfit(format, 'number'));
    return isFinite(value) ? number(value) : numberFormat(locale, {}).format(value);
  }
  if (!isFinite(value?.getTime?.())) {
    throw new TypeError(`formatValue takes a number or a valid Date, not ${quote(value)}.`);
  }
  if (!date) throw new RangeError(unfit(format, 'date'));
  return date(+value, options.timeZone);
}
