import { clamp } from '../../../base/geometry.js';
import type { Pen } from '../../../visual/scene/path.js';
import type { Curve, CurvePen } from './mark.js';

/** One coordinate of the point at an index; NaN beyond the ends of an open run. */
type Coordinate = (index: number) => number;

/** How a run is followed. */
export interface Course {
  /** It goes on from where the pen is. */
  joined?: boolean;
  backward?: boolean;
  /** Its last point is its first again, further along `a`, and it is smooth there. */
  loops?: boolean;
}

export const bezier = (t: number, [a, b, c, d]: number[]): number =>
  (1 - t) ** 2 * (a * (1 - t) + 3 * b * t) + t * t * (3 * c * (1 - t) + d * t);

/** Steffen's slope at a point, which keeps a spline from overshooting. NaN at an end. */
function innerSlope(a: Coordinate, b: Coordinate, i: number): number {
  const [before, after] = [a(i) - a(i - 1), a(i + 1) - a(i)];
  if (isNaN(before + after)) return NaN;
  if (!before || !after) return 0;
  const [left, right] = [(b(i) - b(i - 1)) / before, (b(i + 1) - b(i)) / after];
  const mean = (left * after + right * before) / (before + after);
  const least = Math.min(Math.abs(left), Math.abs(right), Math.abs(mean) / 2);
  return (Math.sign(left) + Math.sign(right)) * least;
}

/** The `b` of the control point that leaves point `i` for its neighbour `j`. */
function handle(a: Coordinate, b: Coordinate, i: number, j: number): number {
  const third = (a(j) - a(i)) / 3;
  const rise = (b(j) - b(i)) / 3;
  const own = innerSlope(a, b, i) * third;
  if (!isNaN(own)) return b(i) + own;
  // An end has no curvature; between two ends the line is straight.
  const far = innerSlope(a, b, j) * third;
  return b(i) + (isNaN(far) ? rise : (3 * rise - far) / 2);
}

/** Draws a curve through a run (a, b, a, b…). It is the same curve in either direction. */
export function followCurve(
  pen: Omit<Pen, 'closePath'>,
  curve: Curve,
  sorted: boolean,
  run: number[],
  { joined, backward, loops }: Course = {},
): void {
  const last = run.length / 2 - 1;
  const [a, b] = [0, 1].map((side): Coordinate => {
    const lap = run[2 * last + side] - run[side];
    return (index) => {
      let i = backward ? last - index : index;
      if (loops)
        return i < 0
          ? run[2 * (i + last) + side] - lap
          : i > last
            ? run[2 * (i - last) + side] + lap
            : run[2 * i + side];
      // Repeated ends clamp a B-spline to them.
      if (curve === 'bspline') i = clamp(i, 0, last);
      return run[2 * i + side] ?? NaN;
    };
  });
  const knot = (at: Coordinate, i: number): number =>
    curve === 'bspline' ? (at(i - 1) + 4 * at(i) + at(i + 1)) / 6 : at(i);
  const control = (at: Coordinate, i: number, j: number): number => {
    if (curve === 'bspline' || (sorted && at === a)) return (2 * at(i) + at(j)) / 3;
    // Where x doubles back, each coordinate is kept from overshooting on its own.
    return handle(sorted ? a : (index) => (isNaN(at(index)) ? NaN : index), at, i, j);
  };
  const extra = +(curve === 'bspline' && !loops);
  if (joined) pen.lineTo(knot(a, -extra), knot(b, -extra));
  else pen.moveTo(knot(a, -extra), knot(b, -extra));
  for (let i = 0 - extra, j = i + 1; i < last + extra; i++, j++) {
    if (curve === 'step') pen.lineTo(a(backward ? i : j), b(backward ? j : i));
    if (curve === 'step' || curve === 'linear') pen.lineTo(a(j), b(j));
    else
      pen.bezierCurveTo(
        control(a, i, j),
        control(b, i, j),
        control(a, j, i),
        control(b, j, i),
        knot(a, j),
        knot(b, j),
      );
  }
}

/** Draws a curve through a run. With a `floor`, it returns along that and closes. */
export function drawCurve(
  pen: CurvePen,
  curve: Curve,
  sorted: boolean,
  run: number[],
  floor?: number[],
): void {
  if ('curve' in pen) return pen.curve(curve, sorted, run, floor);
  if (curve !== 'linear') followCurve(pen, curve, sorted, run);
  else for (let i = 0; i < run.length; i += 2) pen[i ? 'lineTo' : 'moveTo'](run[i], run[i + 1]);
  if (!floor) return;
  followCurve(pen, curve, sorted, floor, { joined: true, backward: true });
  pen.closePath();
}
