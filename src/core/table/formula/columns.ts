// Between a table's columns and a formula's vectors.
import { cached } from '../../base/cache.js';
import { written } from '../../base/numbers/counting.js';
import { fromWall, type Zone } from '../../base/time/zone.js';
import { encodeColumn } from '../encode.js';
import type { Column, TextColumn } from '../table.js';
import { asText, times } from './convert.js';
import { NULL, numbers, spread, type Vector } from './vector.js';

const vectors = new WeakMap<Column, Vector>();
const shortcuts = new WeakMap<Column, () => Vector | undefined>();

/** Offers a quicker way to a text column's vector than to encode it again. */
export const noteShortcut = (column: Column, make: () => Vector | undefined): unknown =>
  shortcuts.set(column, make);

function encode(column: TextColumn): Vector {
  const { codes, names } = encodeColumn(column);
  return { type: 'text', values: codes, words: names };
}

export const textVector = (column: TextColumn): Vector =>
  cached(vectors, column, () => shortcuts.get(column)?.() ?? encode(column));

/** A column's rows from a position on. */
export function vectorOf(column: Column, zone: Zone, from = 0): Vector {
  if (column.type === 'text')
    return from ? encode({ ...column, values: column.values.slice(from) }) : textVector(column);
  const { type, zoned, zoneless } = column;
  const stored = written(column.values);
  // The reader takes a column of empty cells for numbers, but it could have been anything.
  if (type === 'number' && stored.every((value) => isNaN(value))) return NULL;
  const own = stored.subarray(from);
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
  if (type === 'time') return { name, type, values: spread(vector, length), zoned: !!zoned };
  if (type === 'number' || type === 'null') return { name, type: 'number', values: spread(vector, length) };
  const text = asText(vector, 'UTC');
  const { words = [] } = text;
  const codes = spread(text, length);
  const values = Array<string>(length);
  for (let i = 0; i < length; i++) values[i] = codes[i] >= 0 ? words[codes[i]] : '';
  const column: Column = { name, type: 'text', values };
  if (!words.includes('')) vectors.set(column, { type: 'text', values: codes, words });
  return column;
}
