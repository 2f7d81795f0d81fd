import type { Context } from '../../base/context.js';
import { createDataset, type Dataset } from '../dataset.js';
import { signOf } from './binary.js';
import { typeColumn } from './cells.js';
import { datasetOfGrid } from './grid-dataset.js';
import { findFrame } from './layout.js';
import { limitSize } from './limits.js';
import type { ParseOptions } from './options.js';
import { shelf, type FileReader, type Format } from './shelf.js';
import { pickTable } from './stacked.js';

function formatOf(data: unknown): Format {
  const [, isZip, isParquet, isOld] = signOf(data)!;
  if (isOld)
    throw new Error('This Excel workbook is an .xls or has a password. Save it as plain .xlsx or CSV.');
  return isZip ? 'Excel' : isParquet ? 'Parquet' : 'Arrow';
}

function readerOf(format: Format): FileReader {
  const reader = shelf()[format];
  if (reader) return reader;
  throw new Error(
    `To read ${format === 'Excel' ? 'an .xlsx workbook' : format}, import "tagchart/readers" or add the script tagchart.readers.min.js. Or save it as CSV.`,
  );
}

/** Whether the data's reader is here. If not, the loader is asked for it; with no loader, that is an error. */
export function hasReader(data: unknown, context: Context, changed: () => void): boolean {
  const format = formatOf(data);
  const { [format]: reader, demand, waiting } = shelf();
  if (reader) return true;
  if (demand) return !!context.need(demand(format));
  waiting.add(changed);
  return !!readerOf(format);
}

export function readByReader(data: unknown, options: ParseOptions): Dataset {
  const bytes = data instanceof ArrayBuffer ? new Uint8Array(data) : (data as Uint8Array);
  limitSize(bytes.length);
  return readerOf(formatOf(data))(bytes, options, {
    createDataset,
    typeColumn,
    readGrid(all, reading, warnings) {
      const grid = pickTable(all, reading, warnings);
      return datasetOfGrid(grid, findFrame(grid, reading, warnings), reading, warnings);
    },
  });
}
