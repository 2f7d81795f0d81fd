// The fast path for counts under a moving brush. Rows are counted once for each cell and each slice of the brushed
// field. A range then adds up whole slices, and looks only at the rows of the two that it cuts.
import { cached } from '../../base/cache.js';
import type { Pair } from '../../base/geometry.js';
import { Memo } from '../../base/memo.js';
import type { Dataset } from '../../table/dataset.js';
import { evaluate } from '../../table/formula/evaluate.js';
import { groupsOf, type Grouping } from '../../table/formula/groups.js';
import { codesFor, lookupOf, type Codes, type Lookup } from '../../table/formula/lookup.js';
import { calls } from '../../table/formula/signatures.js';
import { argsOf, type Formula, type Term } from '../../table/formula/tree.js';
import { cellAt, rowsOf, spread, type Vector } from '../../table/formula/vector.js';
import { binnedExtent } from '../../table/steps/bins.js';
import { inputsOf, nodesIn, type GroupStep, type Step } from '../../table/steps/plan.js';
import { Reader } from '../../table/steps/reader.js';
import { Picked, Widened } from '../../table/steps/views.js';
import type { Column } from '../../table/table.js';
import type { Scope } from '../scope.js';
import { run, type Plan } from '../shaping/stages.js';
import { namesMadeBy, type Choice } from './party.js';
import { columnsIn, isByRow } from './terms.js';

/** Fewer rows are filtered as fast as they are indexed. */
const LEAST_ROWS = 2000;
const MOST_CELLS = 2000;
const NO_ROW = 2 ** 30 - 1;

/** The count and the first row of each cell. */
type Tally = [counts: Int32Array, firsts: Int32Array];

/** Tallies the rows whose value lies in a range. */
type Counter = (from: number, to: number) => Tally;

const tallyOf = (size: number): Tally => [new Int32Array(size), new Int32Array(size).fill(NO_ROW)];

/** It never falls as the place rises, so a slice between those of two values lies wholly between them. */
const sliceAt = (place: number, count: number): number =>
  place < count ? (place > 0 ? place | 0 : 0) : count - 1;

/** Rows whose cell is `size` are left out. Rows that are missing in `counted` make a cell, but do not count. */
function counterOf(
  values: Float64Array,
  [least, most]: Pair,
  ids: Codes,
  size: number,
  counted?: Float64Array,
): Counter {
  // Thin slices leave few rows to read, but each has a count for every cell.
  const count = Math.max(512, Math.min(ids.length / 256, 1e5 / size)) | 0;
  const density = most > least ? count / (most - least) : 1;
  const [totals, earliest] = tallyOf(count * size);
  // A slice's rows are a chain, from its first row to each next one. −1 ends it.
  const heads = new Int32Array(count).fill(-1);
  const next = new Int32Array(ids.length);
  for (let row = ids.length; row--;) {
    const value = values[row];
    const id = ids[row];
    if (value !== value || id === size) continue;
    const slice = sliceAt((value - least) * density, count);
    next[row] = heads[slice];
    heads[slice] = earliest[slice * size + id] = row;
    if (!counted || !isNaN(counted[row])) totals[slice * size + id]++;
  }
  return (from, to) => {
    const [counts, firsts] = tallyOf(size);
    const [low, high] = [from, to].map((end) => sliceAt((end - least) * density, count));
    for (let at = (low + 1) * size; at < high * size; at += size)
      for (let id = 0; id < size; id++) {
        counts[id] += totals[at + id];
        firsts[id] = Math.min(firsts[id], earliest[at + id]);
      }
    for (const cut of new Set([low, high]))
      for (let row = heads[cut]; row >= 0; row = next[row]) {
        if (!(values[row] >= from && values[row] <= to)) continue;
        if (!counted || !isNaN(counted[row])) counts[ids[row]]++;
        firsts[ids[row]] = Math.min(firsts[ids[row]], row);
      }
    return [counts, firsts];
  };
}

/** The cells, with `size` for each row that fails a test. */
function passing(ids: Codes, size: number, [table, codes]: Lookup): Codes {
  const left = codesFor(size + 1, ids.length);
  for (let i = 0; i < ids.length; i++) left[i] = table[codes ? codes[i] : i] === 1 ? ids[i] : size;
  return left;
}

/** Whether a filter gives the same rows after a step as before it. */
const commutes = (step: Step, columns: string[]): boolean =>
  /^(filter|derive|bin|label)$/.test(step.type) &&
  nodesIn(step).every(isByRow) &&
  !namesMadeBy(step).some((name) => columns.some((own) => own.toLowerCase() === `${name}`.toLowerCase()));

const isCount = ({ compute: [only, ...more] }: GroupStep): boolean =>
  !!only && !more.length && calls(only.formula.root, 'count') && nodesIn(only).slice(1).every(isByRow);

/** The rows of each cell, and whether the cell has a place on the axes. */
type Cells = Grouping & { isPlaced(id: number): boolean };

type Memos = [Memo<Cells>, Memo<Counter | undefined>, Memo<Dataset>];

const memos = new WeakMap<Dataset, WeakMap<Step, Memos>>();

/** The table that a plan gives under some choices, if it only counts rows and one of them is a range. */
export function countQuickly(
  { source, steps }: Plan,
  placed: [Choice, number][],
  scope: Scope,
): Dataset | undefined {
  const end = steps.findIndex((step) => step.type === 'group' && step.keepsFirst);
  const merge = steps[end] as GroupStep | undefined;
  const choices = placed.map(([choice]) => choice);
  const moving = choices.findLast(({ span }) => span);
  const isSuited =
    merge &&
    moving &&
    !source.remote &&
    isCount(merge) &&
    !inputsOf([merge, ...choices.map(({ step }) => step)]).length &&
    placed.every(([{ step }, at]) =>
      steps.slice(at, end).every((own) => commutes(own, columnsIn(step.where.root))),
    );
  const table = isSuited && run({ source, steps: steps.slice(0, end) }, scope);
  if (!table || table.length < LEAST_ROWS) return undefined;

  const { context } = scope;
  const { first, length } = table;
  const { subject, from, to, type, zoned } = moving.span!;
  const others = choices.filter((choice) => choice !== moving);
  const valuesOf = (formula: Formula, use?: true): Vector =>
    evaluate(formula, new Reader(table, context).next(), use);
  const termValues = (root: Term): Vector => valuesOf({ text: moving.step.where.text, root });
  const [cellMemo, counterMemo, resultMemo] = cached(
    cached(memos, table, () => new WeakMap<Step, Memos>()),
    merge,
    (): Memos => [new Memo(), new Memo(), new Memo()],
  );
  const cells = cellMemo.get([first, length, context.timeZone], () => {
    const keys = merge.by.map(({ formula }) => valuesOf(formula));
    const needed = keys.filter((_, at) => merge.needs?.includes(merge.by[at].field!));
    const groups = groupsOf(keys, length);
    return {
      ...groups,
      isPlaced: (id) => needed.every((key) => !Object.is(cellAt(key, groups.firsts[id]), NaN)),
    };
  });
  const [{ formula, name, field }] = merge.compute;
  const size = cells.firsts.length;
  const counter =
    size <= MOST_CELLS &&
    counterMemo.get([cells, JSON.stringify([subject, type, zoned]), ...others], () => {
      const vector = termValues(subject);
      if (vector.type !== type || !vector.zoned !== !zoned) return undefined;
      const ids = others.reduce(
        (left, { step }) => passing(left, size, rowsOf(valuesOf(step.where, true), length)),
        cells.ids,
      );
      const [counted] = argsOf(formula.root).map(termValues);
      const hasGaps = counted && lookupOf(counted)[0].includes(NaN);
      return counterOf(
        spread(vector, length),
        binnedExtent(lookupOf(vector)),
        ids,
        size,
        hasGaps ? spread(counted, length) : undefined,
      );
    });
  if (!counter) return undefined;
  const merged = resultMemo.get([counter, from, to], () => {
    const [counts, firsts] = counter(from, to);
    const ids = [...firsts.keys()]
      .filter((id) => firsts[id] < NO_ROW && cells.isPlaced(id))
      .sort((a, b) => firsts[a] - firsts[b]);
    const values = Float64Array.from(ids, (id) => counts[id]);
    const column: Column = { name: name ?? formula.text, field, type: 'number', values };
    const rows = new Picked(
      table,
      Float64Array.from(ids, (id) => first + firsts[id]),
    );
    return new Widened(rows, [{ name: column.name, field, column: () => column }]);
  });
  return run({ source: merged, steps: steps.slice(end + 1) }, scope);
}
