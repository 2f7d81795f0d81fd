import { lerp, type Point } from '../../../base/geometry.js';
import { bezier, followCurve } from './curves.js';
import { place, type Curve, type Frame, type Points } from './mark.js';

const PIECES = 16;

/** The curve from a position to the next, as corners in the plane. None beside a gap. */
export function segmentCorners(
  { x, y, sorted }: Points,
  frame: Frame,
  curve: Curve,
  position: number,
  bAt = (at: number): number => place(frame.y, y[at]),
): Point[] {
  const has = (at: number): boolean => !isNaN(x[at] + y[at]);
  if (!has(position) || !has(position + 1)) return [];
  const pointAt = (at: number): Point => ({ x: place(frame.x, x[at]), y: bAt(at) });
  const [start, end] = [pointAt(position), pointAt(position + 1)];
  if (curve === 'step') return [start, { x: end.x, y: start.y }, end];
  if (curve === 'linear' || !frame.projection.grid) return [start, end];

  // A piece of either spline depends on one more point each side.
  const [before, after] = [has(position - 1), has(position + 2)];
  const run = [
    ...(before ? [pointAt(position - 1)] : []),
    start,
    end,
    ...(after ? [pointAt(position + 2)] : []),
  ];
  const pieces: Point[][] = [];
  let from = start;
  const moveTo = (a: number, b: number): Point => (from = { x: a, y: b });
  const bezierCurveTo = (a1: number, b1: number, a2: number, b2: number, a: number, b: number): void => {
    const at = (t: number): Point => ({
      x: bezier(t, [from.x, a1, a2, a]),
      y: bezier(t, [from.y, b1, b2, b]),
    });
    pieces.push(Array.from({ length: PIECES + 1 }, (_, i) => at(i / PIECES)));
    moveTo(a, b);
  };
  followCurve(
    { moveTo, lineTo: moveTo, bezierCurveTo },
    curve,
    sorted,
    run.flatMap((point) => [point.x, point.y]),
  );
  // A B-spline has a further piece at each end, which belongs to the segment there.
  const skipped = curve === 'bspline' ? 2 : 1;
  return pieces.slice(before ? skipped : 0, after ? -skipped : undefined).flat();
}

/** The `b` of a line of corners at an `a`; NaN where it does not pass. */
export function heightAt(corners: Point[], a: number): number {
  const at = corners.findIndex(
    (to, i) => i && to.x !== corners[i - 1].x && (a - to.x) * (a - corners[i - 1].x) <= 0,
  );
  const [from, to] = [corners[at - 1], corners[at]];
  return to ? lerp(from.y, to.y, (a - from.x) / (to.x - from.x)) : NaN;
}
