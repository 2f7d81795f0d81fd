// New memory costs more than the loop that fills it. So a column that only repeats or picks values is held as a
// table and a code for each row, and is written out only if its `values` are asked for.
import { lazy } from '../../base/cache.js';
import { gather } from '../../base/numbers/arrays.js';
import type { Numbers } from '../../base/numbers/numbers.js';

export type Codes = Uint8Array | Uint16Array | Uint32Array;

/** Row i has `table[codes[i]]`. With no codes, the table is the values themselves. */
export type Lookup<Cells = Numbers> = [table: Cells, codes?: Codes];

// Kept beside a column or a vector, so that a copy with other values never has it.
const lookups = new WeakMap<object, Lookup<unknown>>();

/** The narrowest array for codes below `count`. */
export const codesFor = (count: number, length: number): Codes =>
  new (count > 65536 ? Uint32Array : count > 256 ? Uint16Array : Uint8Array)(length);

export const lookupOf = <Cells>(holder: { values: Cells }): Lookup<Cells> =>
  (lookups.get(holder) as Lookup<Cells>) ?? [holder.values];

function writeOut(table: Numbers | string[], codes: Codes): Float64Array | string[] {
  if (!Array.isArray(table)) return gather(table, codes);
  const texts = Array<string>(codes.length);
  for (let i = 0; i < texts.length; i++) texts[i] = table[codes[i]];
  return texts;
}

/** Gives a new column or vector its `values`. They are those of `twin`, if that holds the same lookup. */
export function lookedUp<Holder extends { values: unknown }>(
  head: Omit<Holder, 'values'>,
  lookup: Lookup<Numbers | string[]>,
  twin?: { values: unknown },
): Holder {
  const [table, codes] = lookup;
  const get = lazy(() => twin?.values ?? (codes ? writeOut(table, codes) : table));
  // A single value may stand for every row, which a lookup does not.
  if (!(codes?.length! > 1)) return { ...head, values: get() } as Holder;
  lookups.set(head, lookup);
  return Object.defineProperty(head, 'values', { get, enumerable: true }) as Holder;
}

/** The lookup of some rows, which must all be there. */
export function pickLookup<Cells extends ArrayLike<unknown>>(
  [table, codes]: Lookup<Cells>,
  rows: Codes,
): Lookup<Cells> {
  if (!codes) return [table, rows];
  const picked = codesFor(table.length, rows.length);
  for (let i = 0; i < rows.length; i++) picked[i] = codes[rows[i]];
  return [table, picked];
}
