import type { Numbers } from '../../base/numbers/numbers.js';
import { quote, quoteAll } from '../../base/problem.js';
import { createDataset, type Dataset } from '../dataset.js';
import { readPath } from '../fields.js';
import type { Column } from '../table.js';
import { typeColumn } from './cells.js';
import type { Reading } from './conventions.js';
import { datasetOfGrid } from './grid-dataset.js';
import { gridOfArrays, range } from './grid.js';
import { limitColumns } from './limits.js';
import { rareRules } from './rare-rules.js';
import { survey } from './survey.js';
import { isRecord } from './texts.js';

type List = ArrayLike<unknown>;
type Fields = Record<string, unknown>;

export const isList = (value: unknown): value is List => Array.isArray(value) || ArrayBuffer.isView(value);

const firstOf = (list: List): unknown => Array.prototype.find.call(list, (item) => item != null);

export function datasetOfColumns(entries: [name: string, list: List][], options?: Reading): Dataset {
  limitColumns(entries.length);
  const length = entries.reduce((longest, [, list]) => Math.max(longest, list.length), 0);
  return createDataset({
    length,
    names: entries.map(([name]) => name),
    warnings: entries
      .filter(([, list]) => list.length < length)
      .map(
        ([name, list]) => `Column ${quote(name)} has ${list.length} of ${length} values; the rest are gaps.`,
      ),
    columnAt(index, warnings) {
      const [name, list] = entries[index];
      // A fresh view of the same memory: nothing is copied, and summaries of earlier reads do not apply.
      return ArrayBuffer.isView(list) &&
        !options?.missing &&
        options?.dateFormat !== 'unix' &&
        list.length === length &&
        typeof list[0] === 'number'
        ? { name, type: 'number', values: (list as Numbers).subarray() }
        : typeColumn(name, length, (i) => list[i], warnings, {
            ...options,
            leads: !index && entries.length > 1,
          });
    },
    row: (index) => Object.fromEntries(entries.map(([name, list]) => [name, list[index]])),
  });
}

function datasetOfObjects(rows: ArrayLike<Fields | undefined>, options: Reading): Dataset {
  const { length } = rows;
  const keys = new Set<string>();
  // Of a program's rows a sample names the columns; another key is still found when a field asks for it.
  const stride = options.isParsed ? 1 : Math.ceil(length / 500);
  for (let i = 0; i < length; i += stride) {
    if (isRecord(rows[i])) for (const key of Object.keys(rows[i]!)) keys.add(key);
    limitColumns(keys.size);
  }
  // Objects list keys such as 2024 first, wherever they were written.
  const names = [...keys].sort((a, b) => +/^\d+$/.test(a) - +/^\d+$/.test(b));
  const read = (name: string, cellAt: (position: number) => unknown, warnings: string[]): Column =>
    typeColumn(name, length, cellAt, warnings, { ...options, leads: name === names[0] && names.length > 1 });
  return createDataset({
    length,
    names,
    columnAt(index, warnings) {
      const name = names[index];
      const cell = rows[0]?.[name];
      // As text, [1, 500] would pass for one number.
      if (Array.isArray(cell) && (isRecord(cell[0]) || (cell.length > 1 && typeof cell[0] === 'number'))) {
        warnings.push(
          `Column ${quote(name)} holds a list in each row. To read the first, set path=${quote(`${options.path ?? ''}[0].${name}`)}.`,
        );
        return read(name, (i) => rows[i]?.[name] && `[${rows[i]![name]}]`, warnings);
      }
      const own = (i: number): unknown => (Object.hasOwn(rows[i] ?? {}, name) ? rows[i]![name] : undefined);
      return read(name, name in Object.prototype ? own : (i) => rows[i]?.[name], warnings);
    },
    unlisted(field, warnings) {
      for (const path of [[field], field.match(/[^.[\]]+/g)?.map((key) => key.trim()) ?? [field]]) {
        const cellAt = (i: number): unknown => readPath(rows[i], path);
        for (let i = 0; i < length; i++) if (cellAt(i) !== undefined) return read(field, cellAt, warnings);
      }
      return undefined;
    },
    row: (index) => rows[index],
  });
}

function datasetOfArrays(
  rows: ArrayLike<List | undefined>,
  options: Reading,
  knownNames?: readonly string[],
): Dataset {
  const grid = gridOfArrays(rows);
  let width = 0;
  for (let i = 0; i < rows.length; i++) width = Math.max(width, grid.widthOf(i));
  limitColumns(width);
  let start = options.headerRow ?? 0;
  const top = Array.isArray(rows[0]) ? (rows[0] as unknown[]) : [];
  const isText = (cell: unknown): boolean => typeof cell === 'string';
  if (options.headerRow === undefined && !knownNames && top.some(isText)) {
    const { look, hasValues } = survey(grid, options);
    const { isHeading, isDoubtful, clashes } = look(0);
    start = +(hasValues ? clashes > 0 || (isHeading && (!isDoubtful || rows.length > 1)) : top.every(isText));
  }
  const frame = {
    header: start ? start - 1 : undefined,
    rows: range(rows.length, start),
    columns: range(width),
  };
  const dataset = datasetOfGrid(grid, frame, options, [], knownNames);
  return options.transpose ? dataset : { ...dataset, options, row: (index) => rows[index + start] };
}

const listsIn = (record: Fields): [string, List][] =>
  Object.entries(record).filter(([, list]) => isList(list)) as [string, List][];

/** The paths to the tables that `find` sees in an object or in those within it. An empty one is the object itself. */
function tablesIn(record: Fields, find: (record: Fields) => string[][], depth = 4): string[][] {
  const found = find(record);
  if (!depth || found[0]?.length === 0) return found;
  return found.concat(
    Object.entries(record).flatMap(([key, inner]) =>
      isRecord(inner) && !isList(inner) ? tablesIn(inner, find, depth - 1).map((path) => [key, ...path]) : [],
    ),
  );
}

/** Arrays of rows, or failing those, objects of columns, or else objects of objects. */
const SHAPES: ((record: Fields) => string[][])[] = [
  (record) => listsIn(record).flatMap(([key, list]) => (isRecord(firstOf(list)) ? [[key]] : [])),
  (record) => (listsIn(record).length ? [[]] : []),
  (record) => (rareRules()?.keyedColumns(record) ? [[]] : []),
];

function datasetOfRecord(record: Fields, options: Reading): Dataset {
  const lists = listsIn(record);
  const { columns, index, data } = record;
  // pandas and many databases give the names apart from the rows.
  const names = Array.isArray(columns) && typeof columns[0] === 'string' ? (columns as string[]) : undefined;
  // Unless it only counts them, pandas' index holds the rows' dates or names.
  if (names && Array.isArray(index) && Array.isArray(data) && index.some((key, at) => key !== at)) {
    return datasetOfArrays(
      data.map((row, at) => [index[at]].concat(row)),
      options,
      ['index', ...names],
    );
  }
  const areColumns =
    !names &&
    lists.length > 1 &&
    lists.every(([, list]) => list.length === lists[0][1].length) &&
    lists.some(([, list]) => !isRecord(firstOf(list)));
  // JSON Lines with one line.
  const isRow = options.isParsed && Object.values(record).some((value) => typeof value === 'number');
  let paths: string[][] = areColumns ? [[]] : [];
  for (const find of SHAPES) if (!paths.length) paths = tablesIn(record, find);
  if (options.table && paths[options.table - 1]) paths = [paths[options.table - 1]];
  if (paths.length > 1) {
    throw new Error(
      `The data holds several tables. Choose one with path on <chart-data>: ${quoteAll(paths.map((path) => path.join('.')))}.`,
    );
  }
  if (paths[0]?.length) {
    const path = [options.path ?? [], paths[0]].flat().join('.');
    return datasetOfValues(readPath(record, paths[0]), names, { ...options, path });
  }
  if (paths.length) {
    // Beside lists, an object that is keyed by row numbers is a column too.
    const parts = Object.entries(record).filter(
      ([, part]) => !lists.length || isList(part) || (isRecord(part) && /^\d+$/.test(Object.keys(part)[0])),
    );
    return datasetOfColumns(
      (parts.length > lists.length && rareRules()?.keyedColumns(Object.fromEntries(parts))) || lists,
      options,
    );
  }
  if (isRow) return datasetOfObjects([record], options);
  const keys = Object.keys(record);
  throw new Error(
    `The data must be an array of rows, an object of columns, or CSV or JSON text${keys.length ? `, but has only the keys ${quoteAll(keys)}` : ''}.`,
  );
}

/**
 * Reads an array of objects, arrays or numbers, or an object of columns. `knownNames` name the columns of
 * rows that have no names of their own, when they continue other data. `isParsed` says that it was JSON text.
 */
export function datasetOfValues(
  data: unknown,
  knownNames?: readonly string[],
  options: Reading = {},
  isParsed?: boolean,
): Dataset {
  if (isParsed) options = { ...options, isParsed };
  if (data instanceof Set || data instanceof Map) data = [...data];
  const sample = isList(data) && firstOf(data);
  if (isList(sample)) return datasetOfArrays(data as ArrayLike<List>, options, knownNames);
  if (options.transpose) {
    const { names, length, row } = datasetOfValues(data, knownNames, { ...options, transpose: false });
    limitColumns(length);
    const rows = range(length).map((i) => names.map((name) => readPath(row(i), [name])));
    return datasetOfArrays([names, ...rows], { ...options, headerRow: 1 });
  }
  if (!isList(data)) return datasetOfRecord(isRecord(data) ? data : {}, options);
  const list = data;
  if (isRecord(sample) && Array.isArray(list[1]) && isRecord(list[1][0])) {
    throw new Error('The rows seem to be the second item of the array. Set path="1" on <chart-data>.');
  }
  if (isRecord(sample) || !list.length) return datasetOfObjects(list as ArrayLike<Fields>, options);
  return {
    ...datasetOfColumns([[knownNames?.at(-1) ?? 'y', list]], options),
    literal: true,
    row: (index) => list[index],
  };
}
