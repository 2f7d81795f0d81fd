import { enforceLimit, MAX_POINTS } from '../../base/limits.js';
import { quote, quoteAll } from '../../base/problem.js';
import type { Grid } from '../read/grid.js';
import type { FileReader } from '../read/shelf.js';
import { decoding, Refusal } from './faults.js';
import { applyMerges } from './merges.js';
import { readCells, type Row } from './sheet-cells.js';
import { openWorkbook, type Sheet, type Workbook } from './workbook.js';

/** A sheet with more XML than this is taken to hold cells, without a look. */
const SMALL_SHEET = 10_000;

const fold = (name: string): string => name.trim().toLowerCase();

/** The sheet of that name, or else of that number among the tabs; by default the first with cells. */
function pickSheet(book: Workbook, wanted: string | number | undefined, warnings: string[]): Sheet {
  const { sheets } = book;
  const tabs = sheets.filter(({ isHidden }) => !isHidden);
  const namesOf = (some: Sheet[]): string => quoteAll(some.map(({ name }) => name));
  if (wanted !== undefined) {
    const named = typeof wanted === 'string' && sheets.find(({ name }) => fold(name) === fold(wanted));
    const sheet = named || tabs[+wanted - 1];
    if (sheet) return sheet;
    throw new Refusal(`sheet=${quote(`${wanted}`)}: the workbook has only ${namesOf(sheets)}.`);
  }
  const filled = tabs.filter(({ size, xml }) => size > SMALL_SHEET || readCells(xml(), book).rows.length);
  if (filled.length > 1) {
    warnings.push(
      `The workbook has the sheets ${namesOf(filled)}, and only the first was read. Set sheet on <chart-data> to choose.`,
    );
  }
  return filled[0] ?? sheets[0];
}

/** The cells as the sheet's CSV export would hold them, but with numbers in full. */
const gridOf = (rows: Row[], width: number): Grid => ({
  length: rows.length,
  unit: 'Row',
  lineOf: (row) => rows[row]?.line,
  widthOf: () => width,
  cell(row, column, mark) {
    const cell = rows[row]?.cells[column];
    return mark === undefined ? cell?.toString() : cell;
  },
});

export const readExcel: FileReader = (bytes, options, rules) => {
  const warnings: string[] = [];
  const { headerRow } = options;
  const grid = decoding('Excel', () => {
    const book = openWorkbook(bytes);
    const { rows, merges, unworked } = readCells(pickSheet(book, options.sheet, warnings).xml(), book);
    if (unworked.length) {
      warnings.push(
        `${unworked.length} formula(s), the first in ${unworked[0]}, were saved with no result and are left as gaps. Open the workbook in a spreadsheet program, and save it.`,
      );
    }
    const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
    enforceLimit(rows.length * width, MAX_POINTS, 'cells');
    const merged = applyMerges(rows, merges, width, headerRow);
    return gridOf(headerRow ? merged.filter(({ line }) => line >= headerRow) : merged, width);
  });
  // People type these cells, so numbers that are text follow the page's language, as between tabs.
  return rules.readGrid(grid, { ...options, delimiter: '\t' }, warnings);
};
