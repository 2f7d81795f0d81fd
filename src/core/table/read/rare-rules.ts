import type { Context } from '../../base/context.js';
import type { Dataset } from '../dataset.js';
import type { Column, TextColumn } from '../table.js';
import type { Reading } from './conventions.js';
import type { Cells, Frame, Grid } from './grid.js';
import type { ParseOptions } from './options.js';
import type { Mark } from './read-number.js';
import type { Time } from './read-time.js';

/** The reader's rules for what few files hold. A page loads them when one of its files calls for one. */
export interface RareRules {
  decodeAny(bytes: Uint8Array, options: ParseOptions, warnings: string[]): string;
  requireText(head: string): true;
  pickTable(grid: Grid, options: ParseOptions, warnings: string[]): Grid;
  realign(grid: Grid, text: string): Grid;
  transposed(grid: Grid, frame: Frame): Cells;
  keyedColumns(record: Record<string, unknown>): [name: string, cells: unknown[]][] | undefined;
  patternReader(pattern: string, locale?: string): (text: string) => Time | undefined;
  missingTest(list: string, findMark: () => Mark): (cell: unknown) => boolean;
  rereader(reading?: Reading): NonNullable<TextColumn['reread']>;
  textAsNumbers(dataset: Dataset, column: TextColumn): Column;
  hasReader(data: unknown, context: Context, changed: () => void): boolean;
  readByReader(data: unknown, options: ParseOptions): Dataset;
}

/** While `areMissed`, some data was read without them. It must not be drawn, but read again when they are here. */
export const rare: { rules?: RareRules; areMissed?: boolean } = {};

export function rareRules(): RareRules | undefined {
  rare.areMissed = !rare.rules;
  return rare.rules;
}
