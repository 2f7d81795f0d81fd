import { cached, lazy } from '../../core/base/cache.js';
import { attempt, quote } from '../../core/base/problem.js';
import type { Dataset } from '../../core/table/dataset.js';
import { sampleOf } from '../../core/table/sql/relation.js';
import type { Step } from '../../core/table/steps/plan.js';
import type { Scope } from '../../core/tags/scope.js';
import type { SeriesTag } from '../../core/tags/series/series.js';
import type { AnySpec } from '../../core/tags/shaping/draft.js';
import type { Remote } from '../../core/tags/shaping/remote.js';
import type { SeriesSpec } from '../../core/visual/series/spec.js';
import { dropTotal, wholeFigureOf } from '../partial.js';
import { fieldsOf, needsOf } from './needs.js';
import { drawnRows, type Drawn } from './reduce.js';
import { setbacksOf, type Session } from './session.js';
import { PlannedTable, runPlan, type Needs } from './table.js';

const sessions = new WeakMap<object, Session>();

/** For what is not a series, such as a layer or an annotation: all the rows, fetched if they are looked at. */
function wholeOf(table: PlannedTable, steps: readonly Step[]): Dataset {
  const rows = lazy(() => table.rows([]));
  if (table.relation.depth) return rows();
  return {
    first: 0,
    names: table.names,
    warnings: table.warnings,
    remote: remoteFor(table.session, undefined, steps),
    get length() {
      return rows().length;
    },
    column: (field) => table.column(field, rows),
    row: (index) => rows().row(index),
  };
}

/** `before` are the steps that have shaped the table already. */
function remoteFor(session: Session, needs?: Needs, before: readonly Step[] = []): Remote {
  const remote: Remote = {
    shapeSeries,
    run(more, environment, scope) {
      const steps = [...before, ...more];
      // The earlier steps may read form controls, though these do not.
      const input = scope.controls();
      const table =
        input && runPlan(session, steps, { ...environment, input }, scope, needs ?? (() => undefined));
      return !needs && table instanceof PlannedTable ? wholeOf(table, steps) : table;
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

/** Keeps the series that have only some of their rows from showing a figure of those as one of all. */
function guard<Spec extends SeriesSpec>(specs: Spec[], scope: Scope): Spec[] {
  for (const series of scope.parts<SeriesTag>(scope.host!, 'series')) {
    if (!specs.some(({ element, dataset }) => element === series.element && (dataset as Drawn)?.isReduced))
      continue;
    dropTotal(series, scope);
    const whole = wholeFigureOf(series, scope);
    if (whole)
      scope.context.warn(
        `<${series.localName}>: ${quote(whole)} needs all its rows, and has only those that show. Use x-bin.`,
      );
  }
  return specs;
}

const shapeSeries: Remote['shapeSeries'] = (specs, axes, scope, plan) => {
  const { context } = scope;
  const setbacks = setbacksOf(context);
  const own = specs.map((spec) => {
    const session = sessions.get(spec.dataset?.remote as object);
    return session ? { ...spec, dataset: tableOf(session, needsOf(spec as AnySpec, scope)) } : spec;
  });
  const shaped = plan(own).map((spec) => {
    const { dataset } = spec;
    if (!(dataset instanceof PlannedTable)) return spec;
    return {
      ...spec,
      dataset: attempt(context, () => drawnRows(dataset, spec as AnySpec, axes, fieldsOf(spec, scope))),
    };
  });

  // The last picture stays until all of the next is there, and also when that cannot be had.
  const pictures = cached(context.memory, shapeSeries, () => new WeakMap()) as WeakMap<
    object,
    Map<string, SeriesSpec[]>
  >;
  const { element, panel } = specs[0];
  const held = cached(pictures, element as object, () => new Map<string, SeriesSpec[]>());
  const last = held.get(`${panel}`) ?? [];
  if (!setbacks.waits && !setbacks.failed) return (held.set(`${panel}`, shaped), guard(shaped, scope));
  // A link adds specs after those of the tags.
  const all = [...shaped.slice(0, specs.length), ...(setbacks.waits ? last : shaped).slice(specs.length)];
  const shown = (all as typeof shaped).map((spec) => {
    const earlier = last.find((other) => other.element === spec.element);
    if (!setbacks.waits && spec.dataset) return spec;
    return { ...((earlier as typeof spec) ?? { ...spec, dataset: undefined }), visible: spec.visible };
  });
  return guard(shown, scope);
};
