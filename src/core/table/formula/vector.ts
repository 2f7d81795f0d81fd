import { cached } from '../../base/cache.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { plainText } from '../plain-text.js';
import { lookedUp, lookupOf, pickLookup, type Codes, type Lookup } from './lookup.js';

/**
 * What a part of a formula gives for every row. All types are held as numbers, with NaN for missing, so that one
 * loop serves them all. A single value stands for every row.
 */
export interface Vector {
  /** `null` has no values at all, and so suits any use. */
  type: 'number' | 'boolean' | 'time' | 'text' | 'null';
  /** They may be written out only when first read. A loop that must be fast reads `lookupOf` instead. */
  values: Float64Array;
  /** For text: the distinct texts, which `values` index. */
  words?: readonly string[];
  /** For times: they are instants, rather than what a clock shows. */
  zoned?: boolean;
  /** Text typed in the formula, so that it is an error when it cannot be read as it must. */
  literal?: boolean;
  /** A form control's own text, where that was read as a number or a date. */
  written?: string;
  /** It is missing because a form control is empty. */
  unset?: boolean;
}

export const NULL: Vector = { type: 'null', values: Float64Array.of(NaN) };

export const numbers = (values: Float64Array): Vector => ({ type: 'number', values });

export const booleans = (values: Float64Array): Vector => ({ type: 'boolean', values });

export function constant(value: number | string | boolean | null): Vector {
  if (value === null) return NULL;
  if (typeof value === 'string') return { type: 'text', values: Float64Array.of(0), words: [value] };
  return { type: typeof value as 'number' | 'boolean', values: Float64Array.of(+value) };
}

/** Other values of the same type. */
export const like = ({ type, words, zoned }: Vector, values: Float64Array): Vector => ({
  type,
  values,
  words,
  zoned,
});

/** `values[i & maskOf(values)]` reads row i of a column and of a single value alike, with no branch. */
export const maskOf = (values: Numbers): number => (values.length === 1 ? 0 : -1);

export const lengthOf = (...lists: Numbers[]): number => lists.find(maskOf)?.length ?? 1;

/** One value for each of `length` rows. */
export const spread = ({ values }: Vector, length: number): Float64Array =>
  maskOf(values) ? values : new Float64Array(length).fill(values[0]);

/** The same, as an array or a lookup. */
export function rowsOf(vector: Vector, length: number): Lookup {
  const lookup = lookupOf(vector);
  return lookup[1] || maskOf(lookup[0]) ? lookup : [lookup[0], new Uint8Array(length)];
}

/** How many values each of some vectors has, unless it has a single one. */
export const sizeOf = (...vectors: Vector[]): number =>
  lengthOf(...vectors.map((vector) => lookupOf(vector).at(-1)!));

export const pickRows = (vector: Vector, rows: Codes): Vector => {
  const { type, words, zoned } = vector;
  const lookup = sizeOf(vector) === 1 ? rowsOf(vector, rows.length) : pickLookup(lookupOf(vector), rows);
  return lookedUp({ type, words, zoned }, lookup);
};

/** A number or a text; NaN when missing. */
export function cellAt(vector: Vector, row: number): number | string {
  const [table, codes] = lookupOf(vector);
  const value = table[codes ? codes[row] : row & maskOf(table)];
  return vector.words?.[value] ?? value;
}

/** Text as the reader spells it, so that a no-break space in a formula matches the cell that it was copied from. */
export const plainWords = (vector: Vector): Vector =>
  vector.words ? lookedUp({ type: 'text', words: vector.words.map(plainText) }, lookupOf(vector)) : vector;

/** Numbers texts in the order in which they come. */
export class Vocabulary {
  readonly words: string[] = [];
  readonly #codes = new Map<string, number>();

  codeOf(word: string): number {
    return cached(this.#codes, word, () => this.words.push(word) - 1);
  }

  /** The codes of a text vector, as codes of this vocabulary. */
  adopt({ values, words = [] }: Vector): Float64Array {
    const codes = Float64Array.from(words, (word) => this.codeOf(word));
    const adopted = new Float64Array(values.length);
    for (let i = 0; i < values.length; i++) adopted[i] = values[i] >= 0 ? codes[values[i]] : NaN;
    return adopted;
  }
}

/** The same values, with text numbered in its order so that it compares as numbers do. */
export function ordered(vector: Vector, compare?: (a: string, b: string) => number): Vector {
  if (!vector.words) return vector;
  const vocabulary = new Vocabulary();
  for (const word of [...vector.words].sort(compare)) vocabulary.codeOf(word);
  return { type: 'text', values: vocabulary.adopt(vector), words: vocabulary.words };
}
