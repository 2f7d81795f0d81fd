import type { Context } from '../../base/context.js';
import type { Unit } from '../../base/format/tokens.js';
import { isCount } from '../../base/numbers/aggregate.js';
import { unitOf } from '../scale/unit-code.js';
import type { Series } from './series.js';

/** The unit that a series' values were written with. A count of them has none. */
export const unitOfValues = ({ columns, spec }: Series, context: Context): Unit | undefined =>
  isCount(spec.aggregate) ? undefined : unitOf(columns.y, context);
