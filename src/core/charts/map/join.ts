import { quote, quoteAll } from '../../base/problem.js';
import { joinKey } from '../../table/join-key.js';
import { cellText, type Column } from '../../table/table.js';

export interface Matches {
  /** For each shape: its row, if it has one. */
  rows: (number | undefined)[];
  warnings: string[];
}

const textsOf = (column: Column): string[] =>
  Array.from({ length: column.values.length }, (_, at) => cellText(column, at));

/** Gives each shape the last row with its key, and tells which rows are then not shown. */
export function matchShapes(shapeKeys: Column, rowKeys: Column): Matches {
  const keys = textsOf(shapeKeys).map(joinKey);
  const known = new Set(keys.filter(Boolean));
  const rowOf = new Map<string, number>();
  const [unknown, repeated] = [new Map<string, string>(), new Map<string, string>()];
  textsOf(rowKeys).forEach((text, row) => {
    const key = joinKey(text);
    if (!known.has(key)) return unknown.set(key, text);
    if (rowOf.has(key)) repeated.set(key, text);
    return rowOf.set(key, row);
  });
  const warning = (found: Map<string, string>, cause: string, fix: string): string[] => {
    const count = found.size > 1 ? `${found.size} keys` : 'a key';
    return found.size
      ? [`join=${quote(rowKeys.name)} ${cause} for ${count}: ${quoteAll([...found.values()])}. ${fix}.`]
      : [];
  };
  return {
    rows: keys.map((key) => rowOf.get(key)),
    warnings: [
      ...warning(
        unknown,
        'finds no shape',
        `Write each as in the shapes' ${quote(shapeKeys.name)}, or leave its rows out`,
      ),
      ...warning(repeated, 'finds several rows', 'Only the last is shown, so keep one row for each shape'),
    ],
  };
}
