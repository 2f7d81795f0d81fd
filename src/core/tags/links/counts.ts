// The fast path for counts under a moving brush. Rows are counted once for each cell and each slice of the brushed
// field. A range then adds up whole slices, and looks only at the rows of the two that it cuts.
import { cached } from '../../base/cache.js';
import { Memo } from '../../base/memo.js';
import type { Dataset } from '../../table/dataset.js';
import { evaluate } from '../../table/formula/evaluate.js';
import { groupsOf } from '../../table/formula/groups.js';
import { calls } from '../../table/formula/signatures.js';
import { argsOf, type Formula, type Term } from '../../table/formula/tree.js';
import { maskOf, spread, type Vector } from '../../table/formula/vector.js';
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
const SLICES = 512;
const MOST_CELLS = 2000;
const NO_ROW = 2 ** 32 - 1;

/** Rows in order of their slices, and within a slice as they came. */
interface Slices {
  sliceOf(value: number): number;
  /** Each row's slice; `SLICES` for a missing value. */
  ofRow: Uint16Array;
  rows: Uint32Array;
  starts: Uint32Array;
}

function slice(values: Float64Array): Slices {
  const [least, most] = binnedExtent(values, false);
  const density = most > least ? SLICES / (most - least) : 1;
  // It never falls as the value rises, so a slice between those of two values lies wholly between them.
  const sliceOf = (value: number): number => Math.max(0, Math.min(SLICES - 1, (value - least) * density)) | 0;
  const ofRow = new Uint16Array(values.length);
  const starts = new Uint32Array(SLICES + 2);
  for (let i = 0; i < values.length; i++)
    starts[(ofRow[i] = isNaN(values[i]) ? SLICES : sliceOf(values[i])) + 1]++;
  for (let at = 1; at < starts.length; at++) starts[at] += starts[at - 1];
  const next = starts.slice();
  const rows = new Uint32Array(values.length);
  for (let i = 0; i < rows.length; i++) rows[next[ofRow[i]]++] = i;
  return { sliceOf, ofRow, rows, starts };
}

/** The cell of each row. Rows that are left out all have the cell `size`. */
interface Cells {
  ids: Uint16Array;
  size: number;
}

function cellsOf(keys: Vector[], needed: Vector[], length: number): Cells | undefined {
  const { ids, firsts } = groupsOf(keys, length);
  const size = firsts.length;
  if (size > MOST_CELLS) return undefined;
  const own = firsts.map((row, id) =>
    needed.some(({ values }) => isNaN(values[row & maskOf(values)])) ? size : id,
  );
  const cells = new Uint16Array(length);
  for (let i = 0; i < length; i++) cells[i] = own[ids[i]];
  return { ids: cells, size };
}

/** Gives the count and the first row of each cell, among the rows whose value lies in a range. */
type Counter = (from: number, to: number) => [counts: Uint32Array, firsts: Uint32Array];

function counterOf(
  values: Float64Array,
  slices: Slices,
  cells: Cells,
  tests: Float64Array[],
  counted: Float64Array,
): Counter {
  const { sliceOf, ofRow, rows, starts } = slices;
  const { size } = cells;
  const ids = tests.length ? cells.ids.slice() : cells.ids;
  for (const test of tests) for (let i = 0; i < ids.length; i++) if (test[i] !== 1) ids[i] = size;
  const width = size + 1;
  const mask = maskOf(counted);
  const totals = new Uint32Array((SLICES + 1) * width);
  const earliest = new Uint32Array(totals.length).fill(NO_ROW);
  for (let i = ids.length; i--;) {
    const at = ofRow[i] * width + ids[i];
    totals[at] += +!isNaN(counted[i & mask]);
    earliest[at] = i;
  }
  return (from, to) => {
    const counts = new Uint32Array(width);
    const firsts = new Uint32Array(width).fill(NO_ROW);
    const [low, high] = [sliceOf(from), sliceOf(to)];
    for (let at = (low + 1) * width; at < high * width; at += width)
      for (let id = 0; id < size; id++) {
        counts[id] += totals[at + id];
        firsts[id] = Math.min(firsts[id], earliest[at + id]);
      }
    for (const cut of new Set([low, high]))
      for (let at = starts[cut]; at < starts[cut + 1]; at++) {
        const row = rows[at];
        if (!(values[row] >= from && values[row] <= to)) continue;
        counts[ids[row]] += +!isNaN(counted[row & mask]);
        firsts[ids[row]] = Math.min(firsts[ids[row]], row);
      }
    return [counts, firsts.subarray(0, size)];
  };
}

/** Whether a filter gives the same rows after a step as before it. */
const commutes = (step: Step, columns: string[]): boolean =>
  /^(filter|derive|bin|label)$/.test(step.type) &&
  nodesIn(step).every(isByRow) &&
  !namesMadeBy(step).some((name) => columns.some((own) => own.toLowerCase() === `${name}`.toLowerCase()));

const isCount = ({ compute: [only, ...more] }: GroupStep): boolean =>
  !!only && !more.length && calls(only.formula.root, 'count') && nodesIn(only).slice(1).every(isByRow);

type Memos = [Memo<Cells | undefined>, Memo<Counter | undefined>, Memo<Dataset>];

const memos = new WeakMap<Dataset, WeakMap<Step, Memos>>();
const sliced = new WeakMap<Column, Slices>();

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
    return cellsOf(
      keys,
      keys.filter((_, at) => merge.needs?.includes(merge.by[at].field!)),
      length,
    );
  });
  const [{ formula, name, field }] = merge.compute;
  const counter =
    cells &&
    counterMemo.get([cells, JSON.stringify([subject, type, zoned]), ...others], () => {
      const vector = termValues(subject);
      if (vector.type !== type || !vector.zoned !== !zoned) return undefined;
      const values = spread(vector, length);
      // Charts of one table share the slices of a column.
      const column = subject.type === 'field' && type === 'number' && table.column(subject.name);
      const slices = column ? cached(sliced, column, () => slice(values)) : slice(values);
      const tests = others.map(({ step }) => spread(valuesOf(step.where, true), length));
      const [counted] = argsOf(formula.root);
      return counterOf(
        values,
        slices,
        cells,
        tests,
        counted ? termValues(counted).values : Float64Array.of(1),
      );
    });
  if (!counter) return undefined;
  const merged = resultMemo.get([counter, from, to], () => {
    const [counts, firsts] = counter(from, to);
    const ids = [...firsts.keys()].filter((id) => firsts[id] < NO_ROW).sort((a, b) => firsts[a] - firsts[b]);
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
