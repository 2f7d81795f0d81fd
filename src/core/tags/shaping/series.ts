import { groupBy } from '../../base/cache.js';
import { attempt } from '../../base/problem.js';
import { Stream } from '../../table/stream.js';
import type { AxisSpec } from '../../visual/scale/scale.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import type { Scope, Stage } from '../scope.js';
import { addBins, sharedBins, wishOf } from './binning.js';
import { Draft, type AnySpec } from './draft.js';
import { addFacets, orderFacets } from './facets.js';
import { addFields } from './fields.js';
import { addMerge, mergesRows } from './merging.js';
import { limitSeries, rankCategories } from './ranking.js';
import { remoteOf } from './remote.js';
import { stepsOf } from './stages.js';

const DIRECTIONS = ['x', 'y'] as const;

/** The axis that a series asks for by name, or else the first that no other claims. */
function axisOf(spec: AnySpec, direction: 'x' | 'y', axes: AxisSpec[], all: AnySpec[]): AxisSpec | undefined {
  const own = axes.filter((axis) => axis.direction === direction);
  const isClaimed = ({ name }: AxisSpec): boolean => all.some((other) => other[`${direction}Axis`] === name);
  return (
    own.find(({ name }) => name === spec[`${direction}Axis`]) ?? (own.every(isClaimed) ? undefined : own[0])
  );
}

/**
 * Whether the plan must merge the rows. Otherwise the chart merges them as it does any series' rows, which for a
 * stream costs only the new ones.
 */
function needsMerge(draft: Draft): boolean {
  const { spec, source, summaries } = draft;
  if (summaries.size || draft.fillsBins) return true;
  // A server merges whatever can be merged, but for candles, which seldom share an x and are reduced instead.
  const isForServer = source.remote && (spec.xBin || spec.aggregate || !spec.kind.measures.includes('yOpen'));
  const isNeeded = isForServer || spec.yBin || (spec.xBin && draft.measures[0] === 'z');
  const isQuicker = (spec.xBin || spec.xOrder) && !(source instanceof Stream) && spec.kind.space === 'plane';
  if (!(isNeeded || isQuicker || spec.xBin || (spec.byLimit && spec.other)) || !mergesRows(draft))
    return false;
  if (isNeeded || isQuicker) return true;
  spec.aggregate ??= spec.kind.merge?.[0];
  return false;
}

/**
 * Makes each series' plan, in the order of work: stages, fields, bins, ranks, merging. Gives the specs that read
 * the results. A series that waits for something, or cannot be shaped, has no dataset.
 */
export function shapeSeries<Spec extends SeriesSpec>(specs: Spec[], axes: AxisSpec[], scope: Scope): Spec[] {
  const plan = (some: Spec[]): Spec[] => planSeries(some, axes, scope);
  const remote = remoteOf(specs.find(({ dataset }) => dataset?.remote)?.dataset);
  const shaped = remote?.shapeSeries(specs, axes, scope, plan) ?? plan(specs);
  return (scope.link?.shaped(shaped, specs.length) as Spec[]) ?? shaped;
}

function planSeries<Spec extends SeriesSpec>(specs: Spec[], axes: AxisSpec[], scope: Scope): Spec[] {
  const all = specs.map((spec) => ({ ...spec }) as AnySpec);
  const drafts = new Set(all.flatMap((spec) => (spec.dataset ? new Draft(spec, scope) : [])));
  const drop = (draft: Draft): void => {
    drafts.delete(draft);
    draft.spec.dataset = undefined;
  };
  /** Runs one piece of planning. The series that it is for end there if it fails, or leaves them nothing. */
  const step = (some: Draft[], work: () => unknown): void => {
    if (attempt(scope.context, () => work() !== false) !== true) some.forEach(drop);
  };
  const each = (work: (draft: Draft) => unknown): void =>
    drafts.forEach((draft) => step([draft], () => work(draft)));
  const byAxis = (direction: 'x' | 'y'): Draft[][] => [
    ...groupBy(drafts, (draft) =>
      draft.spec.kind.space === 'plane' ? draft.axes[direction] : draft,
    ).values(),
  ];

  each((draft) => {
    const { spec } = draft;
    for (const direction of DIRECTIONS) draft.axes[direction] = axisOf(spec, direction, axes, all);
    draft.steps.push(...stepsOf(spec.stages as Stage[]));
    const table = draft.peek();
    table?.warnings.forEach(scope.context.warn);
    if (spec.other && !spec.limit && !spec.byLimit)
      scope.context.warn(`<${spec.tag} other> does nothing without limit or by-limit.`);
    if (!table?.length) return false;
    addFacets(draft, table);
    if (spec.panel && !draft.peek()?.length) return false;
    addFields(draft, table);
    return !!draft.peek();
  });
  for (const direction of DIRECTIONS) {
    for (const sharers of byAxis(direction)) {
      const wishes = new Map<Draft, ReturnType<typeof wishOf>>();
      for (const draft of sharers)
        if (draft.spec[`${direction}Bin`]) step([draft], () => wishes.set(draft, wishOf(draft, direction)));
      for (const [draft, { bins, isTime }] of wishes) {
        const alike = [...wishes.values()].filter((wish) => wish.isTime === isTime);
        step([draft], () => (addBins(draft, direction, bins ?? sharedBins(alike)), draft.peek()));
      }
    }
  }
  if (specs[0]?.facetSort) attempt(scope.context, () => orderFacets([...drafts], specs[0].facets!));
  each((draft) => draft.spec.byLimit && limitSeries(draft));
  for (const sharers of byAxis('x'))
    if (sharers.some(({ spec }) => spec.sort || spec.limit)) step(sharers, () => rankCategories(sharers));
  each((draft) => {
    if (needsMerge(draft)) addMerge(draft);
    for (const finish of draft.finish) finish();
    draft.spec.dataset = draft.peek();
    all.push(...((scope.link?.narrow(draft) as AnySpec[]) ?? []));
  });
  return all as Spec[];
}
