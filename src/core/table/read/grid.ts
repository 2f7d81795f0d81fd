import { textOfCell } from './texts.js';
import type { Mark } from './read-number.js';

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

/** A table's cells by row and column, whichever way they lie in the grid. */
export interface Cells {
  length: number;
  cell(row: number, column: number, mark?: Mark): unknown;
  /** A cell's place, for a message. */
  where(row: number, column: number): string;
  /** The header's cells. */
  top?: unknown[];
  /** Each column's place in its source. */
  places: number[];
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
