import type { Column } from '../../table/table.js';
import type { Rows } from './rows.js';

/** The rows of a series that a link has filtered out altogether. */
export const NO_ROWS: Rows = {
  length: 0,
  dropped: 0,
  indexAt: () => NaN,
  positionOf: () => -1,
  pick: (column) => ({ ...column, values: column.values.slice(0, 0) }) as Column,
};
