import { cached, sameInputs } from '../../base/cache.js';
import type { Dataset } from '../dataset.js';
import { calls } from '../formula/signatures.js';
import type { Environment } from '../formula/site.js';
import { runBin, runFill } from './bins.js';
import { runFold } from './fold.js';
import { runGroup, runPivot } from './group.js';
import { runJoin } from './join.js';
import { runKeep, runLabel } from './keep.js';
import { inputsOf, limitSteps, nodesIn, type JoinStep, type Step } from './plan.js';
import type { Run } from './reader.js';
import { runDerive, runFilter, runSort } from './rows.js';
import { endOf } from './views.js';

export interface PlanEnvironment extends Environment {
  /** The other table of a join. */
  table?(step: JoinStep): Dataset | undefined;
}

type Runner = (step: Step, source: Dataset, environment: Environment, other?: Dataset) => Run;

const RUNNERS = {
  filter: runFilter,
  derive: runDerive,
  group: runGroup,
  sort: runSort,
  fold: runFold,
  pivot: runPivot,
  join: runJoin,
  bin: runBin,
  fill: runFill,
  keep: runKeep,
  label: runLabel,
} as Record<Step['type'], Runner>;

interface Result extends Run {
  inputs: unknown[];
  first: number;
  end: number;
}

const results = new WeakMap<Step, WeakMap<Dataset, Result>>();

function runStep(source: Dataset, step: Step, environment: PlanEnvironment): Dataset {
  const { locale, currency, timeZone } = environment;
  const other = step.type === 'join' ? environment.table?.(step) : undefined;
  const controls = new Map(inputsOf([step]).map((id) => [id, environment.input?.(id)]));
  const now = nodesIn(step).some((node) => calls(node, 'now')) ? (environment.now ?? Date.now()) : undefined;
  const inputs = [
    locale,
    currency,
    timeZone,
    now,
    other,
    other?.first,
    other?.length,
    ...controls.values(),
    ...source.names,
  ];
  const { first } = source;
  const end = endOf(source);
  const kept = cached(results, step, () => new WeakMap<Dataset, Result>());
  let result = kept.get(source);
  // A step that throws half way must leave nothing behind.
  kept.delete(source);
  const holds = (last: Result): boolean | undefined =>
    sameInputs(inputs, last.inputs) &&
    ((first === last.first && end === last.end) ||
      (first >= last.first && first < last.end && end >= last.end && last.extend?.()));
  if (!result || !holds(result)) {
    const fixed = { locale, currency, timeZone, now, input: (id: string) => controls.get(id) };
    result = { ...RUNNERS[step.type](step, source, fixed, other), inputs, first, end };
  }
  kept.set(source, Object.assign(result, { first, end }));
  return result.dataset;
}

/**
 * Runs a plan. Results are kept by the step object and its source, so a call with nothing changed gives the same
 * dataset at no cost. So does one after an append, with the new rows in it, wherever earlier rows stay as they
 * were; otherwise the dataset is a new one. Throws an `Error` that names the cause.
 */
export function shape(source: Dataset, plan: readonly Step[], environment: PlanEnvironment = {}): Dataset {
  limitSteps(plan.length);
  const now = environment.now ?? Date.now();
  return plan.reduce((dataset, step) => runStep(dataset, step, { ...environment, now }), source);
}
