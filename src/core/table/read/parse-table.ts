import { enforceLimit, MAX_POINTS } from '../../base/limits.js';
import type { Table } from '../table.js';
import { isList } from './from-values.js';
import type { ParseOptions } from './options.js';
import { parseDataset } from './parse-dataset.js';
import { supplyRareRules } from './supply-rare.js';

export type { ParseOptions };

/** Reads CSV, TSV, JSON or JSON Lines into typed columns; with `tagchart/readers`, also Excel, Arrow and Parquet. Throws an `Error` that names the cause. */
export function parseTable(input: string | Uint8Array, options?: ParseOptions): Table {
  if ((input as unknown) instanceof ArrayBuffer) input = new Uint8Array(input as Uint8Array);
  if (typeof input !== 'string' && (!isList(input) || Array.isArray(input))) {
    throw new Error('parseTable takes a string or a Uint8Array.');
  }
  supplyRareRules();
  const { length, names, column, warnings } = parseDataset(input, options ?? {});
  // A few wide rows among many short ones would take memory out of all proportion to the input.
  enforceLimit(length * names.length, Math.max(MAX_POINTS, input.length), 'empty cells');
  // A copy has its text read, if that was put off.
  const columns = names.map((name) => column(name)!).map((own) => (own.type === 'text' ? { ...own } : own));
  // The result is plain data, which a worker can post.
  for (const own of columns) {
    if (own.type === 'text') delete own.reread;
    else delete own.written;
  }
  return { length, columns, warnings };
}
