import { enforceLimit } from '../../base/limits.js';
import { quote } from '../../base/problem.js';
import { suggest } from './nearest.js';
import { isConstant, SETTING, SIGNATURES } from './signatures.js';
import { tokensOf } from './tokens.js';
import { argsOf, fail, type Call, type Formula, type Term } from './tree.js';

const MAX_LEVELS = 64;

export const limitLength = (text: string): void =>
  enforceLimit(text.length, 10_000, 'characters in a formula');

const COMPARISONS = ['=', '!=', '<', '<=', '>', '>='];

/** What other languages call our functions, where the spelling gives no hint. */
const OTHER_NAMES = new Map(
  'avg:mean average:mean log:ln std:stdev stddev:stdev ifnull:coalesce cumsum:running_sum sma:moving_mean today:now'
    .split(' ')
    .map((pair) => pair.split(':') as [string, string]),
);

function checkCall(text: string, { name, args, at }: Call): void {
  const { parameters } = SIGNATURES.get(name)!;
  const form = `${name}(${parameters.join(', ').replaceAll('?', '')})`;
  const needed = parameters.filter((parameter) => !/[?…]/.test(parameter)).length;
  if (args.length < needed || (args.length > parameters.length && !form.includes('…'))) {
    const other = name === 'date' ? ' or date(text, pattern)' : '';
    const hint = /^m(in|ax)$/.test(name) ? '; least and greatest compare values in a row' : '';
    fail(
      text,
      at,
      `${name} has too ${args.length < needed ? 'few' : 'many'} values. Write ${form}${other}${hint}.`,
    );
  }
  args.forEach((arg, place) => {
    if (SETTING.test(parameters[place] ?? '') && !isConstant(arg))
      fail(text, arg.at, `this value of ${form} must be the same on every row. Write a constant or an @id.`);
  });
}

/** Throws an `Error` that names the place and the fix. */
export function parseFormula(text: string): Formula {
  limitLength(text);
  const tokens = tokensOf(text);
  let next = 0;
  let level = 0;

  const take = (sign: string): boolean => tokens[next].sign === sign && ++next > 0;
  const refuse = (wanted: string, fix = ''): never => {
    const found = tokens[next];
    return fail(text, found.at, `expected ${wanted}${found.text && `, not ${quote(found.text)}`}.${fix}`);
  };
  const bracketHint = (): string =>
    /^[\p{L}\d]/u.test(tokens[next].text) ? " If it is in a column's name, put the name in [brackets]." : '';
  const need = (sign: string): boolean => take(sign) || refuse(quote(sign), bracketHint());
  const call = (name: string, at: number, ...args: Term[]): Call => ({ type: 'call', at, name, args });

  function nested(read: () => Term): Term {
    enforceLimit(++level, MAX_LEVELS, 'levels in a formula');
    const node = read();
    level--;
    return node;
  }

  function chain(signs: string[], read: () => Term, readNext = read): Term {
    const args = [read()];
    const operators: string[] = [];
    while (signs.includes(tokens[next].sign!)) {
      operators.push(tokens[next++].sign!);
      args.push(readNext());
    }
    return operators.length ? { type: 'chain', at: args[0].at, operators, args } : args[0];
  }

  function list(): Term[] {
    const items = [];
    do items.push(nested(either));
    while (take(','));
    need(')');
    return items;
  }

  function atom(): Term {
    const { at, node, text: written } = tokens[next];
    if (take('(')) {
      const inner = nested(either);
      need(')');
      return inner;
    }
    for (const value of [true, false, null]) if (take(`${value}`)) return { type: 'value', at, value };
    if (!node) return refuse('a value', bracketHint());
    next++;
    if (node.type !== 'field' || node.name !== written || !take('(')) return node;
    const name = written.toLowerCase();
    if (!SIGNATURES.has(name)) {
      const fix = suggest(OTHER_NAMES.get(name) ?? name, [...SIGNATURES.keys()]);
      fail(text, at, `there is no function ${quote(written)}. ${fix}`);
    }
    if (name === 'count' && tokens[next + 1]?.sign === ')') take('*');
    const called = call(name, at, ...(take(')') ? [] : list()));
    checkCall(text, called);
    return called;
  }

  function signed(): Term {
    const { at } = tokens[next];
    if (take('-')) return call('-', at, nested(signed));
    return take('+') ? nested(signed) : chain(['^'], atom, () => nested(signed));
  }

  const product = (): Term => chain(['*', '/', '%'], signed);
  const sum = (): Term => chain(['+', '-'], product);
  const joined = (): Term => chain(['||'], sum);

  function comparison(): Term {
    const left = chain(COMPARISONS, joined);
    const { at } = left;
    // 1 < x < 5 would compare true or false with 5.
    if (left.type === 'chain' && left.operators.length > 1 && COMPARISONS.includes(left.operators[0]))
      fail(
        text,
        argsOf(left)[2].at,
        'comparisons cannot follow each other. Join them with and, or use between.',
      );
    if (take('is')) {
      const isNegated = take('not');
      need('null');
      return isNegated ? call('not', at, call('is null', at, left)) : call('is null', at, left);
    }
    const prefix = take('not') ? 'not ' : '';
    if (take('in') && need('(')) return call(prefix + 'in', at, left, ...list());
    if (!take('between')) return prefix ? refuse('"in" or "between"') : left;
    const low = joined();
    need('and');
    return call(prefix + 'between', at, left, low, joined());
  }

  function negation(): Term {
    const { at } = tokens[next];
    return take('not') ? call('not', at, nested(negation)) : comparison();
  }

  const both = (): Term => chain(['and'], negation);
  const either = (): Term => chain(['or'], both);

  const root = either();
  if (tokens[next].text) refuse('an operator', bracketHint());
  return { text, root };
}
