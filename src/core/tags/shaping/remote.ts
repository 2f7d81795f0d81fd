import type { Dataset } from '../../table/dataset.js';
import type { Step } from '../../table/steps/plan.js';
import type { PlanEnvironment } from '../../table/steps/shape.js';
import type { AxisSpec } from '../../visual/scale/scale.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import type { Scope } from '../scope.js';

/**
 * What shapes a table that stays on its server. While series are planned, such a table knows its names and types,
 * and reading a column's `values` fetches its rows. So a plan reads values only of what it has grouped.
 */
export interface Remote {
  /** Takes the place of `shape`. While an answer is on its way it throws an error that is not shown. */
  run(steps: readonly Step[], environment: PlanEnvironment, scope: Scope): Dataset | undefined;
  /** Has `plan` make the series' plans, and then fetches what each of them draws. */
  shapeSeries<Spec extends SeriesSpec>(
    specs: Spec[],
    axes: AxisSpec[],
    scope: Scope,
    plan: (specs: Spec[]) => Spec[],
  ): Spec[];
}

export const remoteOf = (dataset: Dataset | undefined): Remote | undefined =>
  dataset?.remote as Remote | undefined;
