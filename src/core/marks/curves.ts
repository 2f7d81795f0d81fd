import { curveBasis, curveLinear, curveMonotoneX, curveStepAfter, type CurveFactory } from 'd3-shape';
import type { Pen } from '../scene/path.js';
import type { Curve, CurvePen } from './mark.js';

const CURVES: Record<Curve, CurveFactory> = {
  linear: curveLinear,
  spline: curveMonotoneX,
  step: curveStepAfter,
  bspline: curveBasis,
};

/** A spline for points whose x doubles back: each coordinate is kept from overshooting on its own. */
function freeSpline(pen: Pen, run: number[]): void {
  const handle = (at: number): number => {
    const before = run[at] - run[at - 2];
    const after = run[at + 2] - run[at];
    if (isNaN(before + after)) return (before || after || 0) / 3;
    return before * after > 0 ? (2 * before * after) / (before + after) / 3 : 0;
  };
  for (let i = 2; i < run.length; i += 2) {
    const [a0, b0, a1, b1] = run.slice(i - 2, i + 2);
    pen.bezierCurveTo(a0 + handle(i - 2), b0 + handle(i - 1), a1 - handle(i), b1 - handle(i + 1), a1, b1);
  }
}

/** Draws a curve through a run (a, b, a, b…). With a `floor`, it returns along that and closes. */
export function drawCurve(
  pen: CurvePen,
  curve: Curve,
  sorted: boolean,
  run: number[],
  floor?: number[],
): void {
  if ('curve' in pen) return pen.curve(curve, sorted, run, floor);
  const back = floor?.map((_, i) => floor[floor.length - 2 - i + 2 * (i & 1)]);
  if (curve === 'spline' && !sorted) {
    pen.moveTo(run[0], run[1]);
    freeSpline(pen, run);
    if (back) {
      pen.lineTo(back[0], back[1]);
      freeSpline(pen, back);
      pen.closePath();
    }
    return;
  }
  const generator = CURVES[curve](pen as never);
  if (back) generator.areaStart();
  for (const side of back ? [run, back] : [run]) {
    generator.lineStart();
    for (let i = 0; i < side.length; i += 2) generator.point(side[i], side[i + 1]);
    generator.lineEnd();
  }
}
