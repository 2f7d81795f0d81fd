// The steps that make one row of many: group and pivot.
import { lazy } from '../../base/cache.js';
import { enforceLimit, MAX_POINTS } from '../../base/limits.js';
import { tabulate } from '../../base/numbers/arrays.js';
import { quote } from '../../base/problem.js';
import { asValue } from '../as-value.js';
import type { Dataset } from '../dataset.js';
import { findColumn } from '../fields.js';
import { columnOf, vectorOf } from '../formula/columns.js';
import { asText } from '../formula/convert.js';
import { evaluate, type Scope } from '../formula/evaluate.js';
import { groupsOf } from '../formula/groups.js';
import { reference, resolveNamed } from '../formula/lists.js';
import { summarizes } from '../formula/signatures.js';
import type { Environment } from '../formula/site.js';
import { summarize } from '../formula/summaries.js';
import { unitOfFormula, withUnit } from '../formula/units.js';
import { cellAt, like, pickRows, spread, type Vector } from '../formula/vector.js';
import type { Partition } from '../formula/windows.js';
import type { Column } from '../table.js';
import { limitColumns } from '../read/limits.js';
import { nodesIn, type GroupStep, type PivotStep } from './plan.js';
import { nameOf, partitionOf, Reader, type Run } from './reader.js';
import { Made, Picked, Widened } from './views.js';

/** A scope with a row for each group. It sees `vectors`, by `names` or `fields`, as they are added to. */
function overGroups(
  rows: Scope,
  groups: Partition,
  vectors: Vector[],
  names: string[],
  fields: (string | undefined)[] = [],
): Scope {
  const { length } = groups.firsts;
  return {
    ...rows,
    length,
    names,
    field: (name) => vectors[fields.indexOf(name)] ?? vectors[findColumn(names, name, [])],
    identify: (row) => row,
    partition: lazy(() => partitionOf([], length)),
    members: { ...rows, partition: () => groups },
  };
}

function requireDistinct(names: string[], fix: string): void {
  limitColumns(names.length);
  const seen = new Set<string>();
  const repeat = names.find((name) => seen.size === seen.add(name).size);
  if (repeat !== undefined) throw new Error(`Two columns would be named ${quote(repeat)}. ${fix}`);
}

export function runGroup(step: GroupStep, source: Dataset, environment: Environment): Run {
  const { compute, within } = step;
  const by = resolveNamed(step.by, source.names);
  const reader = new Reader(source, environment, within);
  const given = reader.next();
  const rows: Scope = {
    ...given,
    field: (name) =>
      compute.some(({ reads }) => reads === name)
        ? vectorOf(asValue(source, source.column(name)!), environment.timeZone)
        : given.field(name),
  };
  const keys = by.map(({ formula }) => evaluate(formula, rows));
  const groups = partitionOf(keys, rows.length);
  const all = [...by, ...compute];
  const names = all.map((named) => nameOf(named, source));
  const fields = all.map(({ field }) => field);
  requireDistinct(
    names.filter((_, at) => !fields[at]),
    'Name one with "as".',
  );
  const vectors = keys.map((key) => pickRows(key, groups.firsts));
  const scope = reader.partition(overGroups(rows, groups, vectors, names, fields));
  for (const { formula } of compute) vectors.push(evaluate(formula, scope, names[vectors.length]));
  const columns = vectors.map((vector, at) => columnOf(names[at], vector, scope.length));
  const inRows = (name: string): Column | undefined => source.column(name);
  const inGroups = (name: string): Column | undefined =>
    columns[fields.indexOf(name)] ?? columns[findColumn(names, name, [])];
  all.forEach(({ formula }, at) =>
    withUnit(columns[at], unitOfFormula(formula, at < by.length ? inRows : inGroups, inRows)),
  );
  if (step.keepsFirst) return { dataset: withFirstRows(step, reader, groups, columns) };
  return { dataset: new Made(source, scope.length, columns, () => reader.warnings, fields) };
}

/** The first row of each group that has a place, with the group's results. `columns` are its keys, then those. */
function withFirstRows(
  step: GroupStep,
  reader: Reader,
  { ids, firsts }: Partition,
  columns: Column[],
): Dataset {
  const { by, compute, needs = [] } = step;
  const { source, warnings } = reader;
  const needed = columns.filter((_, at) => needs.includes(by[at]?.field as string));
  const isPlaced = (id: number): boolean => needed.every(({ values }) => values[id] || values[id] === 0);
  const placed = tabulate(firsts.length, (id) => id).filter(isPlaced);
  if (placed.length < firsts.length) {
    const names = needed.map(({ name }) => quote(name)).join(' or ');
    const lost = (ids as Uint32Array).reduce((count, id) => count + +!isPlaced(id), 0);
    warnings.add(`${lost} of ${ids.length} rows have no ${names} to plot, and are left out.`);
  }
  const rows = new Picked(
    source,
    tabulate(source.length && placed.length, (at) => source.first + firsts[placed[at]]),
  );
  const results = new Picked(
    new Made(
      source,
      firsts.length,
      columns,
      () => warnings,
      [...by, ...compute].map(({ field }) => field),
    ),
    placed,
  );
  const added = compute.map(({ field }, at) => ({
    name: columns[by.length + at].name,
    field,
    column: lazy(() => ({ ...results.column(field!)!, field })),
  }));
  return new Widened(rows, added, () => warnings);
}

export function runPivot(step: PivotStep, source: Dataset, environment: Environment): Run {
  const reader = new Reader(source, environment);
  const rows = reader.next();
  const { length } = rows;
  const heads = asText(evaluate(step.names, rows), environment.timeZone);
  const used = new Set(
    [step.names, step.values].flatMap((formula) =>
      source.names.includes(formula.text)
        ? formula.text
        : nodesIn(formula).map((node) => node.type === 'field' && source.column(node.name)?.name),
    ),
  );
  const others = source.names.filter((name) => !used.has(name));
  const by = resolveNamed(step.by ?? others.map((name) => ({ formula: reference(name) })), source.names);
  const keys = by.map(({ formula }) => evaluate(formula, rows));
  const lines = groupsOf(keys, length);
  const height = length && lines.firsts.length;
  const kinds = groupsOf([heads], length);
  const titles = Array.from(kinds.firsts, (row) => `${cellAt(heads, row) || ''}`);
  const names = by.map((named) => nameOf(named, source));
  requireDistinct(
    [...names, ...titles.filter(Boolean)],
    'Give <chart-pivot> other names, or choose its rows with by.',
  );
  enforceLimit(height * titles.length, MAX_POINTS, 'cells from <chart-pivot>');

  const cells = partitionOf([...keys, heads], length);
  let merged: Vector;
  if (summarizes(step.values.root) && !used.has(step.values.text)) {
    merged = evaluate(step.values, overGroups(rows, cells, [], []));
  } else {
    const values = evaluate(step.values, rows);
    const adds = values.type === 'number';
    merged = summarize(adds ? 'sum' : 'first', [values], cells);
    if (cells.firsts.length < length)
      rows.warn(
        `<chart-pivot> found several rows for one cell, and took ${adds ? 'their sum' : 'the first'}. Choose with a summary, such as values="${adds ? 'sum' : 'first'}(${step.values.text})".`,
      );
  }
  const grid = titles.map(() => new Float64Array(height).fill(NaN));
  const values = spread(merged, cells.firsts.length);
  cells.firsts.forEach((row, cell) => (grid[kinds.ids[row]][lines.ids[row]] = values[cell]));
  if (titles.includes('')) rows.warn(`<chart-pivot> left out the rows with no ${quote(step.names.text)}.`);
  const unit = unitOfFormula(step.values, (name) => source.column(name));
  const columns = [
    ...keys.map((key, at) => columnOf(names[at], pickRows(key, lines.firsts), height)),
    ...titles.flatMap((title, at) =>
      title ? withUnit(columnOf(title, like(merged, grid[at]), height), unit) : [],
    ),
  ];
  return { dataset: new Made(source, height, columns, () => reader.warnings) };
}
