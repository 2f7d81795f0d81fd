import { addTranslation } from '../../core/base/words.js';
import { invalidateAll } from './scheduler.js';

/** Gives the kit's own words for a language, such as `de` or `pt-BR`. Charts in that language take them at once. */
export function translate(locale: string, words: Record<string, string>): void {
  addTranslation(locale, words);
  invalidateAll();
}
