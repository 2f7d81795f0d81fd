import { lazy } from '../../base/cache.js';
import { createDataset, type Dataset } from '../dataset.js';
import { columnLetters, withoutSign } from '../fields.js';
import type { Column } from '../table.js';
import { typing } from './cells.js';
import { markVotes, type Reading } from './conventions.js';
import type { Cells, Frame, Grid } from './grid.js';
import { limitColumns } from './limits.js';
import { rareRules } from './rare-rules.js';
import { textOfCell } from './texts.js';
import { finish, type Work } from './work.js';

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

/** `knownNames` name the columns when there is no header. */
export function datasetOfGrid(
  grid: Grid,
  frame: Frame,
  options: Reading,
  warnings: string[] = [],
  knownNames?: readonly string[],
): Dataset {
  const { rows, columns } = frame;
  const { length, cell, where, top, places }: Cells = (options.transpose &&
    rareRules()?.transposed(grid, frame)) || {
    length: rows.length,
    cell: (i, at, mark) => grid.cell(rows[i], columns[at], mark),
    where: (i) => `${grid.unit} ${grid.lineOf(rows[i])}`,
    top: frame.header === undefined ? undefined : columns.map((column) => grid.cell(frame.header!, column)),
    places: columns,
  };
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
  const typed: [Column, string[]][] = [];
  function* typeAhead(at: number): Work<[Column, string[]]> {
    const found: string[] = [];
    const reading = { ...options, lean, leads: !at && names.length > 1, where: (i: number) => where(i, at) };
    return (typed[at] ??= [
      yield* typing(names[at], length, (i, mark) => cell(i, at, mark), found, reading),
      found,
    ]);
  }
  const dataset = createDataset({
    length,
    names,
    places,
    warnings,
    columnAt(at, untold) {
      const [column, found] = finish(typeAhead(at));
      untold.push(...found);
      return column;
    },
  });
  let ragged = false;
  for (let i = 1; i < rows.length; i++) ragged ||= grid.widthOf(rows[i - 1]) !== grid.widthOf(rows[i]);
  return { ...dataset, header, ragged, typeAhead };
}
