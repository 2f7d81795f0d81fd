// Between a table's columns and a formula's vectors.
import { cached } from '../../base/cache.js';
import { tabulate } from '../../base/numbers/arrays.js';
import { written } from '../../base/numbers/counting.js';
import { fromWall, type Zone } from '../../base/time/zone.js';
import { encodeColumn } from '../encode.js';
import type { Column, NumericColumn, TextColumn } from '../table.js';
import { asText, times } from './convert.js';
import { lookedUp, lookupOf, type Codes } from './lookup.js';
import { NULL, numbers, rowsOf, spread, type Vector } from './vector.js';

const vectors = new WeakMap<Column, Vector>();
const shortcuts = new WeakMap<Column, () => Vector | undefined>();

/** Offers a quicker way to a text column's vector than to encode it again. */
export const noteShortcut = (column: Column, make: () => Vector | undefined): unknown =>
  shortcuts.set(column, make);

/** The texts of which some rows have been encoded. */
const sampled = new WeakSet<string[]>();

/** Encodes only some of many texts. */
function encodeRows(texts: string[], rows: Codes): Vector {
  const words = [''];
  const known = new Map([['', 0]]);
  const codes = new Uint32Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const text = texts[rows[i]];
    let code = known.get(text);
    if (code === undefined) known.set(text, (code = words.push(text) - 1));
    codes[i] = code;
  }
  sampled.add(texts);
  return lookedUp({ type: 'text', words: words.slice(1) }, [
    tabulate(words.length, (code) => (code || NaN) - 1),
    codes,
  ]);
}

function encode(column: TextColumn): Vector {
  const [values, rows] = lookupOf(column);
  // A filter that has changed once will change again, and all the texts are then encoded for good.
  if (rows && values.length > rows.length * (sampled.has(values) ? 20 : 1)) return encodeRows(values, rows);
  const { codes, names } = encodeColumn({ name: '', type: 'text', values });
  return lookedUp({ type: 'text', words: names }, [codes, rows]);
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
