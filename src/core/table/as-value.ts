import type { Dataset } from './dataset.js';
import { rareRules } from './read/rare-rules.js';
import type { Column } from './table.js';

/** A column that is bound as a value: text such as 5K or 12:30 becomes numbers. */
export const asValue = (dataset: Dataset, column: Column): Column =>
  (column.type === 'text' &&
    /\d/.test(column.values.slice(0, 100).join()) &&
    rareRules()?.textAsNumbers(dataset, column)) ||
  column;
