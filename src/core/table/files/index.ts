import { shelf } from '../read/shelf.js';
import { readArrow } from './arrow.js';
import { readExcel } from './excel.js';
import { readParquet } from './parquet.js';

/** Hands the readers to every copy of the kit, and to the charts that have already missed them. */
export function supplyReaders(): void {
  const { waiting } = Object.assign(shelf(), { Excel: readExcel, Arrow: readArrow, Parquet: readParquet });
  for (const changed of waiting) changed();
  waiting.clear();
}
