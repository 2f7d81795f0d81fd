import { numberFormat } from '../base/format/intl.js';
import type { Pair } from '../base/geometry.js';
import { quoteAll } from '../base/problem.js';
import type { AxisValue } from '../visual/scale/scale.js';
import type { Parser } from './tag.js';

export function expected(what: string): never {
  throw new Error(`use ${what}`);
}

const isBlank = (given: unknown): boolean => typeof given === 'string' && !given.trim();

export const anything = <T>(given: unknown): T | undefined => (isBlank(given) ? undefined : (given as T));

export const text: Parser<string> = (given) => (isBlank(given) ? undefined : String(given));

/** Text that names something, so its outer spaces mean nothing. */
export const word: Parser<string> = (given) => text(given)?.trim();

export const flag: Parser<boolean> = (given) =>
  typeof given === 'string' ? given.trim().toLowerCase() !== 'false' : !!given;

export const keyword =
  <T extends string>(choices: readonly T[]): Parser<T> =>
  (given) => {
    const chosen = word(given)?.toLowerCase() as T | undefined;
    return !chosen || choices.includes(chosen) ? chosen : expected(`one of ${quoteAll(choices)}`);
  };

/** Several keywords, separated by spaces or commas. */
export const keywords =
  <T extends string>(choices: readonly T[]): Parser<T[]> =>
  (given) =>
    `${given}`.match(/[^\s,]+/g)?.map(keyword(choices)) as T[] | undefined;

export const number =
  (min = -Infinity, max = Infinity): Parser<number> =>
  (given) => {
    if (isBlank(given)) return undefined;
    const value = Number(typeof given === 'string' ? given.replace(/px\s*$/i, '') : given);
    if (isFinite(value) && value >= min && value <= max) return value;
    return expected(
      `a number${max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? ` of ${min} or more` : ''}`,
    );
  };

export const numbers =
  (min?: number, max?: number): Parser<number[]> =>
  (given) => {
    if (isBlank(given)) return undefined;
    const items =
      typeof given === 'object' ? Array.from(given as unknown[]) : String(given).match(/[^\s,]+/g);
    return (items ?? []).map((item) => number(min, max)(item) ?? expected('numbers'));
  };

/** Two numbers. With `second`, one is enough, and gives the other. */
export const pair =
  (min?: number, max?: number, second?: (first: number) => number): Parser<Pair> =>
  (given) => {
    const list = numbers(min, max)(given);
    if (list?.length === 1 && second) list.push(second(list[0]));
    return !list || list.length === 2 ? (list as Pair) : expected('two numbers, separated by a space');
  };

/** A part of a whole, as two rising numbers 0–1. */
export const shares: Parser<Pair> = (given) => {
  const range = pair(0, 1)(given);
  return !range || range[0] < range[1] ? range : expected('a first number below the second');
};

export const axisValue: Parser<AxisValue> = (given) =>
  typeof given === 'number' || given instanceof Date ? given : word(given);

export const callback = <T>(given: unknown): T =>
  typeof given === 'function' ? (given as T) : expected('a function, set as a property');

/** CSS colours, separated by spaces or commas outside their brackets. */
export const colors: Parser<string[]> = (given) => {
  if (Array.isArray(given)) return given.length ? given.map(String) : undefined;
  let depth = 0;
  const marked = String(given).replace(/[(),\s]/g, (sign) => {
    depth += +(sign === '(') - +(sign === ')');
    return depth || sign === ')' ? sign : '\0';
  });
  const list = marked.split('\0').filter(Boolean);
  return list.length ? list : undefined;
};

/** Text that `Intl` must accept, which `check` tries. */
export const intlName =
  (check: (name: string) => unknown, example: string): Parser<string> =>
  (given) => {
    const name = word(given);
    try {
      if (name) check(name);
      return name;
    } catch {
      return expected(example);
    }
  };

export const localeName = intlName((name) => numberFormat(name, {}), 'a language tag such as "en-GB"');
