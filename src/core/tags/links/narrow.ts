import { attempt } from '../../base/problem.js';
import type { Dataset } from '../../table/dataset.js';
import { findColumn } from '../../table/fields.js';
import type { Step } from '../../table/steps/plan.js';
import type { Scope, Stage } from '../scope.js';
import { run, stepsOf, type Plan } from '../shaping/stages.js';
import { countQuickly } from './counts.js';
import type { Choice } from './party.js';
import { columnsIn } from './terms.js';

/** Each choice that applies to a plan, and how many of its steps come before it. */
export type Placed = [choice: Choice, at: number][];

const has = (table: Dataset, name: string): boolean =>
  findColumn(table.names, name) >= 0 || !!table.column(name);

/** Each choice goes at the first stage that has its columns, and before rows are binned or merged. */
export function placeChoices({ source, steps }: Plan, choices: Choice[], scope: Scope): Placed {
  const end = steps.findIndex((step) => step.type === 'bin' || (step.type === 'group' && step.keepsFirst));
  return choices.flatMap((choice): Placed => {
    const { step, makers } = choice;
    const columns = columnsIn(step.where.root);
    const start = makers.length && steps.findLastIndex((own) => makers.includes(JSON.stringify(own))) + 1;
    for (let at = start; at <= (end < 0 ? steps.length : end); at++) {
      const table = at ? run({ source, steps: steps.slice(0, at) }, scope) : source;
      if (table && columns.every((name) => has(table, name))) return [[choice, at]];
    }
    return [];
  });
}

/** A plan's table with choices among its steps. Nothing while it waits; throws what is wrong. */
export function narrow(plan: Plan, placed: Placed, scope: Scope): Dataset | undefined {
  const before = (place: number): Step[] => placed.flatMap(([{ step }, at]) => (at === place ? step : []));
  const steps = [...plan.steps.flatMap((step, at) => [...before(at), step]), ...before(plan.steps.length)];
  return countQuickly(plan, placed, scope) ?? run({ source: plan.source, steps }, scope);
}

/** A table after some stages and choices. Those that apply join `applied`, and any that are in it are passed over. */
export const narrowRows = (
  source: Dataset,
  stages: Stage[],
  choices: Choice[],
  applied: Choice[],
  scope: Scope,
): Dataset | undefined =>
  attempt(scope.context, () => {
    const plan = { source, steps: stepsOf(stages) };
    const placed = placeChoices(
      plan,
      choices.filter((choice) => !applied.includes(choice)),
      scope,
    );
    applied.push(...placed.map(([choice]) => choice));
    return narrow(plan, placed, scope);
  });
