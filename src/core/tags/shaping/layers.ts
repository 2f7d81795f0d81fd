import type { Dataset } from '../../table/dataset.js';
import { parseField } from '../../table/formula/lists.js';
import type { Scope } from '../scope.js';
import { pooled, run } from './stages.js';

/** A table in which each of some fields that is a formula can be found. Nothing while it waits; throws what is wrong. */
export function shapeFields(source: Dataset, fields: unknown[], scope: Scope): Dataset | undefined {
  const columns = [...new Set(fields)].flatMap((field) =>
    typeof field === 'string' && field[0] === '=' && !source.column(field) ? parseField(field) : [],
  );
  const step = pooled({ type: 'derive', columns, within: { by: [], order: [] } }, scope);
  return columns.length ? run({ source, steps: [step] }, scope) : source;
}
