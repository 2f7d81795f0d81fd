import { reference, resolveNamed } from '../formula/lists.js';
import { reachOf, summarizes } from '../formula/signatures.js';
import type { Call, Formula, Term } from '../formula/tree.js';
import type { Dataset } from '../dataset.js';
import type { GroupStep, Step } from '../steps/plan.js';
import { nameOf } from '../steps/reader.js';
import { keyOf, valueOf, type Expression } from './expression.js';
import { translate, type SqlEnvironment } from './formula.js';
import { findHead, orderOf, Subquery, type Head, type Relation } from './relation.js';
import { summarize, tupleOf } from './summaries.js';

export const summaryOf = (
  { name, args }: Call,
  { text }: Formula,
  relation: Relation,
  environment: SqlEnvironment,
): Expression =>
  summarize(
    name,
    args.map((root) => translate({ text, root }, relation.heads, environment)),
    orderOf(relation),
    environment,
  );

/**
 * The groups with their keys and summaries, and the steps that work out the rest of each formula from those. So a
 * window over groups, which is left to the page, needs only the groups.
 */
export function groupOf(
  step: GroupStep,
  relation: Relation,
  sample: Dataset,
  environment: SqlEnvironment,
): [Relation, Step[]] {
  const { keepsFirst, within = { by: [], order: [] } } = step;
  const query = new Subquery(relation);
  const by = resolveNamed(step.by, sample.names);
  const given = by.map(({ formula }) => translate(formula, relation.heads, environment));
  const keys = given.map((key) => query.carry(key, keyOf(key)));
  if (!keys.length) query.add('count()');
  const order = orderOf(relation);
  const first = (value: string): string =>
    order.length ? `argMin(${value}, ${tupleOf(order)})` : `any(${value})`;
  const keyed = by.map(({ field }) => field && findHead(relation.heads, field));
  const heads: Head[] = keepsFirst
    ? relation.heads.map((head) => ({
        ...head,
        value: keys[given.indexOf(head.value)] ?? query.carry(head.value, first(valueOf(head.value))),
        isSpare: !keyed.includes(head),
      }))
    : by.map((named, at) => ({ name: nameOf(named, sample), field: named.field, value: keys[at] }));

  const steps = step.compute.map((named): Step => {
    const { formula, field } = named;
    const rewrite = (node: Term): Term => {
      if (!('args' in node)) return node;
      if (reachOf(node) !== 'summary' || node.args.some(summarizes))
        return { ...node, args: node.args.map(rewrite) };
      const part = `summary ${relation.depth} ${heads.length}`;
      const value = query.carry(summaryOf(node as Call, formula, relation, environment));
      heads.push({ name: part, field: part, value, isSpare: true });
      return reference(part).root;
    };
    const column = {
      name: nameOf(named, sample),
      field,
      formula: { text: formula.text, root: rewrite(formula.root) },
    };
    return { type: 'derive', columns: [column], within };
  });
  const sorts = relation.order.map((key) => query.add(`argMin(${key}, ${tupleOf(relation.order)})`));
  const groups = query.close({ heads, order: sorts, naturalOrder: keys.map(valueOf) }, keys.length);
  return [{ ...groups, isMerged: keepsFirst }, steps];
}
