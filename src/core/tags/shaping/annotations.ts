import { tokenText } from '../../base/format/tokens.js';
import type { Dataset } from '../../table/dataset.js';
import { parseField } from '../../table/formula/lists.js';
import { isConstant, summarizes } from '../../table/formula/signatures.js';
import { datasetOfValues } from '../../table/read/from-values.js';
import { cellText, type Column } from '../../table/table.js';
import { isYear } from '../../visual/scale/number-scale.js';
import type { AxisValue } from '../../visual/scale/scale.js';
import type { Scope } from '../scope.js';
import { shapeFields } from './layers.js';
import { pooled, run } from './stages.js';

const MAX_ANNOTATIONS = 1000;

let oneRow: Dataset | undefined;

/** A cell as it would be written in an attribute. */
function valueAt(column: Column, row: number): AxisValue | undefined {
  const text = cellText(column, row);
  if (!text || column.type === 'text') return text || undefined;
  const value = column.values[row];
  if (column.type === 'time') return column.zoned && !column.zoneless?.[row] ? new Date(value) : text;
  // A time axis takes the text of a year, and a number for milliseconds.
  return isYear(value) ? text : value;
}

function textAt(column: Column, row: number, { context }: Scope): string {
  if (column.type === 'text' || isYear(column.values[row])) return cellText(column, row);
  const zone = column.zoned ? context.timeZone : 'UTC';
  return tokenText({ value: column.values[row], time: column.type === 'time', zone }, context);
}

/**
 * The values of an annotation's formulas, given as pairs of attribute and text: one set for each row, without
 * repeats. There are none while the rows are on their way. Throws what is wrong.
 */
export function annotationRows(
  formulas: [name: string, field: string][],
  read: () => Dataset | null | undefined,
  scope: Scope,
): Record<string, AxisValue | undefined>[] {
  const fields = [...new Set(formulas.map(([, field]) => field))];
  const compute = fields.map(parseField);
  const roots = compute.map(({ formula }) => formula.root);
  const source = roots.every(isConstant) ? (oneRow ??= datasetOfValues([0])) : read();
  if (source === undefined)
    throw new Error(
      '<chart-annotation> has no rows for its formulas. Give src or data to it, or to the chart.',
    );
  // To count a server's rows would fetch them.
  if (!source || !(source.remote || source.length)) return [];
  const table = roots.every(summarizes)
    ? run({ source, steps: [pooled({ type: 'group', by: [], compute }, scope)] }, scope)
    : shapeFields(source, fields, scope);
  if (!table) return [];
  const columns = formulas.map(([, field]) => table.column(field)!);
  const rows = new Map<string, number>();
  for (let row = 0; row < table.length; row++) {
    if (row && columns.every(({ values }) => Object.is(values[row], values[row - 1]))) continue;
    if (rows.set(columns.map(({ values }) => values[row]).join('\0'), row).size > MAX_ANNOTATIONS)
      throw new Error(
        `<chart-annotation> has over ${MAX_ANNOTATIONS} rows. Give it a filter, or use a series.`,
      );
  }
  table.warnings.forEach(scope.context.warn);
  return Array.from(rows.values(), (row) =>
    Object.fromEntries(
      formulas.map(([name], at) => [name, (name === 'label' ? textAt : valueAt)(columns[at], row, scope)]),
    ),
  );
}
