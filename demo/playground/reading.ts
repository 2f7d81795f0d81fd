// How the tags say that their data is to be read.
import type { ParseOptions } from '../../src/core/table/read/options.js';

/** The attributes of `<chart-data>` that belong to one file's way of writing. */
export const READING =
  'delimiter decimal date-format encoding header-row path missing table sheet transpose'.split(' ');

/** The attributes of a `<chart-data>`, as options for `parseTable`. */
export function readingOptions(data: Record<string, string | undefined>, locale?: string): ParseOptions {
  const headerRow = data['header-row'];
  return {
    locale: locale || undefined,
    delimiter: data.delimiter || undefined,
    decimal: (data.decimal || undefined) as ParseOptions['decimal'],
    dateFormat: data['date-format'] || undefined,
    encoding: data.encoding || undefined,
    path: data.path || undefined,
    headerRow: headerRow ? Number(headerRow) || 0 : undefined,
    missing: data.missing || undefined,
    table: Number(data.table) || undefined,
    sheet: data.sheet || undefined,
    transpose: data.transpose !== undefined && data.transpose !== 'false',
  };
}
