// Where the readers of Excel, Arrow and Parquet meet the kit. They may come from another script, before or after it.
import type { OnDemand } from '../../base/on-demand.js';
import type { createDataset, Dataset } from '../dataset.js';
import type { typeColumn } from './cells.js';
import type { Grid } from './grid.js';
import type { ParseOptions } from './options.js';

export type Format = 'Excel' | 'Arrow' | 'Parquet';

/** The kit's own rules, so that a reader holds no second copy of them. */
export interface Rules {
  createDataset: typeof createDataset;
  typeColumn: typeof typeColumn;
  /** Finds and reads the table among cells, as in a CSV file. */
  readGrid(grid: Grid, options: ParseOptions, warnings: string[]): Dataset;
}

/** Only Arrow's is given anything but bytes. */
export type FileReader = (data: Uint8Array, options: ParseOptions, rules: Rules) => Dataset;

export interface Shelf extends Partial<Record<Format, FileReader>> {
  /** The loader's way to fetch a reader, which then is on the shelf. */
  demand?(format: Format): OnDemand<unknown>;
  /** What to call when readers arrive. */
  waiting: Set<() => void>;
}

export const shelf = (): Shelf =>
  ((globalThis as Record<symbol, Shelf>)[Symbol.for('tagchart.readers')] ??= { waiting: new Set() });
