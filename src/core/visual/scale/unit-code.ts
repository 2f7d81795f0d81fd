import type { Context } from '../../base/context.js';
import type { Unit } from '../../base/format/tokens.js';
import { onDemand } from '../../base/on-demand.js';
import type { Column, NumericColumn } from '../../table/table.js';

export const unitCode = onDemand(() => import('./units.js'));

/** The unit that a column's numbers were written with. Only such a column loads the code. */
export const unitOf = (column: Column | undefined, context: Context): Unit | undefined => {
  const written = (column as NumericColumn | undefined)?.written;
  return written && context.need(unitCode)?.unitIn(written);
};
