// The steps that keep their source's rows: filter, derive and sort.
import { lowerBound } from '../../base/numbers/arrays.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import type { Dataset } from '../dataset.js';
import { columnOf } from '../formula/columns.js';
import { evaluate, type Scope } from '../formula/evaluate.js';
import { orderOf } from '../formula/groups.js';
import { looksOnlyBack } from '../formula/signatures.js';
import type { Lookup } from '../formula/lookup.js';
import type { Environment } from '../formula/site.js';
import { unitOfFormula, withUnit } from '../formula/units.js';
import { rowsOf } from '../formula/vector.js';
import type { Column } from '../table.js';
import { nodesIn, type DeriveStep, type FilterStep, type SortStep, type Step, type Within } from './plan.js';
import { nameOf, Reader, sortValues, type Run } from './reader.js';
import { Picked, Tail, Widened, type Added } from './views.js';

/** The indices of the rows whose test is 1. */
function indicesWhere([table, codes]: Lookup, first: number): Numbers {
  const { length } = codes ?? table;
  const indices = first ? new Float64Array(length) : new Uint32Array(length);
  let count = 0;
  // Each index is written, and overwritten unless it passes: there is no branch to guess wrong.
  for (let i = 0; i < length; i++) {
    indices[count] = first + i;
    count += +(table[codes ? codes[i] : i] === 1);
  }
  return count < length / 4 ? indices.slice(0, count) : indices.subarray(0, count);
}

const canExtend = (step: Step): boolean => nodesIn(step).every(looksOnlyBack);

export function runFilter(step: FilterStep, source: Dataset, environment: Environment): Run {
  const reader = new Reader(source, environment);
  const passing = (): Numbers => {
    const start = reader.end;
    const scope = reader.next();
    return indicesWhere(rowsOf(evaluate(step.where, scope, true), scope.length), start);
  };
  const dataset = new Picked(source, passing(), () => reader.warnings);
  const extend = (): boolean => {
    const added = passing();
    if (!reader.isBroken) dataset.extend(added, lowerBound(dataset.indices, source.first));
    return !reader.isBroken;
  };
  return { dataset, extend: canExtend(step) ? extend : undefined };
}

/** Adds the columns that `compute` makes of some rows. */
export function runAdding(
  source: Dataset,
  environment: Environment,
  heads: Omit<Added, 'column'>[],
  compute: (scope: Scope) => Column[],
  isExtendable: boolean,
  within?: Within,
): Run {
  const reader = new Reader(source, environment, within);
  const tails = compute(reader.next()).map((column, at) => {
    const { field } = heads[at];
    return new Tail(field ? Object.assign(column, { field }) : column);
  });
  const added = heads.map((head, at) => ({ ...head, column: () => tails[at].column }));
  const dataset = new Widened(source, added, () => reader.warnings);
  const extend = (): boolean => {
    const columns = compute(reader.next());
    if (reader.isBroken || !tails.every((tail, at) => tail.extend(columns[at], source.length))) return false;
    dataset.first = source.first;
    dataset.length = source.length;
    return true;
  };
  return { dataset, extend: isExtendable ? extend : undefined };
}

export function runDerive(step: DeriveStep, source: Dataset, environment: Environment): Run {
  const heads = step.columns.map((named) => ({ name: nameOf(named, source), field: named.field }));
  const compute = (scope: Scope): Column[] =>
    heads.map(({ name }, at) => {
      const { formula } = step.columns[at];
      const column = columnOf(name, evaluate(formula, scope, name), scope.length);
      return withUnit(
        column,
        unitOfFormula(formula, (field) => source.column(field)),
      );
    });
  return runAdding(source, environment, heads, compute, canExtend(step), step.within);
}

export function runSort({ by, limit = Infinity }: SortStep, source: Dataset, environment: Environment): Run {
  const reader = new Reader(source, environment);
  const order = orderOf(sortValues(by, reader.next()));
  const { first, length } = source;
  const indices = new Float64Array(Math.min(limit, length));
  for (let i = 0; i < indices.length; i++) indices[i] = first + (order ? order[i] : i);
  return { dataset: new Picked(source, indices, () => reader.warnings) };
}
