import { isCount, type Summary } from '../../base/numbers/aggregate.js';
import { parseFormula } from '../../table/formula/parse.js';
import { reference, type Named } from '../../table/formula/lists.js';
import { bracketed, type Formula } from '../../table/formula/tree.js';
import { withinOf } from '../../table/steps/field-steps.js';
import type { GroupStep } from '../../table/steps/plan.js';
import { CHANNELS, type Channel } from '../../visual/series/channels.js';
import { readsY } from '../../visual/series/spec.js';
import type { Draft } from './draft.js';

/** Each field that holds amounts, with its channel. */
export const measuresOf = (draft: Draft): [field: string, Channel][] =>
  CHANNELS.filter((channel) => isMeasure(draft, channel)).flatMap((channel) =>
    draft.fieldsOf(channel).map((field): [string, Channel] => [field, channel]),
  );

/** Whether y places a row, as x does, rather than measures it. */
function hasCells({ spec, summaries, measures }: Draft): boolean {
  const { kind, y, yBin, aggregate } = spec;
  if (yBin || measures[0] === 'z') return true;
  return kind.space === 'plane' && !kind.merge && !kind.reduce && !aggregate && !!y && !summaries.has(y);
}

const isMeasure = (draft: Draft, channel: Channel): boolean =>
  channel === 'y' && draft.spec.yBin
    ? false
    : channel === 'value' || channel === 'size' || draft.measures.includes(channel);

/** Whether rows that share a place become one point. */
export function mergesRows(draft: Draft): boolean {
  const { spec, summaries, axes } = draft;
  const { kind, aggregate, x } = spec;
  if (summaries.size) return true;
  if (kind.takesEdges) {
    const { z } = spec;
    // A formula has no column until its step is added. Only windows ask before that, and they give numbers.
    const isToCome = z?.[0] === '=' && !draft.peek()?.column(z);
    return isCount(spec.cellAggregate) || isToCome || (!!z && draft.column(z, 'z').type !== 'text');
  }
  if (aggregate === 'none' || kind.reduce) return false;
  if (spec.yBin) return true;
  if (!spec[draft.category] || kind.space === 'surface') return !!spec.xBin;
  if (aggregate || kind.space !== 'plane') return true;
  const hasSlots = (): unknown =>
    axes.x?.type
      ? /category/.test(axes.x.type)
      : axes.x?.timeUnit || spec.sort || spec.limit || draft.column(x!).type === 'text';
  return !!(kind.merge?.length && (kind.banded || spec.xBin || (spec.byLimit && spec.other) || hasSlots()));
}

/** How the rows of a point make one value of a channel. */
export function summaryOf(draft: Draft, channel: Channel): Summary {
  const { kind, cellAggregate, aggregate = cellAggregate, yBin } = draft.spec;
  const [main] = draft.measures;
  const isMain = main === 'z' || readsY(kind);
  if (aggregate && aggregate !== 'none' && isMain) return aggregate;
  if (yBin || main === 'z') return 'mean';
  return kind.merge?.[kind.measures.indexOf(channel)] ?? (channel === 'size' && kind.merge ? 'first' : 'sum');
}

/** A summary of a column, as a formula. */
export const summarize = (how: string, field: string): Formula => ({
  text: field,
  root: { type: 'call', at: 0, name: how, args: [reference(field).root] },
});

const CYCLES: Record<string, string> = {
  'month-of-year': 'month',
  'day-of-week': 'weekday',
  'hour-of-day': 'hour',
};

/** What tells one place on an axis from another, where that is not the field itself. */
export function slotOf(draft: Draft, direction: 'x' | 'y'): Named | undefined {
  const field = draft.spec[direction];
  const unit = draft.axes[direction]?.timeUnit;
  if (!unit || !field || draft.column(field).type !== 'time') return undefined;
  const name = bracketed(field);
  const text = CYCLES[unit] ? `${CYCLES[unit]}(${name})` : `start_of(${name}, '${unit}')`;
  return { formula: parseFormula(text), field: direction === 'x' ? field : `slot of ${field}` };
}

/** The field that holds a channel's merged values. */
export const mergedField = (draft: Draft, field: string, channel: Channel): string =>
  draft.summaries.has(field) ? field : `${summaryOf(draft, channel)} of ${field}`;

/** The step that leaves one row for each point. Columns that it does not work out come from a point's first row. */
export function mergeStep(draft: Draft): GroupStep {
  const { spec, summaries } = draft;
  const { facets = [], by, x, path, from, kind } = spec;
  const table = draft.peek()!;
  const places: Channel[] = path ? ['path'] : from ? ['from', 'to'] : [draft.category];
  const cells = hasCells(draft) ? draft.fieldsOf('y') : [];
  const keys = [
    ...facets,
    ...draft.fieldsOf('by'),
    ...places.flatMap((channel) => draft.fieldsOf(channel)),
    ...cells,
  ];
  const slot = slotOf(draft, 'x');
  const row = cells.length ? slotOf(draft, 'y') : undefined;
  const compute = new Map(summaries);
  for (const [field, channel] of measuresOf(draft)) {
    const how = summaryOf(draft, channel);
    const merged = mergedField(draft, field, channel);
    if (compute.has(merged) || (channel === 'y' && cells.length)) continue;
    const { name } = draft.column(field, channel, table);
    compute.set(merged, {
      name,
      field: merged,
      formula: summarize(how, field),
      ...(!isCount(how) && { reads: field }),
    });
  }
  const needs = kind.space === 'plane' || kind.space === 'surface' ? [...draft.fieldsOf('x'), ...cells] : [];
  const within = withinOf({ facets, by, x: keys.includes(x!) ? x : undefined });
  // Rows with no place are left out, so they must not count in the shares and ranks of the rest.
  for (const field of summaries.size ? needs : [])
    // A server's merged rows keep y itself, and not its slot.
    if (keys.includes(field))
      within.by.push(
        parseFormula(`${bracketed((field !== x && !draft.source.remote && row?.field) || field)} is null`),
      );
  return {
    type: 'group',
    by: [...new Set(row ? keys.slice(0, -cells.length) : keys)]
      .map((field) => (field === x && slot) || { formula: reference(field), field })
      .concat(row ?? []),
    compute: [...compute.values()],
    within,
    keepsFirst: true,
    needs,
  };
}

/** Adds the step that merges the rows, and has the series read its results. */
export function addMerge(draft: Draft): void {
  const { spec } = draft;
  const isByCell = hasCells(draft);
  draft.add(mergeStep(draft));
  for (const channel of CHANNELS) {
    if (!spec[channel] || !isMeasure(draft, channel) || (channel === 'y' && isByCell)) continue;
    draft.set(
      channel,
      draft.fieldsOf(channel).map((field) => mergedField(draft, field, channel)),
    );
  }
  // What is left is one row for each point, which no count may count again.
  Object.assign(spec, {
    aggregate: isByCell ? undefined : 'first',
    cellAggregate: undefined,
    countsRows: false,
  });
}
