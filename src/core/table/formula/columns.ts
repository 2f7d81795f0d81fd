// Between a table's columns and a formula's vectors.
import { cached } from '../../base/cache.js';
import { written } from '../../base/numbers/counting.js';
import { fromWall, type Zone } from '../../base/time/zone.js';
import { encodeColumn } from '../encode.js';
import type { Column, NumericColumn, TextColumn } from '../table.js';
import { asText, times } from './convert.js';
import { groupings } from './groups.js';
import { lookedUp, lookupOf, textAt, unread, type Codes, type Lookup } from './lookup.js';
import { NULL, numbers, pickRows, rowsOf, spread, Vocabulary, type Vector } from './vector.js';

const vectors = new WeakMap<Column, Vector>();
const shortcuts = new WeakMap<Column, () => Vector | undefined>();

/** Offers a quicker way to a text column's vector than to encode it again. */
export const noteShortcut = (column: Column, make: () => Vector | undefined): unknown =>
  shortcuts.set(column, make);

/** Cells of which some rows have been encoded. */
const sampled = new WeakSet<string[]>();
/** Cells that have all been encoded. */
const wholes = new WeakMap<string[], Vector>();

/** Encodes some cells, or all of them. Each distinct one is read once. */
function encodeCells(cells: string[], rows?: Codes): Vector {
  const vocabulary = new Vocabulary();
  const firsts: number[] = [];
  const known = new Map<unknown, number>();
  let ids: Codes = new Uint8Array((rows ?? cells).length);
  for (let i = 0; i < ids.length; i++) {
    const at = rows ? rows[i] : i;
    let id = known.get(cells[at]);
    if (id === undefined) {
      known.set(cells[at], (id = vocabulary.codeOf(textAt(cells, at))));
      firsts[id] ??= i;
      if (id >= 256 ** ids.BYTES_PER_ELEMENT) ids = new (id > 256 ? Uint32Array : Uint16Array)(ids);
    }
    ids[i] = id;
  }
  sampled.add(cells);
  // Blank cells are a group, but have no word.
  const words: string[] = [];
  const lookup: Lookup = [
    Float64Array.from(vocabulary.words, (word) => (word ? words.push(word) - 1 : NaN)),
    ids,
  ];
  groupings.set(lookup, { ids, firsts: Uint32Array.from(firsts) });
  return lookedUp({ type: 'text', words }, lookup);
}

function encode(column: TextColumn): Vector {
  const [cells, rows] = lookupOf(column);
  if (!rows && !unread.has(cells)) {
    const { codes, names } = encodeColumn(column);
    return { type: 'text', values: codes, words: names };
  }
  // A filter that has changed once will change again, and all the cells are then encoded for good.
  if (rows && (!sampled.has(cells) || rows.length < cells.length / 20)) return encodeCells(cells, rows);
  const whole = cached(wholes, cells, () => encodeCells(cells));
  return rows ? pickRows(whole, rows) : whole;
}

export const textVector = (column: TextColumn): Vector =>
  cached(vectors, column, () => shortcuts.get(column)?.() ?? encode(column));

/** A column's rows from a position on. */
export function vectorOf(column: Column, zone: Zone, from = 0): Vector {
  if (column.type === 'text')
    return from ? encode({ ...column, values: column.values.slice(from) }) : textVector(column);
  const { type, zoned, zoneless } = column;
  const lookup = lookupOf(column);
  const [table, codes] = lookup;
  // The reader takes a column of empty cells for numbers, but it could have been anything.
  if (type === 'number' && (codes ?? written(table)).every((own) => isNaN(codes ? table[own] : own)))
    return NULL;
  if (codes && !from) return lookedUp({ type, zoned }, lookup, column);
  const own = written(column.values).subarray(from);
  const values = own instanceof Float64Array ? own : new Float64Array(own);
  if (type === 'number') return numbers(values);
  return times(
    zoneless ? values.map((time, i) => (zoneless[from + i] ? fromWall(time, zone) : time)) : values,
    zoned,
  );
}

/** Conditions become the texts true and false, as the reader has them. */
export function columnOf(name: string, vector: Vector, length: number): Column {
  const { type, zoned } = vector;
  const numeric = (head: Omit<NumericColumn, 'values'>): Column =>
    lookedUp<NumericColumn>(head, rowsOf(vector, length));
  if (type === 'time') return numeric({ name, type, zoned: !!zoned });
  if (type === 'number' || type === 'null') return numeric({ name, type: 'number' });
  const text = asText(vector, 'UTC');
  const { words = [] } = text;
  const codes = spread(text, length);
  const values = Array<string>(length);
  for (let i = 0; i < length; i++) values[i] = codes[i] >= 0 ? words[codes[i]] : '';
  const column: Column = { name, type: 'text', values };
  if (!words.includes('')) vectors.set(column, { type: 'text', values: codes, words });
  return column;
}
