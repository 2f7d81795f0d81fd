import { lerp } from '../../../base/geometry.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import { bezier, followCurve } from './curves.js';
import type { Curve, Points } from './mark.js';

/** Where the curve through some values passes an x that lies between the point `from` and the next. NaN by a gap. */
export function valueOnCurve(
  { x, sorted }: Points,
  values: Numbers,
  curve: Curve,
  from: number,
  unit: number,
): number {
  const has = (at: number): boolean => !isNaN(x[at] + values[at]);
  if (!has(from) || (x[from] !== unit && !has(from + 1))) return NaN;
  if (curve === 'step') return values[from];
  if (curve === 'linear')
    return lerp(values[from], values[from + 1], (unit - x[from]) / (x[from + 1] - x[from]));
  // A B-spline depends on two more points each side. x counts from the one sought, which keeps the digits of times.
  let at = from;
  while (at > from - 2 && has(at - 1)) at--;
  const run: number[] = [];
  for (let i = at; i < from + 4 && has(i); i++) run.push(x[i] - unit, values[i]);

  let [a, b] = run;
  let found = values[from];
  let distance = Infinity;
  // The position that the next piece starts near. Where x doubles back, other pieces pass the same x.
  at -= +(curve === 'bspline');
  const bezierCurveTo = (a1: number, b1: number, a2: number, b2: number, a3: number, b3: number): void => {
    if (a * a3 <= 0 && a !== a3 && Math.abs(at - from) < distance) {
      let t = 0.5;
      for (let step = 0.25; step > 1e-17; step /= 2)
        t += Math.sign((a - a3) * bezier(t, [a, a1, a2, a3])) * step;
      [found, distance] = [bezier(t, [b, b1, b2, b3]), Math.abs(at - from)];
    }
    [a, b] = [a3, b3];
    at++;
  };
  const moveTo = (...point: number[]): unknown => ([a, b] = point);
  followCurve({ moveTo, lineTo: moveTo, bezierCurveTo }, curve, sorted, run);
  return found;
}
