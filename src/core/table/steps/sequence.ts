import { enforceLimit, MAX_POINTS } from '../../base/limits.js';
import { tabulate } from '../../base/numbers/arrays.js';
import { quote } from '../../base/problem.js';
import type { Dataset } from '../dataset.js';
import { datasetOfColumns } from '../read/from-values.js';

export function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - +exponent);
}

/** `from to step` as a column `x`, with both ends. The step is 1 unless given. */
export function sequence(text: string): Dataset {
  const parts = text.match(/[^\s,]+/g)?.map(Number) ?? [];
  const [from, to, step = to < from ? -1 : 1] = parts;
  if (parts.length > 3 || ![from, to, step].every(Number.isFinite) || !step || (to - from) / step < 0)
    throw new Error(
      `sequence=${quote(text)} must be a start, an end and a step toward it, such as "0 10 0.1".`,
    );
  // Counting in whole units of the last decimal makes the fourth value of "0 1 0.1" exactly 0.3.
  const power = 10 ** Math.max(...[from, to, step].map(decimalsOf));
  const isExact = Math.max(...[from, to, step].map(Math.abs)) * power < 2 ** 53;
  const scale = isExact ? power : 1;
  const [start, end, stride] = [from, to, step].map((value) => (isExact ? Math.round(value * scale) : value));
  const length = Math.floor((end - start) / stride + (isExact ? 0 : 1e-9)) + 1;
  enforceLimit(length, MAX_POINTS, 'rows in a sequence');
  return datasetOfColumns([['x', tabulate(length, (i) => (start + i * stride) / scale)]]);
}
