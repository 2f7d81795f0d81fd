import { lazy } from '../../base/cache.js';
import { quote } from '../../base/problem.js';
import { BLANK, kindOf, textOfCell, typeColumn, WORD } from './cells.js';
import { markVotes, type Reading } from './conventions.js';
import { createDataset, type Dataset } from '../dataset.js';
import { columnLetters, withoutSign } from '../fields.js';
import { limitColumns } from './limits.js';
import { CODE, type Mark } from './read-number.js';

/** Cells in rows, from text, an HTML table or arrays, before any row is known to be a header. */
export interface Grid {
  length: number;
  /** What a message calls a row. */
  unit: string;
  /** The number that a row has in its source, from 1. */
  lineOf(row: number): number;
  widthOf(row: number): number;
  /** Given a mark, it may answer with the number that the cell plainly is. */
  cell(row: number, column: number, mark?: Mark): unknown;
}

/** The part of a grid that is the table. */
export interface Frame {
  header?: number;
  rows: ArrayLike<number>;
  columns: number[];
}

export function range(to: number, from = 0): number[] {
  const numbers = Array<number>(Math.max(0, to - from));
  for (let i = from; i < to; i++) numbers[i - from] = i;
  return numbers;
}

export const cellsOf = (grid: Grid, row: number, mark?: Mark): unknown[] =>
  range(grid.widthOf(row)).map((column) => grid.cell(row, column, mark));

export const textsOf = (grid: Grid, row: number): string[] => cellsOf(grid, row).map(textOfCell);

/** The most frequent number, or the larger of equals; 0 for none. */
export function commonest(numbers: number[]): number {
  const counts = [0];
  for (const number of numbers) counts[number] = (counts[number] ?? 0) + 1;
  return counts.reduce((best, count, number) => (count >= counts[best] ? number : best), 0);
}

export const followsGap = (grid: Grid, row: number): boolean => grid.lineOf(row) > grid.lineOf(row - 1) + 1;

export const gridOfArrays = (rows: ArrayLike<ArrayLike<unknown> | undefined>): Grid => ({
  length: rows.length,
  unit: 'Row',
  lineOf: (row) => row + 1,
  widthOf: (row) => rows[row]?.length ?? 0,
  cell: (row, column) => rows[row]?.[column],
});

/** A name for each column: its letters when it has none, and a number after a repeated one. */
function distinctNames(header: readonly string[] | undefined, columns: number[]): string[] {
  const taken = new Map<string, number>();
  return columns.map((column, at) => {
    const given = header?.[at] || columnLetters(column);
    let name = given;
    while (taken.has(name)) {
      taken.set(given, taken.get(given)! + 1);
      name = `${given} (${taken.get(given)})`;
    }
    taken.set(name, 1);
    return name;
  });
}

/** The first column, and those after it that only say more of each row, such as a country's code. */
function labelColumns(grid: Grid, rows: number[], columns: number[]): number[] {
  const isLabel = (column: number): boolean => {
    const kinds = rows
      .map((row) => grid.cell(row, column))
      .map((cell) => (CODE.test(textOfCell(cell)) ? WORD : kindOf(cell)));
    return kinds.includes(WORD) && kinds.every((kind) => kind === WORD || kind === BLANK);
  };
  return columns.slice(
    0,
    Math.max(
      1,
      columns.findIndex((column, at) => at && !isLabel(column)),
    ),
  );
}

/** `knownNames` name the columns when there is no header. */
export function datasetOfGrid(
  grid: Grid,
  { header: headerRow, rows, columns }: Frame,
  options: Reading,
  warnings: string[] = [],
  knownNames?: readonly string[],
): Dataset {
  let { length } = rows;
  let cell = (i: number, at: number, mark?: Mark): unknown => grid.cell(rows[i], columns[at], mark);
  let where = (i: number, _at: number): string => `${grid.unit} ${grid.lineOf(rows[i])}`;
  let top = headerRow === undefined ? undefined : columns.map((column) => grid.cell(headerRow, column));
  let places = columns;
  if (options.transpose) {
    const all = [...(top ? [headerRow!] : []), ...Array.from(rows)];
    limitColumns(all.length);
    const labels = labelColumns(grid, all.slice(top ? 1 : 0), columns);
    const namesIn = (column: number): unknown[] => all.map((row) => grid.cell(row, column));
    top = namesIn(labels.find((column) => new Set(namesIn(column)).size === all.length) ?? columns[0]);
    if (headerRow === undefined && top.every((name) => !isNaN(+textOfCell(name)))) top = undefined;
    const across = columns.slice(top ? labels.length : 0);
    length = across.length;
    places = range(all.length);
    cell = (i, at, mark) => grid.cell(all[at], across[i], mark);
    where = (i, at) => `${grid.unit} ${grid.lineOf(all[at])}, cell ${quote(columnLetters(across[i]))}`;
  }
  limitColumns(places.length);
  const header = top?.map((name) => textOfCell(name).replace(/\s+/g, ' '));
  if (header?.[0] && options.delimiter && !options.transpose) header[0] = withoutSign(header[0]);
  const names = distinctNames(header ?? knownNames, places);
  const lean = lazy(() =>
    names.reduce(
      (sum, _, at) => sum + markVotes(Math.min(length, 200), (i, mark) => cell(i, at, mark))[0],
      0,
    ),
  );
  const dataset = createDataset({
    length,
    names,
    places,
    warnings,
    columnAt: (at, found) =>
      typeColumn(names[at], length, (i, mark) => cell(i, at, mark), found, {
        ...options,
        lean,
        leads: !at && names.length > 1,
        where: (i) => where(i, at),
      }),
  });
  let ragged = false;
  for (let i = 1; i < rows.length; i++) ragged ||= grid.widthOf(rows[i]) !== grid.widthOf(rows[0]);
  return { ...dataset, header, ragged };
}
