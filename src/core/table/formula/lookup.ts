// New memory costs more than the loop that fills it. So a column that only repeats or picks values is held as a
// table and a code for each row, and is written out only if its `values` are asked for.
import { lazy } from '../../base/cache.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { plainText } from '../plain-text.js';
import { inMemory, textOfCell } from '../read/texts.js';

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

function holding<Holder>(head: object, lookup: Lookup<unknown>, get: () => unknown): Holder {
  lookups.set(head, lookup);
  return Object.defineProperty(head, 'values', { get, enumerable: true }) as Holder;
}

const plainCell = (cell: unknown): string => plainText(textOfCell(cell));

/** Cells as their source gave them, which `plainCell` has yet to read. */
export const unread = new WeakSet<object>();

function readAll(cells: string[]): string[] {
  if (unread.delete(cells)) for (let i = 0; i < cells.length; i++) cells[i] = plainCell(cells[i]);
  return cells;
}

export const textAt = (cells: string[], at: number): string =>
  unread.has(cells) ? plainCell(cells[at]) : cells[at];

// The cells are copied now, since their owner may change them.
inMemory.read = function* (name, length, cellAt, reread) {
  const cells = Array(length);
  for (let i = 0; i < length; i++) cells[i] = cellAt(i);
  yield;
  unread.add(cells);
  return holding({ name, type: 'text', reread }, [cells], () => readAll(cells));
};

/** The cells at some indices, which count from `first`. One that is not there is missing. */
export function pickCells(table: Numbers | string[], indices: Numbers, first = 0): Float64Array | string[] {
  const { length } = indices;
  if (!Array.isArray(table)) return pickNumbers(table, indices, first);
  const isRead = length > table.length / 20 && readAll(table);
  const texts = Array<string>(length);
  for (let i = 0; i < length; i++) {
    const at = indices[i] - first;
    texts[i] = at >= 0 ? ((isRead ? table[at] : textAt(table, at)) ?? '') : '';
  }
  return texts;
}

export function pickNumbers(values: Numbers, indices: Numbers, first: number): Float64Array {
  const picked = new Float64Array(indices.length);
  for (let i = 0; i < indices.length; i++) {
    const position = indices[i] - first;
    picked[i] = position < 0 ? NaN : values[position];
  }
  return picked;
}

/** Gives a new column or vector its `values`. They are those of `twin`, if that holds the same lookup. */
export function lookedUp<Holder extends { values: unknown }>(
  head: Omit<Holder, 'values'>,
  lookup: Lookup<Numbers | string[]>,
  twin?: { values: unknown },
): Holder {
  const [table, codes] = lookup;
  const get = lazy(() => twin?.values ?? (codes ? pickCells(table, codes) : table));
  // A single value may stand for every row, which a lookup does not.
  return codes && codes.length > 1 ? holding(head, lookup, get) : ({ ...head, values: get() } as Holder);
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
