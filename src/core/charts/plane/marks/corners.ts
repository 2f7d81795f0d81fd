import { lowerBound } from '../../../base/numbers/arrays.js';
import { Path, type Pen } from '../../../visual/scene/path.js';
import type { Paint, Shape } from '../../../visual/scene/scene.js';
import type { Frame, Track } from './mark.js';

/** A bar's sides, the `b` of its foot and of its head, and its position. */
export type Bar = [left: number, base: number, right: number, top: number, position: number];

/** How far from a corner the handles of a quarter circle lie, in radii. */
const HANDLE = 0.448;

/** Whether another bar of its stack goes on from a bar's head. */
const isCovered = (track: Track, position: number): boolean =>
  !!track.stack &&
  track.axes.y.tracks.some(({ x, y, base, band, stack }) => {
    if (!stack || band[0] !== track.band[0] || band[1] !== track.band[1]) return false;
    const at = lowerBound(x, track.x[position]);
    return x[at] === track.x[position] && base?.[at] === track.y[position] && Math.abs(y[at] - base[at]) > 0;
  });

/** Bars as one shape. With `corner-radius` their free ends are round: the head, and for a floating bar the foot. */
export function barShape(track: Track, frame: Frame, bars: Bar[], paint: Paint): Shape {
  const { projection } = frame;
  const { cornerRadius } = track.series.spec;
  if (!cornerRadius || !projection.grid)
    return projection.boxes(
      bars.flatMap((bar) => bar.slice(0, 4)),
      paint,
    );
  const path = new Path();
  const pen = projection.pen(path) as Pen;
  const floats = !!track.base && !track.stack;
  for (const [left, base, right, top, position] of bars) {
    const radius = Math.min(cornerRadius, (right - left) / 2, Math.abs(top - base) / (floats ? 2 : 1));
    const way = Math.sign(top - base);
    const addEnd = (from: number, to: number, b: number, size: number, outward: number): void => {
      const [along, back] = [size * Math.sign(to - from), size * outward];
      pen.lineTo(from, b - back);
      pen.bezierCurveTo(from, b - back * HANDLE, from + along * HANDLE, b, from + along, b);
      pen.lineTo(to - along, b);
      pen.bezierCurveTo(to - along * HANDLE, b, to, b - back * HANDLE, to, b - back);
    };
    pen.moveTo(left, base + (floats ? radius * way : 0));
    addEnd(left, right, top, isCovered(track, position) ? 0 : radius, way);
    addEnd(right, left, base, floats ? radius : 0, -way);
    pen.closePath();
  }
  return { kind: 'path', path, ...paint };
}
