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

/** 1 January of the year 1. */
const COMMON_ERA = -62135596800000;

/**
 * In UTC unless the options say otherwise, since callers shift times to wall time themselves. `format` writes
 * a year before 1 AD with its era.
 */
export const dateFormat = (
  locale: string | undefined,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat =>
  cachedUpTo(500, dateFormats, locale + JSON.stringify(options), () => {
    const made = new Intl.DateTimeFormat(locale, { timeZone: 'UTC', calendar: 'gregory', ...options });
    if (!options.year || options.era) return made;
    const { format } = made;
    const value = (time: number): string =>
      time < COMMON_ERA ? dateFormat(locale, { ...options, era: 'short' }).format(time) : format(time);
    return Object.defineProperty(made, 'format', { value });
  });
