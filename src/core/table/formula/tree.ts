import { quote } from '../../base/problem.js';

/** Where a part of a formula starts in its text, from 0. */
interface Placed {
  at: number;
}

export interface Literal extends Placed {
  type: 'value';
  value: number | string | boolean | null;
}

/** A column, or with `input` a form control. */
export interface Name extends Placed {
  type: 'field' | 'input';
  name: string;
}

/** A function by its lower-case name, or one of `-`, `not`, `is null`, `[not] in` and `[not] between`. */
export interface Call extends Placed {
  type: 'call';
  name: string;
  args: Term[];
}

/** Operators of one rank, worked from left to right. A long sum is one chain, so trees stay shallow. */
export interface Chain extends Placed {
  type: 'chain';
  /** `^ * / % + - || = != < <= > >= and or`, each between two of `args`. */
  operators: string[];
  args: Term[];
}

export type Term = Literal | Name | Call | Chain;

export interface Formula {
  text: string;
  root: Term;
  /** It stands where a column's name could, so a column named exactly `text` wins over `root`. */
  listed?: boolean;
  /** Why a listed text is no formula. `root` then takes it as a name; this is the error if no column has it. */
  fault?: string;
}

export const argsOf = (node: Term): Term[] => ('args' in node ? node.args : []);

export const nodesOf = (node: Term): Term[] => [node, ...argsOf(node).flatMap(nodesOf)];

/** An error that already names its place. */
export class FormulaError extends Error {}

export function placed(text: string, at: number, message: string): string {
  const shown = text.length > 80 && at > 40 ? '…' + text.slice(at - 30) : text;
  return `${quote(shown)}, ${at < text.length ? `character ${at + 1}` : 'at the end'}: ${message}`;
}

export function fail(text: string, at: number, message: string): never {
  throw new FormulaError(placed(text, at, message));
}

export const bracketed = (name: string): string => `[${name.replaceAll(']', ']]')}]`;

/** A column's name as a formula must write it. */
export const spelled = (name: string): string =>
  /^[\p{L}_$][\p{L}\d_]*$/u.test(name) ? name : bracketed(name);
