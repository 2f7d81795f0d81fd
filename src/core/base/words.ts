import { localDigits } from './format/digits.js';

const english: Record<string, string> = {};
const translations = new Map<string, Record<string, string>>();

/** Gives the words in a reader's language, with each `{name}` in them filled from `values`. */
export type Say<Key extends string> = (
  key: Key,
  locale: string,
  values?: Record<string, string | number>,
) => string;

/** Declares, in English, words that readers see or hear. Each part of the kit keeps its own beside its code. */
export function defineWords<Key extends string>(words: Record<Key, string>): Say<Key> {
  Object.assign(english, words);
  return (key, locale, values = {}) => {
    const tag = locale.toLowerCase();
    const text = translations.get(tag)?.[key] ?? translations.get(tag.split('-')[0])?.[key] ?? english[key];
    return text.replace(/\{(\w+)\}/g, (whole, name) => {
      const value = values[name] ?? whole;
      return typeof value === 'number' ? localDigits(String(value), locale, true) : value;
    });
  };
}

export function addTranslation(locale: string, words: Record<string, string>): void {
  const tag = locale.toLowerCase();
  translations.set(tag, { ...translations.get(tag), ...words });
}
