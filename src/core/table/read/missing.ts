import { lazy } from '../../base/cache.js';
import { COMMA, numberOf, POINT, type Mark } from './read-number.js';

/** Whether a cell is one of those that `missing` lists. Numbers match by value, so -99 finds -99.00. */
export function missingTest(list: string, findMark: () => Mark): (cell: unknown) => boolean {
  const mark = lazy(findMark);
  // In a column with decimal commas, -99,9 is one number.
  const phrases = list.split(/\d,\d/.test(list) && mark() === COMMA ? /,(?!\d)/ : ',');
  const listed = new Set<unknown>();
  for (const text of phrases.flatMap((phrase) => [phrase.trim(), ...phrase.split(/\s+/)]))
    listed.add(text).add(numberOf(text.replace(',', '.'), POINT));
  listed.delete(NaN);
  return (cell) =>
    typeof cell === 'string'
      ? listed.has(cell.trim()) || listed.has(numberOf(cell.trim(), /[.,]/.test(cell) ? mark() : 0))
      : listed.has(cell);
}
