import { isCount } from '../../base/numbers/aggregate.js';
import { quote } from '../../base/problem.js';
import type { Column } from '../../table/table.js';
import type { Series } from './series.js';

/** A series' values, which may be text only if they are counted. */
export function amountsOf({ spec, columns, rows }: Series): Column {
  const column = rows.pick(columns.y!);
  if (column.type === 'text' && !isCount(spec.aggregate)) {
    throw new Error(
      `<${spec.tag}>: column ${quote(column.name)} holds text. Name numbers with value="…", or use aggregate="count".`,
    );
  }
  return column;
}
