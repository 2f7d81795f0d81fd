// The steps that a series' fields call for.
import { parseField, reference } from '../formula/lists.js';
import { summarizes } from '../formula/signatures.js';
import type { Step, Within } from './plan.js';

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
 * fields wait for the rows to be grouped. `names` are the dataset's: a column of exactly a field's name wins.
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
