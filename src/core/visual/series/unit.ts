import { isCount } from '../../base/numbers/aggregate.js';
import type { NumericColumn } from '../../table/table.js';
import type { Series } from './series.js';

/** The unit that a series' values were written with. A count of them has none. */
export const unitOfValues = ({ columns, spec }: Series): string | undefined =>
  isCount(spec.aggregate) ? undefined : (columns.y as NumericColumn | undefined)?.unit;
