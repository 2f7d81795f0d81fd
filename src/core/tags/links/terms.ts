// The parts of a choice's formula. They are put together as trees, so no name or cell is ever read as a formula.
import { reachOf } from '../../table/formula/signatures.js';
import { nodesOf, type Literal, type Term } from '../../table/formula/tree.js';

export const literal = (value: Literal['value']): Term => ({ type: 'value', at: 0, value });

export const call = (name: string, ...args: Term[]): Term => ({ type: 'call', at: 0, name, args });

export const chain = (operator: string, ...args: Term[]): Term =>
  args.length > 1 ? { type: 'chain', at: 0, operators: args.slice(1).map(() => operator), args } : args[0];

/** A time as a formula writes it: an instant, or what a clock shows. */
export const timeLiteral = (time: number, zoned?: boolean): Term =>
  literal(new Date(time).toJSON().replace('Z', zoned ? 'Z' : ''));

export const columnsIn = (root: Term): string[] =>
  nodesOf(root).flatMap((node) => (node.type === 'field' ? node.name : []));

/** Whether a row's value stays the same whichever other rows there are. */
export const isByRow = (node: Term): boolean => (reachOf(node) ?? 'row') === 'row';

/** A condition on rows, and what a reader is told of it. */
export interface Test {
  root: Term;
  /** The field, and what it must hold. */
  name: string;
  text: string;
  /** Set when `root` is `subject between from and to`. */
  span?: Span;
}

export interface Span {
  subject: Term;
  from: number;
  to: number;
  type: 'number' | 'time';
  zoned?: boolean;
}

export function between(span: Span): Pick<Test, 'root' | 'span'> {
  const { subject, from, to, type, zoned } = span;
  const ends = [from, to].map((end) => (type === 'time' ? timeLiteral(end, zoned) : literal(end)));
  return { root: call('between', subject, ...ends), span };
}

export const allOf = (tests: Test[]): Test => ({
  root: chain('and', ...tests.map(({ root }) => root)),
  name: tests.map(({ name }) => name).join(' · '),
  text: tests.map(({ text }) => text).join(' · '),
});

/** Tests of one field for equality become a list, which is looked up at once. */
export function anyOf(given: Test[]): Test {
  const tests = [...new Map(given.map((test) => [JSON.stringify(test.root), test])).values()];
  const sides = tests.map(({ root }) =>
    root.type === 'chain' && root.operators[0] === '=' ? root.args : [],
  );
  const isList = sides.every(
    ([subject]) => subject && JSON.stringify(subject) === JSON.stringify(sides[0][0]),
  );
  const distinct = (part: 'name' | 'text'): string =>
    [...new Set(tests.map((test) => test[part]))].join(', ');
  return {
    root: isList
      ? call('in', sides[0][0], ...sides.map(([, value]) => value))
      : chain('or', ...tests.map(({ root }) => root)),
    name: distinct('name'),
    text: distinct('text'),
  };
}
