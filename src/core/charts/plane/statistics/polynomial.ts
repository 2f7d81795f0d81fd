import { extentOf } from '../../../base/numbers/extremes.js';
import type { Numbers } from '../../../base/numbers/numbers.js';

/** A curve through points, by least squares. */
export interface Fit {
  valueAt(x: number): number;
  /** The variance of the curve at x, as a multiple of that of one point. */
  leverageAt(x: number): number;
  /** The sum of the squared residuals. */
  error: number;
  /** What that sum is divided by to give a point's variance, and the degrees of freedom of the result. */
  freedom(): [divisor: number, freedom: number];
  /** Of a polynomial: the factor of each power of x − origin. */
  factors?(origin: number): number[];
}

/** One of the polynomials that are orthogonal over some points: (x − shift) × the last − carry × the one before. */
interface Term {
  shift: number;
  carry: number;
  /** Its value at each point, and the weighted sum of their squares. */
  values: Float64Array;
  norm: number;
}

/**
 * Forsythe's polynomials up to a degree, or as far as the points can tell them apart. They need no system of
 * equations, which is where powers of large x lose their digits. x must lie within about −1…1.
 */
export function orthogonalTerms(x: Numbers, degree: number, weights?: Numbers): Term[] {
  const terms: Term[] = [];
  for (let shift = 0; terms.length <= degree;) {
    const [last, before] = [terms.at(-1), terms.at(-2)];
    const carry = before ? last!.norm / before.norm : 0;
    const values = new Float64Array(x.length);
    let norm = 0;
    let moment = 0;
    for (let i = 0; i < x.length; i++) {
      const value = last ? (x[i] - shift) * last.values[i] - (before ? carry * before.values[i] : 0) : 1;
      const square = value * value * (weights ? weights[i] : 1);
      values[i] = value;
      norm += square;
      moment += square * x[i];
    }
    if (last && !(norm > 1e-20 * last.norm)) break;
    terms.push({ shift, carry, values, norm });
    shift = moment / norm;
  }
  return terms;
}

export function termsAt(terms: Term[], x: number): number[] {
  const values: number[] = [];
  for (const [k, { shift, carry }] of terms.entries())
    values.push(k ? (x - shift) * values[k - 1] - carry * (values[k - 2] ?? 0) : 1);
  return values;
}

export const sumOf = (length: number, valueAt: (index: number) => number): number => {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += valueAt(i);
  return sum;
};

/** The polynomial of a degree, or of the highest that the different x allow. */
export function fitPolynomial(x: Numbers, y: Numbers, degree: number): Fit {
  const [min, max] = extentOf(x);
  const [middle, half] = [(min + max) / 2, (max - min) / 2];
  const scaled = new Float64Array(x);
  for (let i = 0; i < x.length; i++) scaled[i] = (scaled[i] - middle) / half;
  const terms = orthogonalTerms(scaled, degree);
  const rest = new Float64Array(y);
  const shares = terms.map(({ values, norm }) => {
    let share = 0;
    for (let i = 0; i < rest.length; i++) share += rest[i] * values[i];
    share /= norm;
    for (let i = 0; i < rest.length; i++) rest[i] -= share * values[i];
    return share;
  });
  const over = (at: number, partOf: (value: number, k: number) => number): number =>
    termsAt(terms, (at - middle) / half).reduce((sum, value, k) => sum + partOf(value, k), 0);
  const freedom = x.length - terms.length;
  return {
    valueAt: (at) => over(at, (value, k) => value * shares[k]),
    leverageAt: (at) => over(at, (value, k) => value ** 2 / terms[k].norm),
    error: sumOf(rest.length, (i) => rest[i] ** 2),
    freedom: () => [freedom, freedom],
    factors(origin) {
      const powers: number[][] = [];
      for (const [k, { shift, carry }] of terms.entries()) {
        const [last, before] = [powers[k - 1], powers[k - 2]];
        const offset = (origin - middle) / half - shift;
        const next = (_: Term, n: number): number =>
          k ? (last[n - 1] ?? 0) / half + offset * last[n] - carry * (before?.[n] ?? 0) : +!n;
        powers.push(terms.map(next));
      }
      return terms.map((_, n) => sumOf(terms.length, (k) => shares[k] * powers[k][n]));
    },
  };
}
