import { cachedUpTo } from '../cache.js';
import { numberFormat } from './intl.js';

const tables = new Map<string, Record<string, string>>();

/** Turns 0–9 into a locale's own digits, and in a number the separators between them too. */
export function localDigits(text: string, locale: string, isNumber?: boolean): string {
  const table = cachedUpTo(500, tables, locale, () => {
    const [latin, own] = [{ numberingSystem: 'latn' }, {}].map((options) => [
      ...numberFormat(locale, options).format(1234567890.1),
    ]);
    return Object.fromEntries(latin.map((letter, at) => [letter, own[at]]));
  });
  if (table[0] === '0') return text;
  return text.replace(isNumber ? /\d|(?<=\d)[.,](?=\d)/g : /\d/g, (letter) => table[letter] ?? letter);
}
