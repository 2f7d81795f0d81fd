import type { Dataset } from '../../core/data/dataset.js';
import { datasetOfColumns, datasetOfValues, isList } from '../../core/data/from-values.js';
import { kebab } from '../../core/series/spec.js';
import { settingsOf } from '../base/attribute.js';
import type { ChartPoint } from './chart-point.js';

/** An element's text, with the line breaks that editors turn into `<br>` and `<p>` put back. */
export function textOf(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  const inner = Array.from(node.childNodes, textOf).join('');
  return /^(BR|P|DIV)$/.test(node.nodeName) ? `\n${inner}\n` : inner;
}

export const tableCells = (table: HTMLTableElement): string[][] =>
  Array.from(table.rows, (row) => Array.from(row.cells, (cell) => cell.textContent.trim()));

export const datasetOfCells = ([header = [], ...rows]: string[][]): Dataset =>
  datasetOfColumns(header.map((name, at) => [name, rows.map((row) => row[at])]));

export function datasetOfPoints(points: ChartPoint[]): Dataset {
  const rows = points.map((point) =>
    Object.fromEntries(Object.entries(settingsOf(point)).filter(([, value]) => value !== undefined)),
  );
  const dataset = datasetOfValues(rows);
  // A field may spell a point's attribute either way.
  const column: Dataset['column'] = (field) =>
    dataset.column(dataset.names.find((name) => kebab(name) === field) ?? field);
  return { ...dataset, column, literal: true };
}

const listOf = (given: unknown, separator: RegExp): ArrayLike<unknown> =>
  isList(given) ? given : String(given).trim().split(separator);

/** `values` take spaces or commas; `categories` take commas, or spaces when there is no comma. */
export function datasetOfLists(values: unknown, categories: unknown): Dataset {
  const y = listOf(values, /\s*,\s*|\s+/);
  const columns: [string, ArrayLike<unknown>][] = [['y', y]];
  if (categories !== undefined) {
    columns.unshift([
      'x',
      listOf(categories, /,/.test(String(categories)) || y.length < 2 ? /\s*,\s*/ : /\s+/),
    ]);
  }
  const dataset = datasetOfColumns(columns);
  // Categories are names even when they look like numbers or dates.
  const x = {
    name: 'x',
    type: 'text' as const,
    values: Array.from(y, (_, i) => String(columns[0][1][i] ?? '')),
  };
  const isNamed =
    categories !== undefined && (typeof categories === 'string' || !(columns[0][1][0] instanceof Date));
  return {
    ...dataset,
    literal: true,
    column: (field) => (field === 'x' && isNamed ? x : dataset.column(field)),
  };
}
