import { cached, sameInputs } from '../../base/cache.js';
import { Memo } from '../../base/memo.js';
import { attempt } from '../../base/problem.js';
import type { Dataset } from '../../table/dataset.js';
import { inputsOf, parseStep, type Step, type StepSpec } from '../../table/steps/plan.js';
import { shape } from '../../table/steps/shape.js';
import type { Scope, Stage } from '../scope.js';
import { settingsOf, type Tag } from '../tag.js';
import { keepsTimesApart, type Refined } from './moments.js';
import { remoteOf } from './remote.js';

/** A table, and the steps that are to be run on it. */
export interface Plan {
  source: Dataset;
  steps: Step[];
}

// Results are kept by step object, so a step must stay the same one for as long as it says the same.
const parsed = new WeakMap<object, Memo<Step>>();
const joined = new WeakMap<Step, Dataset | null | undefined>();

function stepOf(owner: object, spec: object): Step {
  const memo = cached(parsed, owner, () => new Memo<Step>());
  return memo.get(Object.entries(spec).flat(), () => parseStep(spec as StepSpec));
}

/** The `filter` and then the step tags of each stage. */
export const stepsOf = (stages: Stage[]): Step[] =>
  stages.flatMap(([owner, scope]) => [
    ...(owner.filter ? [stepOf(owner, { tag: 'chart-filter', where: owner.filter })] : []),
    ...scope
      .parts<Tag & { source?: { read(scope: Scope): Dataset | null | undefined } }>(owner, 'step')
      .map((tag) => {
        // A join may have a filter too, which is kept under its tag.
        const step = stepOf(tag.source ?? tag, { ...settingsOf(tag), tag: tag.localName });
        if (tag.source) joined.set(step, tag.source.read(scope));
        return step;
      }),
  ]);

interface Pool {
  pass?: unknown;
  steps: Map<string, Step>;
  earlier?: Map<string, Step>;
}

/** The one object for a step that attributes call for. It is forgotten once an update has done without it. */
export function pooled(step: Step, { context }: Scope): Step {
  const pool = cached(context.memory, pooled, () => ({ steps: new Map() })) as Pool;
  if (pool.pass !== context) Object.assign(pool, { pass: context, earlier: pool.steps, steps: new Map() });
  const key = JSON.stringify(step);
  return cached(pool.steps, key, () => pool.earlier!.get(key) ?? step);
}

const clocks = new WeakMap<Dataset, [size: number[], now: number]>();

/** `now()` is when the rows last changed, so that it alone never makes the steps run again. */
function nowFor(source: Dataset): number {
  const size = [source.first, source.length];
  if (!sameInputs(size, clocks.get(source)?.[0])) clocks.set(source, [size, Date.now()]);
  return clocks.get(source)![1];
}

/** Nothing while a joined table, or the code that reads form controls, is on its way. Throws what is wrong. */
export function run({ source, steps }: Plan, scope: Scope): Dataset | undefined {
  const { even } = source as Refined;
  if (even && !steps.every(keepsTimesApart)) source = even;
  const { locale, currency, timeZone } = scope.context;
  const input = inputsOf(steps).length ? scope.controls() : () => undefined;
  if (!input || steps.some((step) => joined.get(step) === null)) return undefined;
  const table = (step: Step): Dataset | undefined => joined.get(step)!;
  const environment = {
    locale,
    currency,
    timeZone,
    now: source.remote ? undefined : nowFor(source),
    input,
    table,
  };
  return source.remote ? remoteOf(source)!.run(steps, environment, scope) : shape(source, steps, environment);
}

/** A table after some stages. What is wrong is reported, and gives nothing. */
export const shapeRows = (source: Dataset, stages: Stage[], scope: Scope): Dataset | undefined =>
  attempt(scope.context, () => run({ source, steps: stepsOf(stages) }, scope));
