import { cached, lazy } from '../../base/cache.js';
import { messageOf, quote } from '../../base/problem.js';
import { readNumber, readTime } from '../read/cells.js';
import { asCondition, refuse, times } from './convert.js';
import { ROW_FUNCTIONS } from './functions.js';
import { suggest } from './nearest.js';
import { operate } from './operators.js';
import { reachOf, summarizes } from './signatures.js';
import type { Environment, Site } from './site.js';
import { summarize } from './summaries.js';
import type { Trail } from './trailing.js';
import { fail, FormulaError, placed, spelled, type Call, type Formula, type Term } from './tree.js';
import { constant, NULL, numbers, pickRows, type Vector } from './vector.js';
import { runWindow, type Partition } from './windows.js';

/** The rows that a formula runs over. */
export interface Scope {
  environment: Environment;
  length: number;
  names: readonly string[];
  field(name: string): Vector | undefined;
  /** A number that stays with a row, whatever becomes of the others. */
  identify(row: number): number;
  partition(): Partition;
  /** What each window has kept of earlier rows. */
  trails: Map<Term, Map<unknown, Trail>>;
  warn(message: string): void;
  /** Where each row stands for a group: the rows behind them, partitioned into those groups. */
  members?: Scope;
}

function readInput(id: string, environment: Environment): Vector {
  const value = environment.input?.(id);
  if (value === undefined) refuse(`no form control has the id ${quote(id)}. Give one that id.`);
  const written = `${value ?? ''}`.trim();
  if (!written) return { ...NULL, unset: true };
  if (typeof value !== 'string') return constant(value);
  const number = readNumber(written);
  if (!isNaN(number)) return { ...constant(number), written };
  const time = readTime(written);
  return time ? { ...times(Float64Array.of(time.time), time.zoned), written } : constant(written);
}

/** Scrambles 32 bits, so that neighbours give unrelated results. */
function scramble(bits: number): number {
  for (let round = 0; round < 3; round++) bits = Math.imul(bits ^ (bits >>> 15), 0x2c9277b5) + 0x9e3779b9;
  return (bits ^ (bits >>> 16)) >>> 0;
}

function random({ length, identify }: Scope, salt: string): Vector {
  const seed = [...salt].reduce((sum, letter) => scramble(sum + letter.charCodeAt(0)), 0);
  const values = new Float64Array(length);
  for (let i = 0; i < length; i++) values[i] = (scramble(scramble(identify(i)) ^ seed) + 0.5) / 2 ** 32;
  return numbers(values);
}

/**
 * A formula's value for every row of a scope. `use` is the name of the column that it makes, which tells one
 * `random()` from another, or `true` for a filter. Throws an `Error` that names the place and the fix.
 */
export function evaluate(formula: Formula, outer: Scope, use: string | true = ''): Vector {
  const { text, root, listed, fault } = formula;
  const { environment } = outer;

  function runCall(node: Call, scope: Scope, site: Site): Vector {
    const { name } = node;
    const reach = reachOf(node);
    // Over groups, sum(pop) adds up each group's rows, and sum(sum(pop)) adds up the groups.
    const members = reach === 'summary' && !node.args.some(summarizes) && scope.members;
    const args = node.args.map((arg) => run(arg, members || scope));
    if (members) return summarize(name, args, members.partition());
    if (reach === 'summary') {
      const partition = scope.partition();
      return pickRows(summarize(name, args, partition), partition.ids);
    }
    if (reach === 'window')
      return runWindow(
        name,
        args,
        scope.partition(),
        cached(scope.trails, node, () => new Map()),
      );
    if (name === 'random') return random(scope, `${use} ${text} ${node.at}`);
    const result = ROW_FUNCTIONS[name](args, site);
    const isUnset =
      result.type !== 'boolean' &&
      !/^(if|coalesce|least|greatest)$/.test(name) &&
      args.some(({ unset }) => unset);
    return isUnset ? { ...NULL, unset: true } : result;
  }

  function missField(name: string, { members, names }: Scope): never {
    if (fault) throw new FormulaError(fault);
    return members?.field(name)
      ? refuse(
          `${quote(name)} differs within a group. Put it in a summary such as sum(${spelled(name)}), or group by it.`,
        )
      : refuse(`there is no field ${quote(name)}. ${suggest(name, members?.names ?? names, spelled)}`);
  }

  function run(node: Term, scope: Scope): Vector {
    let { at } = node;
    const warn = (message: string): void => scope.warn(placed(text, at, message));
    const site = lazy((): Site => ({ ...environment, inFilter: use === true, warn }));
    const compute = (): Vector => {
      if (node.type === 'value') {
        const value = constant(node.value);
        return { ...value, literal: !!value.words || value === NULL };
      }
      if (node.type === 'call') return runCall(node, scope, site());
      if (node.type === 'input') return readInput(node.name, environment);
      if (node.type !== 'chain') return scope.field(node.name) ?? missField(node.name, scope);
      return node.operators.reduce(
        (left, operator, place) => {
          const right = run(node.args[place + 1], scope);
          // A fault between two values is told at the second.
          at = node.args[place + 1].at;
          return operate(operator, left, right, site());
        },
        run(node.args[0], scope),
      );
    };
    try {
      const result = compute();
      return node === root && use === true ? (result.unset ? constant(true) : asCondition(result)) : result;
    } catch (error) {
      if (error instanceof FormulaError) throw error;
      return fail(text, at, messageOf(error));
    }
  }

  return (listed && outer.names.includes(text) && outer.field(text)) || run(root, outer);
}
