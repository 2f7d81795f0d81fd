import { cached } from '../../core/base/cache.js';
import { attempt } from '../../core/base/problem.js';
import type { Dataset } from '../../core/table/dataset.js';
import { splitList, unwrap } from '../../core/table/formula/lists.js';
import { sampleOf } from '../../core/table/sql/relation.js';
import type { Step } from '../../core/table/steps/plan.js';
import type { AnySpec } from '../../core/tags/shaping/draft.js';
import type { Remote } from '../../core/tags/shaping/remote.js';
import { CHANNELS } from '../../core/visual/series/channels.js';
import { readsY, type SeriesSpec } from '../../core/visual/series/spec.js';
import { drawnRows } from './reduce.js';
import { FAILED, WAITING, type Session } from './session.js';
import { PlannedTable, runPlan, type Needs } from './table.js';

const sessions = new WeakMap<object, Session>();

/** The fields that a series reads, apart from any that it leaves to the data. */
export function fieldsOf(spec: SeriesSpec, channels: readonly string[] = CHANNELS): string[] {
  const own = channels.flatMap((channel) => spec[channel as 'x'] ?? []);
  const tokens = `${spec.tooltipFormat} ${spec.labelFormat}`.matchAll(/#DATAITEM\.(\[.*?\]|[\p{L}\d_.]+)/gu);
  const names = [
    ...own,
    ...own.flatMap((field) => splitList(field)),
    ...Array.from(tokens, ([, name]) => name),
  ];
  return names.flatMap((name) => [name, unwrap(name), name.replace(/\.$/, '')]);
}

function needsOf(spec: AnySpec): Needs {
  const { kind, x, y, value, path, from, label, xBin, aggregate, pointStyle } = spec;
  const isNamed =
    path || from || ((x || label) && (y || value || xBin || aggregate === 'count' || !readsY(kind)));
  const own = [
    'x',
    'y',
    'by',
    'value',
    'size',
    'path',
    'from',
    'to',
    ...kind.measures,
    kind.takesEdges && 'z',
  ];
  const carried = CHANNELS.filter((channel) => !own.includes(channel));
  // Prices and heights are found by these names when no field is given.
  const usual = [
    ...kind.measures.flatMap((channel) => (spec[channel] ? [] : [channel, channel.slice(1)])),
    ...(kind.space === 'surface' ? 'xyz' : ''),
  ];
  return ({ isMerged }) =>
    pointStyle
      ? undefined
      : isMerged
        ? fieldsOf(spec, carried)
        : isNamed
          ? [...fieldsOf(spec), ...usual]
          : undefined;
}

/** A table that plans start from. `steps` have shaped it already. */
function remoteFor(session: Session, needs: Needs | undefined): Remote {
  const remote: Remote = {
    shapeSeries,
    run(steps: readonly Step[], environment, scope) {
      if (needs) return runPlan(session, steps, environment, scope, needs);
      // What is not a series, such as a map's layer or a join, takes the rows themselves.
      try {
        const table = runPlan(session, steps, environment, scope, () => undefined);
        return table instanceof PlannedTable ? table.rows([]) : table;
      } catch (error) {
        if ((error as Error).message === WAITING) return undefined;
        throw error;
      }
    },
  };
  sessions.set(remote, session);
  return remote;
}

/** A source's table before any step. With `needs` it is one series' own, and is fetched as late as can be. */
export const tableOf = (session: Session, needs?: Needs): Dataset => ({
  ...sampleOf(session.table),
  remote: remoteFor(session, needs),
});

const shapeSeries: Remote['shapeSeries'] = (specs, axes, scope, plan) => {
  const { context } = scope;
  const { error } = context;
  const outcome = { waits: false, failed: false };
  context.error = (message) => {
    outcome.failed ||= message.startsWith(FAILED);
    if (message === WAITING) outcome.waits = true;
    else error(message);
  };
  let shaped;
  try {
    const own = specs.map((spec) => {
      const session = sessions.get(spec.dataset?.remote as object);
      return session ? { ...spec, dataset: tableOf(session, needsOf(spec as AnySpec)) } : spec;
    });
    shaped = plan(own).map((spec) => {
      const { dataset } = spec;
      if (!(dataset instanceof PlannedTable)) return spec;
      return {
        ...spec,
        dataset: attempt(context, () => drawnRows(dataset, spec as AnySpec, axes, fieldsOf(spec))),
      };
    });
  } finally {
    context.error = error;
  }

  // The last picture stays until all of the next is there, and also when that cannot be had.
  const held = cached(context.memory, shapeSeries, () => new WeakMap()) as WeakMap<object, SeriesSpec>;
  return shaped.map((spec) => {
    const { element, visible, dataset } = spec;
    if (outcome.waits || (outcome.failed && !dataset))
      return { ...spec, dataset: undefined, ...held.get(element as object), visible };
    held.set(element as object, spec);
    return spec;
  });
};
