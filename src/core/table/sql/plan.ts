import type { Dataset } from '../dataset.js';
import { vectorOf } from '../formula/columns.js';
import type { Formula } from '../formula/tree.js';
import { limitSteps, type Step } from '../steps/plan.js';
import { nameOf } from '../steps/reader.js';
import { shape } from '../steps/shape.js';
import { binOf, keptOf, labelOf } from './bins.js';
import { constantOf, presenceOf, unsupported, Unsupported, valueOf, type Expression } from './expression.js';
import { translate, type SqlEnvironment, type Use } from './formula.js';
import { groupOf, summaryOf } from './group.js';
import {
  columnOf,
  findHead,
  orderOf,
  sampleOf,
  select,
  Subquery,
  type Cells,
  type Head,
  type Relation,
} from './relation.js';

/** A plan, parted between the server and the page. */
export interface Translation {
  relation: Relation;
  /** What the page runs on the relation's rows. */
  rest: Step[];
  /** What SQL could not do, if that is why there is a rest. */
  obstacle?: string;
  warnings: string[];
}

/** Gives the rows of a query. It throws while they are on their way. */
export type Ask = (query: string) => Cells;

/** A column takes the place of one of the same name. */
function withHeads(relation: Relation, added: Head[]): Relation {
  const heads = [...relation.heads];
  for (const head of added) {
    const at = heads.findIndex(({ name, field }) => field === head.field && (field || name === head.name));
    heads[at < 0 ? heads.length : at] = head;
  }
  return { ...relation, heads };
}

/** The relation after a step, and any steps that are left to do. */
function apply(
  step: Step,
  relation: Relation,
  sample: Dataset,
  environment: SqlEnvironment,
  ask: Ask,
): [Relation, Step[]?] {
  const { heads, where, order } = relation;
  const write = (formula: Formula, use?: Use): Expression => translate(formula, heads, environment, use);
  /** A summary of all the rows is asked for first, and is then a constant. */
  const overAll =
    (formula: Formula, hasOrder?: unknown): Use['summary'] =>
    (call) => {
      if (hasOrder && /^(first|last)$/.test(call.name)) unsupported(`${call.name}() of a series`);
      const value = summaryOf(call, formula, relation, environment);
      const [[cell = null] = []] = ask(select(relation, [valueOf(value)]));
      const { timeZone } = environment;
      return constantOf(vectorOf(columnOf({ name: '', value }, [cell], timeZone), timeZone));
    };
  const adding = (name: string, field: string, value: Expression): Relation =>
    withHeads(relation, [{ name, field, value, isSpare: true }]);

  switch (step.type) {
    case 'filter': {
      const { sql } = write(step.where, { inFilter: true, summary: overAll(step.where) });
      return [{ ...relation, where: sql === '(1)' ? where : [...where, sql] }];
    }
    case 'derive': {
      const { by, order } = step.within;
      const added = step.columns.map((named) => ({
        name: nameOf(named, sample),
        field: named.field,
        value: write(named.formula, {
          summary: by.length ? undefined : overAll(named.formula, order.length),
        }),
      }));
      return [withHeads(relation, added)];
    }
    case 'group':
      return groupOf(step, relation, sample, environment);
    case 'sort': {
      const keys = step.by.map(({ formula, descending }) => {
        const key = write(formula);
        // The page sorts text as its language does.
        if (key.type === 'text') unsupported('sorting text');
        return `if(${presenceOf(key)}, ${descending ? '0. - ' : ''}${valueOf(key)}, inf)`;
      });
      const sorted = { ...relation, order: [...keys, ...order] };
      if (step.limit === undefined) return [sorted];
      const query = new Subquery(relation);
      const parts = {
        heads: heads.map((head) => ({ ...head, value: query.carry(head.value) })),
        order: sorted.order.map((key) => query.add(key)),
        naturalOrder: relation.naturalOrder.map((key) => query.add(key)),
      };
      return [query.close(parts, 0, `${orderBy(sorted)} LIMIT ${Math.min(step.limit, 1e15)}`)];
    }
    case 'bin':
      return [adding(step.name, step.field, binOf(write(step.formula), step, environment))];
    case 'label':
      return [adding(step.name, step.field, labelOf(findHead(heads, step.key)!.value, step, environment))];
    case 'keep': {
      const { name, value } = findHead(heads, step.key)!;
      const [place, label] = keptOf(value, step, environment);
      const rank = step.sorts
        ? `if(${place} > 0, toFloat64(${place}), inf)`
        : step.other && `toFloat64(${place} = 0)`;
      const kept = step.other
        ? adding(name, step.other.field, label)
        : { ...relation, where: [...where, `${place} > 0`] };
      return [{ ...kept, order: rank ? [rank, ...order] : order }];
    }
  }
  return unsupported(`<chart-${step.type}>`);
}

export const orderBy = (relation: Relation): string =>
  orderOf(relation).length ? ` ORDER BY ${orderOf(relation).join(', ')}` : '';

/** Turns as many of a plan's first steps into SQL as give just what the page would. Throws what is wrong with them. */
export function translatePlan(
  relation: Relation,
  plan: readonly Step[],
  environment: SqlEnvironment,
  ask: Ask,
): Translation {
  limitSteps(plan.length);
  const rest = [...plan];
  const warnings: string[] = [];
  // What finishes a series costs the page little, and so needs no query of its own.
  while (rest.length && !(relation.isMerged && /^(bin|keep|fill)$/.test(rest[0].type))) {
    const [step] = rest;
    const sample = sampleOf(relation);
    const tried = /^(filter|derive|group|sort)$/.test(step.type) && shape(sample, [step], environment);
    try {
      const [next, more = []] = apply(step, relation, sample, environment, ask);
      relation = next;
      rest.splice(0, 1, ...more);
      if (tried && step.type !== 'group') warnings.push(...tried.warnings);
    } catch (error) {
      if (error instanceof Unsupported) return { relation, rest, warnings, obstacle: error.message };
      throw error;
    }
  }
  return { relation, rest, warnings };
}
