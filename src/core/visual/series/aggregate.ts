import type { Context } from '../../base/context.js';
import { withoutInfinities } from '../../base/numbers/extremes.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { encodeColumn } from '../../table/encode.js';
import type { Column } from '../../table/table.js';
import type { SeriesSpec } from './spec.js';

/** Any column as numbers to count: equal where its cells are, and NaN where they are missing. */
export const countable = (column: Column): Numbers =>
  column.type === 'text' ? encodeColumn(column).codes : withoutInfinities(column.values);

/** Whoever lists a category twice most likely means two things, as with the T of Tuesday and Thursday. */
export function warnOfRepeats({ categories, aggregate, tag }: SeriesSpec, context: Context): void {
  if (categories && !aggregate)
    context.warn(`<${tag}>: repeated categories are merged. To keep them apart, add aggregate="none".`);
}
