import type { Numbers } from '../numbers/arrays.js';
import { quote } from '../problem.js';
import { readNumber, readTime, typeColumn } from './cells.js';
import { createDataset, type Dataset } from './dataset.js';
import { columnLetters, readPath } from './fields.js';
import type { Column } from './table.js';

type List = ArrayLike<unknown>;

export const isList = (value: unknown): value is List => Array.isArray(value) || ArrayBuffer.isView(value);

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !(value instanceof Date);

function columnOfList(name: string, list: List, length: number, warnings: string[]): Column {
  if (ArrayBuffer.isView(list) && list.length === length && typeof list[0] === 'number') {
    // A fresh view of the same memory: nothing is copied, and summaries of earlier reads do not apply.
    return { name, type: 'number', values: (list as Numbers).subarray() };
  }
  return typeColumn(name, length, (i) => list[i], warnings);
}

export function datasetOfColumns(entries: [name: string, list: List][]): Dataset {
  const length = entries.reduce((longest, [, list]) => Math.max(longest, list.length), 0);
  return createDataset({
    length,
    names: entries.map(([name]) => name),
    warnings: entries
      .filter(([, list]) => list.length < length)
      .map(
        ([name, list]) => `Column ${quote(name)} has ${list.length} of ${length} values; the rest are gaps.`,
      ),
    columnAt: (index, warnings) => columnOfList(...entries[index], length, warnings),
    row: (index) => Object.fromEntries(entries.map(([name, list]) => [name, list[index]])),
  });
}

function datasetOfObjects(rows: List): Dataset {
  const { length } = rows;
  const keys = new Set<string>();
  // A sample names the columns; a key that only other rows have is still found when a field asks for it.
  const stride = Math.ceil(length / 500);
  for (let i = 0; i < length; i += stride) for (const key of Object.keys(rows[i] ?? {})) keys.add(key);
  const names = [...keys];
  const read = (name: string, path: string[], warnings: string[]): Column =>
    typeColumn(name, length, (i) => readPath(rows[i], path), warnings);
  return createDataset({
    length,
    names,
    columnAt: (index, warnings) => read(names[index], [names[index]], warnings),
    unlisted(field, warnings) {
      for (const path of [[field], field.trim().split('.')]) {
        for (let i = 0; i < length; i++) {
          if (readPath(rows[i], path) !== undefined) return read(field, path, warnings);
        }
      }
      return undefined;
    },
    row: (index) => rows[index],
  });
}

const isWord = (cell: unknown): boolean =>
  typeof cell === 'string' && isNaN(readNumber(cell)) && !readTime(cell);

function datasetOfArrays(rows: ArrayLike<List | undefined>, knownNames?: readonly string[]): Dataset {
  const top = Array.from(rows[0] ?? []);
  const hasHeader =
    !knownNames &&
    top.every((cell) => typeof cell === 'string') &&
    top.some((cell, at) => cell !== '' && isWord(cell) && !isWord(rows[1]?.[at]));
  const skip = +hasHeader;
  const length = rows.length - skip;
  let width = 0;
  for (let i = 0; i < rows.length; i++) width = Math.max(width, rows[i]?.length ?? 0);
  const given = hasHeader ? (top as string[]) : knownNames;
  const names = Array.from({ length: width }, (_, at) => given?.[at] || columnLetters(at));
  return {
    ...createDataset({
      length,
      names,
      columnAt: (at, warnings) => typeColumn(names[at], length, (i) => rows[i + skip]?.[at], warnings),
      row: (index) => rows[index + skip],
    }),
    header: hasHeader ? (top as string[]) : undefined,
    ragged: Array.from(rows).some((row) => row?.length !== width),
  };
}

/**
 * Reads an array of objects, arrays or numbers, or an object of columns. `knownNames` name the columns of
 * rows that have no names of their own, when they continue other data.
 */
export function datasetOfValues(data: unknown, knownNames?: readonly string[]): Dataset {
  if (isList(data)) {
    const sample: unknown = Array.prototype.find.call(data, (row) => row != null);
    if (isList(sample)) return datasetOfArrays(data as ArrayLike<List>, knownNames);
    if (isRecord(sample) || !data.length) return datasetOfObjects(data);
    return {
      ...datasetOfColumns([[knownNames?.at(-1) ?? 'y', data]]),
      literal: true,
      row: (index) => data[index],
    };
  }
  const columns = isRecord(data) ? Object.entries(data).filter(([, list]) => isList(list)) : [];
  if (!columns.length) {
    throw new Error('The data must be an array of rows, an object of columns, or CSV or JSON text.');
  }
  return datasetOfColumns(columns as [string, List][]);
}
