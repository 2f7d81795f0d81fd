import { lazy } from '../../base/cache.js';
import { tabulate } from '../../base/numbers/arrays.js';
import { standIn } from '../../base/numbers/counting.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { typeColumn } from '../../table/read/cells.js';
import { createDataset, type Dataset } from '../../table/dataset.js';
import { isList } from '../../table/read/from-values.js';
import { rareRules } from '../../table/read/rare-rules.js';
import type { Column } from '../../table/table.js';
import { quote } from '../../base/problem.js';
import { isYear } from '../../visual/scale/number-scale.js';

export const MAX_SIDE = 4096;

export function enforceSide(...sides: number[]): void {
  if (Math.max(...sides) > MAX_SIDE) throw new Error('Too many points: a surface is at most 4,096 × 4,096.');
}

const isUnnamed = (name: string): boolean => /^(\$[A-Z]+)?$/.test(name);

/** The x or y of `length` cells in rows of `width`: copies of the headers, or else numbers from `first` on. */
function spread(name: 'x' | 'y', length: number, width: number, first: number, headers?: Column): Column {
  const Cells = !headers && first + MAX_SIDE < 2 ** 16 ? Uint16Array : Float64Array;
  const values = headers?.type === 'text' ? Array<string>(length) : new Cells(length);
  const headerAt = (at: number): never => (headers ? headers.values[at] : first + at) as never;
  if (name === 'y') for (let i = 0; i < length; i += width) values.fill(headerAt(i / width), i, i + width);
  else {
    for (let i = 0; i < Math.min(width, length); i++) values[i] = headerAt(i);
    for (let i = width; i < length; i += width) values.copyWithin(i, 0, width);
  }
  return { type: 'number', ...headers, name, values, zoneless: undefined } as Column;
}

/** As `spread`, with numbers that are not written out until something needs them so. */
function spreadLazily(...given: Parameters<typeof spread>): Column {
  const [name, length, width, first, headers] = given;
  if (headers?.type === 'text') return spread(...given);
  const side = headers?.values ?? tabulate(name === 'x' ? width : length / width, (at) => first + at);
  const valueAt = (index: number): number => side[name === 'x' ? index % width : Math.floor(index / width)];
  const values = standIn(length, valueAt, { side, stored: lazy(() => spread(...given).values as Numbers) });
  return { type: 'number', ...headers, name, values, zoneless: undefined } as Column;
}

const holdsYears = ({ values }: Column): boolean => (values as Float64Array).every(isYear);

function heightsOf(column: Column): Numbers {
  if (column.type !== 'text') return column.values;
  throw new Error(
    `Column ${quote(column.name)} of the matrix holds text, such as ${quote(column.values.find(Boolean))}. ` +
      'If the data is rows, name its fields with x, y and z.',
  );
}

function requireEvenRows(matrix: Dataset): void {
  const lengths = Array.from({ length: matrix.length }, (_, row) => matrix.row(matrix.first + row)).map(
    (row) => (isList(row) ? row.length : 0),
  );
  const odd = lengths.findIndex((length) => length !== lengths[0]);
  if (odd < 0 && !matrix.ragged) return;
  const where = odd < 0 ? '' : ` (row 1 has ${lengths[0]} values, row ${odd + 1} has ${lengths[odd]})`;
  throw new Error(
    `The rows of the matrix differ in length${where}. Write a missing height as null, or as an empty cell.`,
  );
}

/** Copies a row's cells from `skip` on, and tells whether all were numbers or missing. */
function copyRow(row: ArrayLike<unknown>, skip: number, heights: Float64Array, at: number): boolean {
  for (let x = skip; x < row.length; x++) {
    const cell = row[x] ?? NaN;
    if (typeof cell !== 'number') return false;
    heights[at++] = cell;
  }
  return true;
}

/**
 * Reads a program's arrays of numbers row by row, with no columns in between. False for cells that need
 * more thought: text, dates, or a file's, which may have a number that stands for none.
 */
function copyRows({ options, length, row }: Dataset, skip: number, heights: Float64Array): boolean {
  if (!options || options.isParsed || options.dateFormat || /\d,\d/.test(options.missing!)) return false;
  for (let y = 0; y < length; y++)
    if (!copyRow(row(y) as ArrayLike<unknown>, skip, heights, (y * heights.length) / length)) return false;
  const isMissing = options.missing && rareRules()?.missingTest(options.missing, () => 0);
  if (isMissing) for (let i = 0; i < heights.length; i++) if (isMissing(heights[i])) heights[i] = NaN;
  return true;
}

function copyColumns(matrix: Dataset, skip: number, heights: Float64Array): void {
  const columns = matrix.names.slice(skip).map((name) => heightsOf(matrix.column(name)!));
  const width = columns.length;
  // A few rows at a time, which stay in the processor's cache.
  for (let top = 0; top < heights.length / width; top += 16)
    for (let x = 0; x < width; x++) {
      const values = columns[x];
      for (let y = top; y < top + 16 && y < values.length; y++) heights[y * width + x] = values[y];
    }
}

/**
 * A matrix of heights as rows of x, y and z, cell by cell. With `rowLength`, one flat list is the matrix.
 * `isLazy` suits a reader that does not go through x and y.
 */
export function rowsOfMatrix(matrix: Dataset, rowLength?: number, isLazy = false): Dataset {
  const { names, header = names, first, warnings } = matrix;
  const columnAt = (index: number): Column => matrix.column(names[index])!;
  let width = rowLength ?? names.length;
  let heights: Numbers;
  let across: Column | undefined;
  let down: Column | undefined;
  if (rowLength) {
    enforceSide(width, matrix.length / width);
    if (matrix.length % width) {
      throw new Error(`${matrix.length} heights do not make whole rows of ${width}. Check row-length.`);
    }
    heights = heightsOf(columnAt(names.length - 1));
  } else {
    const headers = (from: number, to = names.length): Column =>
      typeColumn('x', to - from, (i) => header[from + i], []);
    const hasHeader = !names.every(isUnnamed);
    // Row headers that are numbers show by their corner (blank, "y\\x", or a word before numbers), or as years.
    const hasCorner = (): boolean =>
      /^\$A$|\\/.test(names[0]) ||
      (headers(1).type !== 'text' && headers(0, 1).type === 'text') ||
      (holdsYears(columnAt(0)) && !holdsYears(columnAt(width - 1)));
    const skip = +(columnAt(0).type !== 'number' || (hasHeader && hasCorner()));
    enforceSide((width -= skip), matrix.length);
    if (!width)
      throw new Error('The heights are one flat list. Give a list for each row, or set row-length.');
    requireEvenRows(matrix);
    if (skip) down = columnAt(0);
    if (hasHeader) across = headers(skip);
    heights = new Float64Array(width * matrix.length);
    if (hasHeader || !copyRows(matrix, skip, heights)) copyColumns(matrix, skip, heights);
  }
  const { length } = heights;
  const firstRow = down ? 0 : Math.floor(first / (rowLength ?? 1));
  const columnOf = isLazy ? spreadLazily : spread;
  const columns: Column[] = [
    columnOf('x', length, width, 0, across),
    columnOf('y', length, width, firstRow, down),
    { name: 'z', type: 'number', values: heights },
  ];
  return {
    ...createDataset({ length, names: ['x', 'y', 'z'], warnings, columnAt: (index) => columns[index] }),
    literal: true,
  };
}
