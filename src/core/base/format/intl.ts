import { cachedUpTo } from '../cache.js';

// Making an Intl formatter costs as much as thousands of uses, so all charts share them.
const numberFormats = new Map<string, Intl.NumberFormat>();
const dateFormats = new Map<string, Intl.DateTimeFormat>();

export const numberFormat = (locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat =>
  cachedUpTo(
    500,
    numberFormats,
    locale + JSON.stringify(options),
    () => new Intl.NumberFormat(locale, options),
  );

/** In UTC unless the options say otherwise, since callers shift times to wall time themselves. */
export const dateFormat = (
  locale: string | undefined,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat =>
  cachedUpTo(
    500,
    dateFormats,
    locale + JSON.stringify(options),
    () => new Intl.DateTimeFormat(locale, { timeZone: 'UTC', calendar: 'gregory', ...options }),
  );
