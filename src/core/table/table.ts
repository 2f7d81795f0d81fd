import { cached } from '../base/cache.js';
import type { Numbers } from '../base/numbers/numbers.js';
import { quote } from '../base/problem.js';

/** The numbers of a column as it was read, and the text of each. @internal */
export type Written = [values: Numbers, textAt: (position: number) => string];

/** Missing numbers and times are NaN. Times are epoch milliseconds. */
export interface NumericColumn {
  name: string;
  /** @internal What a series' worked-out column is found by, since its name may be another's too. */
  field?: string;
  type: 'number' | 'time';
  values: Numbers;
  /** Where its numbers may have been written with a currency or percent sign. @internal */
  written?: Written;
  /** The times are instants. Otherwise they were written without a zone and are stored as if UTC. */
  zoned?: boolean;
  /** In a zoned column that mixes both kinds: 1 for each cell that was written without a zone. */
  zoneless?: Uint8Array;
}

/** Missing text is the empty string. */
export interface TextColumn {
  name: string;
  /** @internal */
  field?: string;
  type: 'text';
  values: string[];
  /** @internal Reads such cells as what they are asked for, if they can be: `5K` as a number, `Jan-24` as a time. */
  reread?: Reread;
}

/** `earlier` is what the cells before these were read as, and `first` how many those were. */
type Reread = (
  column: TextColumn,
  type: NumericColumn['type'],
  warnings: string[],
  earlier?: Column,
  first?: number,
) => Column;

/** One column of a table: numbers, times or text. */
export type Column = NumericColumn | TextColumn;

/** What `parseTable` gives: columns of equal length, and what could not be read or had to be guessed. */
export interface Table {
  length: number;
  columns: Column[];
  warnings: string[];
}

/** A cell as a name or a category; empty when it is missing. */
export function cellText(column: Column, position: number): string {
  const value = column.values[position];
  if (typeof value === 'string') return value;
  if (!isFinite(value)) return '';
  if (column.type === 'number') return String(value);
  return new Date(value).toJSON()?.replace(/(T00:00)?(:00\.000)?Z$/, '') ?? '';
}

const readings = { number: new WeakMap<Column, NumericColumn>(), time: new WeakMap<Column, NumericColumn>() };

/** Text passes only if every cell reads as what is wanted, since nothing here could warn of a gap. */
export function requireNumeric(column: Column, wanted: string): NumericColumn {
  if (column.type !== 'text') return column;
  const type = wanted === 'dates' ? 'time' : 'number';
  return cached(readings[type], column, () => {
    const warnings: string[] = [];
    const read = column.reread?.(column, type, warnings);
    if (read && read.type !== 'text' && !warnings.length) return read;
    throw new Error(
      warnings[0]?.replace(/, and is left.*/, '.') ??
        `Column ${quote(column.name)} holds text, such as ${quote(column.values.find(Boolean))}, not ${wanted}. ` +
          'Name another column, or give its axis type="category".',
    );
  });
}
