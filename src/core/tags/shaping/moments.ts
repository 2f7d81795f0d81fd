// Rows that get finer with a zoom may go only through steps whose results that cannot change.
import type { Dataset } from '../../table/dataset.js';
import { reachOf } from '../../table/formula/signatures.js';
import { argsOf, nodesOf, type Term } from '../../table/formula/tree.js';
import { nodesIn, type Step } from '../../table/steps/plan.js';

/** Rows from a server that has finer steps of time for a chart that is zoomed. */
export interface Refined extends Dataset {
  /** Gives the finer steps, if this series' tag can take them. */
  drawn?(limit: number, series?: object): Refined | undefined;
  /** On those: the same rows at one step throughout. */
  readonly even?: Dataset;
}

const crossesRows = (node: Term): boolean => (reachOf(node) ?? 'row') !== 'row';

/** Whether a step's results for one `time` depend on the rows of no other. */
export function keepsTimesApart(step: Step): boolean {
  const across = nodesIn(step).filter(crossesRows);
  if (step.type !== 'group' && step.type !== 'pivot')
    return !across.length && !(step.type === 'sort' && step.limit);
  // A pivot with no `by` keeps the time among its other columns.
  const isByTime = step.by?.some(({ formula: { root } }) => root.type === 'field' && root.name === 'time');
  const isInGroup = (node: Term): boolean =>
    reachOf(node) === 'summary' && !argsOf(node).flatMap(nodesOf).some(crossesRows);
  return (isByTime ?? true) && across.every(isInGroup);
}
