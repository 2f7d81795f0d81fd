import { evaluate } from '../formula/evaluate.js';
import { isConstant, reachOf } from '../formula/signatures.js';
import type { Environment } from '../formula/site.js';
import type { Call, Formula, Term } from '../formula/tree.js';
import { constantOf, conditionOf, unsupported, type Expression } from './expression.js';
import { bounded, callFunction } from './functions.js';
import { connect, isUnset, operate, TRUE } from './operators.js';
import { findHead, type Head } from './relation.js';

export interface SqlEnvironment extends Environment {
  isCurrent: boolean;
  timeZone: string | undefined;
}

/** How a formula is used. */
export interface Use {
  inFilter?: boolean;
  /** Gives a summary's value. Without this a summary is left to the page. */
  summary?(call: Call): Expression;
}

/** A formula that the page has already found no fault in, as SQL over some columns. Throws `Unsupported`. */
export function translate(
  formula: Formula,
  heads: Head[],
  environment: SqlEnvironment,
  { inFilter, summary }: Use = {},
): Expression {
  const { text, root, listed } = formula;
  const place = { ...environment, inFilter };

  /** The page works out whatever is the same on every row, form controls included. */
  function evaluated(node: Term): Expression {
    const scope = { environment, length: 1, names: [], warn() {} } as never;
    const part = { text, root: node };
    const vector = evaluate(part, scope);
    // Only in a filter is a comparison with an empty control true.
    return constantOf(
      inFilter && vector.type === 'boolean' ? { ...evaluate(part, scope, true), type: 'boolean' } : vector,
    );
  }

  function write(node: Term): Expression {
    if (isConstant(node)) return evaluated(node);
    if (node.type === 'chain') {
      const [first, ...others] = node.args.map(write);
      if (/^(and|or)$/.test(node.operators[0])) return connect(node.operators[0], [first, ...others]);
      return others.reduce(
        (left, right, at) => checked(operate(node.operators[at], left, right, place)),
        first,
      );
    }
    if (node.type !== 'call')
      return findHead(heads, (node as { name: string }).name)?.value ?? unsupported(text);
    const reach = reachOf(node);
    if (reach === 'summary' && summary) return summary(node);
    if (reach && reach !== 'row') unsupported(`${node.name}()${reach === 'summary' ? ' within groups' : ''}`);
    return checked(callFunction(node.name, node.args.map(write), place));
  }

  const value = (listed && heads.find(({ name, field }) => !field && name === text)?.value) || write(root);
  return inFilter ? (isUnset(value) ? TRUE : conditionOf(value)) : value;
}

const checked = (value: Expression): Expression => (bounded(value.sql), value);
