import { BLANK, kindOf, NUMBER, WORD } from './cells.js';
import { followsGap, textsOf, type Grid } from './grid.js';
import type { ParseOptions } from './options.js';

interface Start {
  /** Its first row, which may be a title. */
  from: number;
  header: number;
  names: string[];
}

const isPeriod = (text: string): boolean => /^(19|20)\d\d(\D|$)/.test(text);

/** Words, or several periods, right above a row with values. */
function isHeader(grid: Grid, row: number, names: string[]): boolean {
  if (followsGap(grid, row + 1)) return false;
  const periods = names.slice(1).filter(isPeriod).length > 1;
  const isName = (name: string, at: number): boolean =>
    !name ||
    kindOf(name) === WORD ||
    (periods && at > 0 && isPeriod(name) && !isPeriod(`${grid.cell(row + 1, at)}`));
  return (
    names.every(isName) &&
    names.some((name, at) => name && ![BLANK, WORD].includes(kindOf(grid.cell(row + 1, at))))
  );
}

/** Each table starts with an empty line, perhaps titles, and a header. */
function findStarts(grid: Grid): Start[] {
  const starts: Start[] = [];
  for (let row = 0, from = 0; row < grid.length - 1; row++) {
    if (from < 0 && followsGap(grid, row)) from = row;
    if (from < 0) continue;
    // Where every line is followed by an empty one, none is worth a look.
    const names = grid.widthOf(row) > 1 && followsGap(grid, row + 1) ? undefined : textsOf(grid, row);
    if (names && (names.filter(Boolean).length < 2 || names[0][0] === '#')) continue;
    if (names && isHeader(grid, row, names)) starts.push({ from, header: row, names });
    from = -1;
  }
  return starts;
}

/** The rows of one of the tables that a file holds under each other: `table`, or else the first, with a warning. */
export function pickTable(grid: Grid, { table, headerRow }: ParseOptions, warnings: string[]): Grid {
  const all = headerRow === 0 ? [] : findStarts(grid);
  // A header that comes again with no title only starts another page.
  const starts = all.filter(
    ({ from, header, names }, at) => table || from < header || `${names}` !== `${all[at - 1]?.names}`,
  );
  let usual = 0;
  const [top, next] = starts;
  // The details of an export, such as "Report,Sales" over "Year,2024", have a table's shape too.
  if (next && !headerRow && top.names[0] !== next.names[0] && kindOf(grid.cell(top.header + 1, 0)) === WORD) {
    const isPair = top.names.findLastIndex(Boolean) < 2;
    const isNumeric = kindOf(grid.cell(next.from - 1, 1)) === NUMBER;
    if (next.from - top.header < 3 || (isPair && !isNumeric && next.from < 30)) starts.shift();
    else if (isPair && next.names.filter(Boolean).length > 2 && next.from - top.header < 6) usual = 1;
  }
  const index = table ? Math.ceil(table) - 1 : usual;
  if (index && !starts[index])
    throw new Error(
      `table="${table}": the data holds ${starts.length || 1} table(s). Empty lines must part them.`,
    );
  if (starts.length < 2) return grid;
  if (!table) {
    warnings.push(
      `The data holds ${starts.length} tables, and only the one at line ${grid.lineOf(starts[index].header)} was read. Set table="1" or table="2" on <chart-data> to choose.`,
    );
  }
  const from = index && starts[index][headerRow ? 'header' : 'from'];
  return {
    unit: grid.unit,
    length: (starts[index + 1]?.from ?? grid.length) - from,
    lineOf: (row) => grid.lineOf(row + from),
    widthOf: (row) => grid.widthOf(row + from),
    cell: (row, column, mark) => grid.cell(row + from, column, mark),
  };
}
