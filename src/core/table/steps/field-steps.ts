// The steps that a series' fields call for.
import { parseField, reference } from '../formula/lists.js';
import { summarizes } from '../formula/signatures.js';
import type { Step, Within } from './plan.js';

/** Whether a series' field is worked out once for each group of rows, in place of `aggregate`. */
export const isSummaryField = (field: string): boolean => summarizes(parseField(field).formula.root);

/** The fields that place a series' rows. Each is a column's name or `=formula`. */
export interface Placing {
  facets?: string[];
  by?: string;
  x?: string;
}

/** Once a field has been worked out, it is a column that goes by the field's text. */
export const withinOf = ({ facets = [], by, x }: Placing): Within => ({
  by: facets.concat(by || []).map((field) => reference(field)),
  order: x ? [{ formula: reference(x), keepsText: true }] : [],
});

/**
 * The steps that work out a series' formulas for each row, after which `dataset.column(field)` finds them. Summary
 * fields are left for `summaryStep`. `names` are the dataset's: a column of exactly a field's name wins.
 */
export function fieldSteps(
  { facets, by, x }: Placing,
  others: readonly string[],
  names: readonly string[],
): Step[] {
  const stages: [fields: readonly (string | undefined)[], Placing][] = [
    [[by], { facets }],
    [[x], { facets, by }],
    [others.filter((field) => field !== by && field !== x), { facets, by, x }],
  ];
  return stages.flatMap(([fields, placing], stage): Step[] => {
    const columns = [...new Set(fields)]
      .flatMap((field) => (field?.startsWith('=') && !names.includes(field) ? parseField(field) : []))
      .filter(({ formula }) => stage < 2 || !summarizes(formula.root));
    return columns.length ? [{ type: 'derive', columns, within: withinOf(placing) }] : [];
  });
}

/** One row for each `by`, x and further key, with the summary fields. It follows `fieldSteps`, and any bins. */
export const summaryStep = (
  placing: Placing,
  fields: readonly string[],
  keys: readonly string[] = [],
): Step => ({
  type: 'group',
  by: [...new Set([placing.by, placing.x, ...keys])].flatMap((field) =>
    field ? { formula: reference(field), field } : [],
  ),
  compute: [...new Set(fields)].map(parseField),
  within: withinOf(placing),
});
