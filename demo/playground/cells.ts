// Data as plain cells that read the same on any page: for a <table>, or as CSV in place of a workbook.
import { parseTable, type ParseOptions } from '../../src/core/table/index.js';
import { looksLikeJson } from '../../src/core/table/read/json.js';
import { parseDataset } from '../../src/core/table/read/parse-dataset.js';
import { cellText, type Column, type Table } from '../../src/core/table/table.js';

const quoted = (cell: string): string =>
  /[",;|\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;

export const csvOf = (rows: string[][]): string =>
  rows.map((row) => row.map(quoted).join(',') || '""').join('\n');

/** Numbers as they were written, such as `$1,200`, if they read the same with a decimal point. */
function asWritten(column: Column): string[] | undefined {
  if (column.type !== 'number' || !column.written) return;
  const cells = Array.from(column.values, (_, at) => column.written![1](at) ?? '');
  const rows = [['row', 'cell'], ...cells.map((cell) => ['a', cell])];
  const again = parseTable(csvOf(rows), { delimiter: ',', decimal: '.', headerRow: 1 }).columns[1];
  return cells.every((_, at) => Object.is(again?.values[at], column.values[at])) ? cells : undefined;
}

function textsOf(column: Column): string[] {
  const isInstant = (at: number): unknown =>
    column.type === 'time' && column.zoned && !column.zoneless?.[at] && isFinite(column.values[at]);
  const plain = (_: unknown, at: number): string =>
    isInstant(at) ? new Date(column.values[at]).toJSON() : cellText(column, at);
  return asWritten(column) ?? Array.from({ length: column.values.length }, plain);
}

/** The names, then each row. Dates are ISO, and numbers have a decimal point. */
export function cellsOf({ columns, length }: Table): string[][] {
  const texts = columns.map(textsOf);
  const rows = Array.from({ length }, (_, at) => texts.map((cells) => cells[at]));
  return [columns.map((column) => column.name), ...rows];
}

/** JSON that is more than flat rows, such as GeoJSON, would lose something in a table. */
function isNested(data: string): boolean {
  if (!looksLikeJson(data)) return false;
  const rows: unknown = JSON.parse(data);
  const isFlat = (row: object): boolean => Object.values(row).every((cell) => Object(cell) !== cell);
  return !Array.isArray(rows) || !rows.every(isFlat);
}

/** The cells of pasted data, or nothing if a table cannot stand for it. */
export function cellsOfText(data: string, options: ParseOptions): string[][] | undefined {
  try {
    if (isNested(data)) return;
    // `parseTable` has the limits, but forgets how numbers were written.
    if (!parseTable(data, options).length) return;
    const { length, names, column } = parseDataset(data, options);
    return cellsOf({ length, columns: names.map((name) => column(name)!), warnings: [] });
  } catch {
    return;
  }
}
