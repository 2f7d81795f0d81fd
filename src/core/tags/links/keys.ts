// From what a chart shows back to the fields that it was made of.
import type { Context } from '../../base/context.js';
import { numberText, timeText } from '../../base/format/default-text.js';
import { attempt } from '../../base/problem.js';
import type { Dataset } from '../../table/dataset.js';
import { encodeColumn } from '../../table/encode.js';
import { evaluate } from '../../table/formula/evaluate.js';
import { groupsOf } from '../../table/formula/groups.js';
import { parseField, reference } from '../../table/formula/lists.js';
import { calls } from '../../table/formula/signatures.js';
import { nodesOf, type Term } from '../../table/formula/tree.js';
import { cellAt, numbers, type Vector } from '../../table/formula/vector.js';
import { runBin } from '../../table/steps/bins.js';
import type { BinStep } from '../../table/steps/plan.js';
import { Reader } from '../../table/steps/reader.js';
import { Picked } from '../../table/steps/views.js';
import { cellText, type Column } from '../../table/table.js';
import type { Channel } from '../../visual/series/channels.js';
import { resolveColumns } from '../../visual/series/fields.js';
import type { Draft } from '../shaping/draft.js';
import { slotOf } from '../shaping/merging.js';
import { anyOf, call, chain, isByRow, literal, timeLiteral, type Test } from './terms.js';

/** One field of a chart, before any bins, as a choice names it. */
export interface Key {
  name: string;
  subject: Term;
  /** The field of the shaped table that places each row. */
  field: string;
  /** The test for the rows that share a place with the row at an index. */
  testAt(table: Dataset, index: number): Test;
}

/** The first value of a vector, as a formula and as a reader would have it. Nothing if it is missing. */
function cellOf(vector: Vector, context: Context): [Term, string] | undefined {
  const cell = cellAt(vector, 0);
  if (typeof cell === 'string') return [literal(cell), cell];
  if (isNaN(cell)) return undefined;
  if (vector.type !== 'time') return [literal(cell), cell % 1 ? numberText(cell, context) : `${cell}`];
  const { zoned } = vector;
  return [timeLiteral(cell, zoned), timeText(cell, zoned ? context.timeZone : 'UTC', context.locale)];
}

const rowAt = (table: Dataset, index: number): Dataset => new Picked(table, Float64Array.of(index));

const read = (root: Term, row: Dataset, context: Context): [Term, string] | undefined =>
  cellOf(evaluate({ text: '', root }, new Reader(row, context).next()), context);

function equals(name: string, subject: Term, cell?: [Term, string]): Test {
  return {
    name,
    root: cell ? chain('=', subject, cell[0]) : call('is null', subject),
    text: cell?.[1] ?? '(blank)',
  };
}

/** A formula that depends on other rows can only be found again under its own text. */
export function subjectOf(field: string, names: readonly string[]): [Term, name: string] {
  if (names.includes(field)) return [reference(field).root, field];
  const { formula, name = formula.text.trim() } = parseField(field);
  const isPlain = nodesOf(formula.root).every((node) => isByRow(node) && !calls(node, 'random'));
  return [(isPlain ? formula : reference(field)).root, name];
}

/** The test that a field has the value of a table's cell. `from` is the field to read that from. */
export function testOfCell(
  table: Dataset,
  index: number,
  field: string,
  context: Context,
  from = field,
): Test {
  const [subject, name] = subjectOf(field, table.names);
  return equals(name, subject, read(reference(from).root, rowAt(table, index), context));
}

/** The first row with each of a column's values. */
export const firstRowsOf = (column: Column): Uint32Array =>
  groupsOf([numbers(encodeColumn(column).codes)], column.values.length).firsts;

/** Nothing for a channel that has no field, or one that is worked out from merged rows. */
export function keyOf(draft: Draft, whole: Dataset, channel: Channel, at = 0): Key | undefined {
  const { spec, scope } = draft;
  const { context } = scope;
  const quiet = { error() {}, warn() {} };
  const shown =
    draft.fieldsOf(channel)[at] ??
    (/^[xy]$/.test(channel) && attempt(quiet, () => resolveColumns(spec, whole)[0][channel]?.name));
  if (!shown) return undefined;
  let field = shown;
  let bin: BinStep | undefined;
  let rest: string | undefined;
  for (const step of [...draft.steps].reverse()) {
    if (step.type === 'group' && step.keepsFirst && step.compute.some((made) => made.field === field))
      return undefined;
    if (step.type === 'keep' && step.other?.field === field) [field, rest] = [step.key, step.other.label];
    else if (step.type === 'label' && step.field === field) field = step.key;
    else if (step.type === 'bin' && step.field === field) [field, bin] = [step.formula.text, step];
  }
  const [own, name] = subjectOf(field, whole.names);
  // On an axis of months, a place stands for a whole month.
  const slot = /^[xy]$/.test(channel) && !bin && !rest && slotOf(draft, channel as 'x')?.formula.root;
  const subject = slot && slot.type === 'call' ? { ...slot, args: [own, ...slot.args.slice(1)] } : own;

  function testAt(table: Dataset, index: number): Test {
    const row = rowAt(table, index);
    if (rest && cellText(row.column(shown as string)!, 0) === rest) {
      const column = whole.column(shown as string)!;
      const kept = [...firstRowsOf(column)].filter((first) => cellText(column, first) !== rest);
      const { root } = anyOf(kept.map((first) => testAt(whole, whole.first + first)));
      return { name, text: rest, root: call('not', call('coalesce', root, literal(false))) };
    }
    if (!bin) return equals(name, subject, read(slot || reference(field).root, row, context));
    const formula = reference(bin.field);
    const { dataset } = runBin({ ...bin, formula, part: 'end', field: 'end of bin' }, row, context);
    const [start, end] = [bin.field, 'end of bin'].map((edge) =>
      read(reference(edge).root, dataset, context),
    );
    if (!start || !end) return equals(name, subject);
    const root = chain('and', chain('>=', subject, start[0]), chain('<', subject, end[0]));
    return { name, root, text: `${start[1]} – ${end[1]}` };
  }
  return { name, subject, field: shown, testAt };
}
