import { cached } from '../base/cache.js';
import { backingOf, Growable } from '../base/numbers/growable.js';
import { cellText, type Column } from './table.js';

const dropped = new WeakMap<string[], number>();

/** Drops the oldest cells of a stream's text. Cells may be pushed, but must leave only this way. */
export function keepLastTexts(texts: string[], count: number): void {
  dropped.set(texts, (dropped.get(texts) ?? 0) + texts.splice(0, texts.length - count).length);
}

/** What holds a column's cells from one append to the next, and the place of its first cell there. */
function storageOf({ type, values }: Column): { whole: object; start: number } {
  return type === 'text' ? { whole: values, start: dropped.get(values) ?? 0 } : backingOf(values);
}

/** Numbers the distinct cells of columns from 0, in the order that it meets them. */
export class Dictionary {
  /** By code. In a stream it also holds names whose rows have been dropped. */
  readonly names: string[] = [];
  /** By code: the text, number or time that first had the name. */
  readonly cells: (string | number)[] = [];
  readonly codes = new Map<string, number>();
  readonly #encoded = new WeakMap<object, { codes: Growable; done: number }>();

  /** The code of each cell; NaN where it is missing. A cell is read once, however often this is asked. */
  encode(column: Column): Float64Array {
    const { whole, start } = storageOf(column);
    const { length } = column.values;
    const state = cached(this.#encoded, whole, () => ({ codes: new Growable(), done: 0 }));
    const from = Math.max(0, state.done - start);
    const codes = state.codes.extend(length - from);
    for (let i = from; i < length; i++) {
      const name = cellText(column, i);
      let code = name ? this.codes.get(name) : NaN;
      if (code === undefined) {
        this.codes.set(name, (code = this.names.push(name) - 1));
        this.cells.push(column.values[i]);
      }
      codes[i - from] = code;
    }
    state.codes.keepLast(length);
    state.done = start + length;
    return state.codes.values;
  }
}

// A column's own dictionary never holds the names of the columns that it shares an axis with.
const dictionaries = [new WeakMap<object, Dictionary>(), new WeakMap<object, Dictionary>()];

/** One dictionary for some columns. It is kept with the first one's array. */
export function dictionaryOf(columns: Column[]): Dictionary {
  const kept = dictionaries[+(columns.length > 1)];
  const key = columns.length ? storageOf(columns[0]).whole : {};
  const cells = columns.reduce((sum, { values }) => sum + values.length, 0);
  // A long stream of new names starts afresh once most of them are gone.
  if (kept.get(key)?.names[2 * cells + 100]) kept.delete(key);
  return cached(kept, key, () => new Dictionary());
}

/** A column as a code for each cell, NaN where it is missing, and the name of each code. Cached on its array. */
export function encodeColumn(column: Column): { codes: Float64Array; names: readonly string[] } {
  const dictionary = dictionaryOf([column]);
  return { codes: dictionary.encode(column), names: dictionary.names };
}
