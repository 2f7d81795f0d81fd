import type { Pair, Point } from '../../../base/geometry.js';
import { lowerBound, upperBound } from '../../../base/numbers/arrays.js';
import { countsFrom } from '../../../base/numbers/counting.js';
import { extentOf } from '../../../base/numbers/extremes.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import type { PointStyle } from '../../../visual/series/spec.js';
import { place, unplace, type Frame, type Points, type Track } from './mark.js';

export const xExtentOf = ({ x, sorted, extent }: Points): Pair =>
  extent ?? (sorted && x.length ? [x[0], x[x.length - 1]] : extentOf(x));

/** The positions from…to (exclusive) that are in view, with `reach` px and `extra` points more each side. */
export function inView({ x, sorted }: Points, { x: ruler }: Frame, reach = 0, extra = 0): Pair {
  if (!sorted) return [0, x.length];
  const room = reach / Math.abs(ruler.scale);
  return [
    Math.max(0, lowerBound(x, ruler.range[0] - room) - extra),
    Math.min(x.length, upperBound(x, ruler.range[1] + room) + extra),
  ];
}

/** Whether more points are in view than `perPixel` for each device pixel along x. */
export function isDense(points: Points, frame: Frame, perPixel = 1): boolean {
  const [from, to] = inView(points, frame);
  const { range, scale } = frame.x;
  const length = (range[1] - range[0]) * Math.abs(scale);
  // The columns of many turns would outnumber the pixels that they land on.
  const isCoiled = length > 4 * (frame.projection.turn ?? Infinity);
  return points.sorted && !isCoiled && to - from > length * frame.context.pixelRatio * perPixel;
}

/** Visits each device-pixel column that holds points: their positions, and the column's lower `a`. */
export function eachColumn(
  x: Numbers,
  [from, to]: Pair,
  { x: ruler, context: { pixelRatio } }: Frame,
  visit: (from: number, to: number, edge: number) => void,
): void {
  const ahead = ruler.scale > 0 ? 1 : 0;
  const first = countsFrom(x);
  for (let count = 1; from < to;) {
    const column = Math.floor(place(ruler, first === undefined ? x[from] : first + from) * pixelRatio);
    const limit = unplace(ruler, (column + ahead) / pixelRatio);
    let next: number;
    if (first === undefined) {
      // Neighbouring columns mostly hold as many points, which spares the search its cache misses.
      const guess = Math.min(to, from + count + 2);
      const low = guess - 4 > from && x[guess - 4] < limit ? guess - 3 : from + 1;
      next = lowerBound(x, limit, low, guess < to && x[guess] >= limit ? guess : to);
    } else next = Math.max(from + 1, Math.min(to, Math.ceil(limit - first) || 0));
    visit(from, next, column / pixelRatio);
    count = next - from;
    from = next;
  }
}

/** The `b` at which a point's bar or area starts. */
export function baseAt({ base }: Points, frame: Frame, position: number): number {
  const unit = base?.[position] ?? NaN;
  return place(frame.y, isNaN(unit) ? frame.baseline : unit);
}

export const locate = (track: Track, { x, y, projection }: Frame, position: number): Point =>
  projection.point(
    place(x, track.x[position] + (track.band[0] + track.band[1]) / 2),
    place(y, track.y[position]),
  );

/** The position among its series' rows of a point's row, or of the first of those that it merges. */
export const rowAt = ({ positions, dropped = 0 }: Track, position: number): number =>
  positions ? positions[position] - dropped : position;

export const styleAt = (track: Track, position: number): PointStyle | undefined =>
  track.series.styleAt?.(rowAt(track, position));

export const colorAt = (track: Track, frame: Frame, position: number): string =>
  track.series.spec.kind.colorAt?.(track, frame, position) ??
  styleAt(track, position)?.color ??
  track.series.color;
