import { numberFormat } from '../../../base/format/intl.js';
import type { Pair } from '../../../base/geometry.js';

export const METHODS = ['linear', 'log', 'exp', 'power', 'poly', 'loess'] as const;
export type Method = (typeof METHODS)[number];

/** Whether a method fits the logarithm of x, and of y. */
export const logsOf = (method: Method): boolean[] => [
  method === 'log' || method === 'power',
  method === 'exp' || method === 'power',
];

const raised = (power: number): string =>
  power < 2 ? '' : String(power).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[+digit]);

/**
 * A fitted polynomial as text, with its logarithms undone. `factors` go with the powers of x − origin, which
 * runs over `range`. They get three digits, or as many more as keep the equation on the curve.
 */
export function equationOf(
  method: Method,
  factors: number[],
  origin: number,
  [from, to]: Pair,
  locale: string,
): string {
  const [, logsY] = logsOf(method);
  const curveOf = (own: number[]): number[] =>
    [0, 0.3, 0.7, 1].map((share) =>
      own.reduceRight((sum, factor) => sum * (from + share * (to - from)) + factor),
    );
  const curve = curveOf(factors);
  const size = Math.max(...curve.map(Math.abs));
  const slack = (Math.max(...curve) - Math.min(...curve)) / 200 + size * 1e-12;
  // What rounding errors leave of a factor that is zero.
  const isNoise = (factor: number, n: number): boolean =>
    Math.abs(factor) * Math.max(-from, to) ** n < size * 1e-12;
  const exact = factors.map((factor, n) =>
    logsY && !n ? Math.exp(factor) : isNoise(factor, n) ? 0 : factor,
  );
  let rounded = exact;
  for (let digits = 3; digits < 16; digits++) {
    rounded = exact.map((factor) => +factor.toPrecision(digits));
    const read = curveOf(logsY ? [Math.log(rounded[0]), rounded[1]] : rounded);
    if (read.every((value, at) => Math.abs(value - curve[at]) <= slack)) break;
  }
  const text = (value: number): string =>
    numberFormat(locale, {
      maximumSignificantDigits: 15,
      useGrouping: false,
      notation: value && Math.abs(Math.log10(Math.abs(value)) - 5) > 10 ? 'scientific' : undefined,
    }).format(value);
  const signed = (value: number): string => ` ${value < 0 ? '−' : '+'} ${text(Math.abs(value))}`;
  const x = method === 'log' ? ' ln(x)' : origin ? `(x${signed(-origin)})` : 'x';
  const [a, b] = rounded.map(text);
  if (logsY) return method === 'exp' ? `y = ${a} e^(${b}${x})` : `y = ${a} x^${b}`;
  const terms = rounded.map((factor, n) => (factor ? signed(factor) + (n ? x + raised(n) : '') : ''));
  return `y = ${
    terms
      .join('')
      .replace(/ 1 ?(?=[x(l])/g, ' ')
      .replace(/^ (\+ |(−) )/, '$2') || 0
  }`;
}
