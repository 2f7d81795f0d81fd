import { dsvFormat } from 'd3-dsv';
import { typeColumn } from './cells.js';
import { datasetOfTable, type Converter, type Dataset } from './dataset.js';
import { datasetOfValues } from './from-values.js';
import type { Table } from './table.js';

declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

export interface ParseOptions {
  delimiter?: string;
  locale?: string;
}

function parseDelimited(text: string, { delimiter }: ParseOptions): Table {
  const lines = dsvFormat(delimiter ?? (/^[^,\n]*\t/.test(text) ? '\t' : ',')).parseRows(text);
  const [header = [], ...rows] = lines.filter((cells) => cells.some((cell) => cell.trim()));
  const warnings: string[] = [];
  const columns = header.map((name, at) =>
    typeColumn(name.trim(), rows.length, (i) => rows[i][at], warnings),
  );
  return { length: rows.length, columns, warnings };
}

/** Reads a file or inline text. JSON rows are kept, so that dotted paths can reach into them. */
export function parseDataset(
  input: string | Uint8Array,
  options: ParseOptions = {},
  convert?: Converter,
): Dataset {
  const text = (typeof input === 'string' ? input : new TextDecoder().decode(input)).trim();
  if (!/^[[{]/.test(text)) return datasetOfTable(parseDelimited(text, options));
  const value: unknown = JSON.parse(text);
  return convert?.(value) ?? datasetOfValues(value);
}

/** Reads CSV, TSV or JSON into typed columns. Throws an `Error` that names the cause. */
export function parseTable(input: string | Uint8Array, options?: ParseOptions): Table {
  const { length, names, column, warnings } = parseDataset(input, options);
  return { length, columns: names.map((name) => column(name)!), warnings };
}
