import { cached } from '../base/cache.js';
import { findColumn } from './fields.js';
import type { Reading } from './read/conventions.js';
import type { Work } from './read/work.js';
import type { Column } from './table.js';

/** Rows from any source. Columns are typed when first asked for, and kept. */
export interface Dataset {
  readonly length: number;
  /** The source index of the first row; above 0 once `max-points` has dropped some. */
  readonly first: number;
  readonly names: readonly string[];
  /** Grows as columns are read. */
  readonly warnings: string[];
  /** The columns are named after the attributes they feed, as with `<chart-point>` and `values`. */
  readonly literal?: boolean;
  /**
   * The header row of text, a table or arrays, as written: an empty corner is ''. Absent when there was
   * none, and `names` are `$A`, `$B`…; also absent for objects, whose keys are the names.
   */
  readonly header?: readonly string[];
  /** The rows of text, a table or arrays differ in length. */
  readonly ragged?: boolean;
  /** For rows that were given as arrays: how their cells are to be read. */
  readonly options?: Reading;
  /** The rows stay on a server, and this is what fetches them. See `Remote`. */
  readonly remote?: object;
  /** How many of a server's rows each row stands for. */
  readonly weights?: Float64Array;
  column(field: string): Column | undefined;
  /** What a series with this `max-points` draws in its place: a window that grows with a stream, or finer steps. */
  drawn?(limit: number): Dataset | undefined;
  /** Types a column of text before it is asked for, in a way that can be paused. */
  typeAhead?(index: number): Work<unknown>;
  /** The row at a source index, as the user gave it. */
  row(index: number): unknown;
}

/** Reads a parsed JSON value or an object in its own way, or gives nothing to leave it to the usual one. */
export type Converter = (value: unknown) => Dataset | undefined;

interface Reader {
  length: number;
  names: readonly string[];
  /** Each column's place in its source, for fields such as `$C`, when empty ones were left out. */
  places?: readonly number[];
  warnings?: string[];
  columnAt(index: number, warnings: string[]): Column;
  /** A field that is no listed column, such as a dotted path. */
  unlisted?(field: string, warnings: string[]): Column | undefined;
  row?(index: number): unknown;
}

/** Adds to a list of warnings. Many that differ only in their quotes and numbers become one, with a count. */
export function warnerOf(warnings: string[]): (message: string) => void {
  const kinds = new Map<string, { shown: string[]; first: string; count: number }>();
  return (message) => {
    const key = message.replace(/"[^]*"|\d+/g, '');
    const kind = cached(kinds, key, () => ({ shown: [] as string[], first: message, count: 0 }));
    if (++kind.count > 6) {
      for (const shown of kind.shown.splice(0)) warnings.splice(warnings.indexOf(shown), 1);
      message = `${kind.first} There are ${kind.count - 1} more warnings like this.`;
    }
    kind.shown.push(message);
    warnings.push(message);
  };
}

export function createDataset(reader: Reader): Dataset {
  const { length, names, places, warnings = [], columnAt, unlisted } = reader;
  const fields = new Map<string, Column | undefined>();
  const typed: [column: Column, untold: string[]][] = [];
  const listed = (index: number): [Column, string[]] => {
    const untold: string[] = [];
    return (typed[index] ??= [columnAt(index, untold), untold]);
  };
  const {
    row = (index) => Object.fromEntries(names.map((name, at) => [name, listed(at)[0].values[index]])),
  } = reader;
  const warn = warnerOf(warnings);
  // A trackball asks for one row on behalf of every series.
  let last: [index: number, row: unknown] | undefined;
  return {
    length,
    first: 0,
    names,
    warnings,
    column: (field) =>
      cached(fields, field, () => {
        const index = findColumn(names, field, places);
        if (index < 0) return unlisted?.(field, warnings);
        // Looking at a row types every column, but only one that a field asks for is worth a warning.
        const [column, untold] = listed(index);
        untold.splice(0).forEach(warn);
        return column;
      }),
    row: (index) => (last?.[0] === index ? last : (last = [index, row(index)]))[1],
  };
}
