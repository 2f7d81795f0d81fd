import { quote } from '../../base/problem.js';
import { columnLetters } from '../fields.js';
import { BLANK, kindOf, WORD } from './cells.js';
import { range, type Cells, type Frame, type Grid } from './grid.js';
import { limitColumns } from './limits.js';
import { CODE } from './read-number.js';
import { textOfCell } from './texts.js';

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

/** The table with its rows for columns. */
export function transposed(grid: Grid, { header, rows, columns }: Frame): Cells {
  const hasHeader = header !== undefined;
  const all = [...(hasHeader ? [header] : []), ...Array.from(rows)];
  limitColumns(all.length);
  const labels = labelColumns(grid, all.slice(+hasHeader), columns);
  const namesIn = (column: number): unknown[] => all.map((row) => grid.cell(row, column));
  const names = namesIn(labels.find((column) => new Set(namesIn(column)).size === all.length) ?? columns[0]);
  const top = hasHeader || names.some((name) => isNaN(+textOfCell(name))) ? names : undefined;
  const across = columns.slice(top ? labels.length : 0);
  return {
    length: across.length,
    cell: (i, at, mark) => grid.cell(all[at], across[i], mark),
    where: (i, at) => `${grid.unit} ${grid.lineOf(all[at])}, cell ${quote(columnLetters(across[i]))}`,
    top,
    places: range(all.length),
  };
}
