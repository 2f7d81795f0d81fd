// The inner loops of the operators. Each has its own, with no call in it, since these run for every row.
import { lookedUp, lookupOf } from './lookup.js';
import { lengthOf, maskOf, sizeOf, type Vector } from './vector.js';

export function calculate(operator: string, a: Float64Array, b: Float64Array): Float64Array {
  const length = lengthOf(a, b);
  const result = new Float64Array(length);
  const p = maskOf(a);
  const q = maskOf(b);
  let i = 0;
  if (operator === '+') for (; i < length; i++) result[i] = a[i & p] + b[i & q];
  else if (operator === '-') for (; i < length; i++) result[i] = a[i & p] - b[i & q];
  else if (operator === '*') for (; i < length; i++) result[i] = a[i & p] * b[i & q];
  else if (operator === '/') for (; i < length; i++) result[i] = a[i & p] / (b[i & q] || NaN);
  else if (operator === '%') for (; i < length; i++) result[i] = a[i & p] % b[i & q];
  else {
    for (; i < length; i++) {
      const power = a[i & p] ** b[i & q];
      // NaN ** 0 is 1, but a missing value must stay missing.
      result[i] = isFinite(power) && !isNaN(a[i & p]) ? power : NaN;
    }
  }
  return result;
}

/** What a comparison gives when its left side is below, equal to and above its right. */
export const outcomesOf = (operator: string): number[] => [
  +/[<!]/.test(operator),
  +/^[<>]?=/.test(operator),
  +/[>!]/.test(operator),
];

/** A condition, as one byte for each row that picks one of some outcomes. */
const condition = (codes: Uint8Array, ...outcomes: number[]): Vector =>
  lookedUp({ type: 'boolean' }, [Float64Array.from(outcomes), codes]);

export function compareNumbers(operator: string, x: Vector, y: Vector): Vector {
  const result = new Uint8Array(sizeOf(x, y));
  const [[a, c], [b, d]] = [lookupOf(x), lookupOf(y)];
  const p = maskOf(a);
  const q = maskOf(b);
  // Sums rather than branches, which the processor would guess wrong for half the rows.
  for (let i = 0; i < result.length; i++) {
    const left = a[c ? c[i] : i & p];
    const right = b[d ? d[i] : i & q];
    result[i] = +(left <= right) + 2 * +(left >= right);
  }
  const [below, equal, above] = outcomesOf(operator);
  return condition(result, NaN, below, above, equal);
}

/** `and` and `or` as in SQL: one false (or true) side decides, even when the other is missing. */
export function connect(operator: string, x: Vector, y: Vector): Vector {
  const result = new Uint8Array(sizeOf(x, y));
  const [[a, c], [b, d]] = [lookupOf(x), lookupOf(y)];
  const p = maskOf(a);
  const q = maskOf(b);
  const decisive = +(operator === 'or');
  const other = 1 - decisive;
  for (let i = 0; i < result.length; i++) {
    const left = a[c ? c[i] : i & p];
    const right = b[d ? d[i] : i & q];
    result[i] = +(left === decisive) | +(right === decisive) | (2 * (+(left === other) & +(right === other)));
  }
  return condition(result, NaN, decisive, other);
}

export function choose(tests: Float64Array, a: Float64Array, b: Float64Array): Float64Array {
  const result = new Float64Array(lengthOf(tests, a, b));
  const [t, p, q] = [tests, a, b].map(maskOf);
  for (let i = 0; i < result.length; i++) result[i] = tests[i & t] === 1 ? a[i & p] : b[i & q];
  return result;
}

/** Takes b where a is missing, or where b lies beyond a in a direction: 1 is up, −1 down and 0 neither. */
export function prefer(direction: number, a: Float64Array, b: Float64Array): Float64Array {
  const result = new Float64Array(lengthOf(a, b));
  const p = maskOf(a);
  const q = maskOf(b);
  for (let i = 0; i < result.length; i++) {
    const left = a[i & p];
    const right = b[i & q];
    result[i] = isNaN(left) || (right - left) * direction > 0 ? right : left;
  }
  return result;
}

export function findMissing(values: Float64Array): Float64Array {
  const result = new Float64Array(values.length);
  for (let i = 0; i < result.length; i++) result[i] = +isNaN(values[i]);
  return result;
}

/** For the rarer functions, which can afford a call for each row. */
export function combine(work: (a: number, b: number) => number, a: Float64Array, b = a): Float64Array {
  const result = new Float64Array(lengthOf(a, b));
  const p = maskOf(a);
  const q = maskOf(b);
  for (let i = 0; i < result.length; i++) {
    const value = work(a[i & p], b[i & q]);
    // Adding zero turns −0 into 0.
    result[i] = isFinite(value) ? value + 0 : NaN;
  }
  return result;
}
