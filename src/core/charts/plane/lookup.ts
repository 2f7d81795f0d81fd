import { cached } from '../../base/cache.js';
import { lerp, type Pair } from '../../base/geometry.js';
import { gather, lowerBound, nearestIndex, upperBound } from '../../base/numbers/arrays.js';
import { written } from '../../base/numbers/counting.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { ascendingOrder } from '../../base/numbers/order.js';
import { valueOnCurve } from './marks/curve-value.js';
import type { Points } from './marks/mark.js';
import type { PlaneTrack } from './model.js';

export const LOOKUPS = ['nearest', 'previous', 'interpolate'] as const;
export type Lookup = (typeof LOOKUPS)[number];

/** What a track holds at one x. */
export interface Reading {
  /** The point that was read; the nearer of the two when interpolating. */
  position: number;
  /** Where the reading lies, in units. */
  x: number;
  y: number;
  /** The series' own value there, when it lies between two points. */
  interpolated?: number;
  /** The same for the other end of a range. */
  y2?: number;
}

const sortedViews = new WeakMap<PlaneTrack, { x: Numbers; order?: Numbers }>();

/** A track's x in ascending order. Loose points are sorted on the first lookup rather than before drawing. */
const sortedView = (track: PlaneTrack): { x: Numbers; order?: Numbers } =>
  cached(sortedViews, track, () => {
    const x = track.unshifted ?? (track.sorted ? track.x : written(track.x));
    const order = ascendingOrder(x);
    return { x: order ? gather(x, order) : x, order };
  });

/** The height that a track is drawn at, and its own value, at a unit between the points `before` and `after`. */
function readBetween(
  track: PlaneTrack,
  unit: number,
  before: number,
  after: number,
): [y: number, value: number] {
  const { series, axes, stack, values, outline } = track;
  const { curve = 'linear', kind, combine } = series.spec;
  const own = { ...track, x: track.unshifted ?? track.x };
  const along = (points: Points, heights: Numbers): number => {
    const { x } = points;
    if (!kind.connected)
      return lerp(heights[before], heights[after], (unit - x[before]) / (x[after] - x[before]));
    const from = points.sorted
      ? upperBound(x, unit) - 1
      : x.findIndex((start, i) => (start - unit) * (x[i + 1] - unit) <= 0 && start !== x[i + 1]);
    return valueOnCurve(points, heights, curve, from, unit);
  };
  const drawn = outline ?? own;
  const y = along(drawn, drawn.y);
  const { toValue } = axes.y.scale;
  if (!stack) return [y, toValue(y)];
  // A layer's value is how thick it is drawn. Shares and bars do not show theirs that way.
  if (combine !== 'stack' || !kind.connected) return [y, along(own, values[0])];
  const base = (drawn.base && toValue(along(drawn, drawn.base))) || 0;
  return [y, +(toValue(y) - base).toPrecision(12)];
}

/** Nothing where `unit` is outside the track's own first and last point, or its value there is missing. */
export function readTrack(track: PlaneTrack, unit: number, lookup: Lookup): Reading | undefined {
  const { x, order } = sortedView(track);
  unit = track.centreOf?.(unit) ?? unit;
  if (!(unit >= x[0] && unit <= x[x.length - 1])) return undefined;
  const positionAt = (rank: number): number => (order ? order[rank] : rank);
  const previous = upperBound(x, unit) - 1;
  const rank = lookup === 'previous' ? previous : nearestIndex(x, unit);
  const position = positionAt(rank);
  let reading: Reading = { position, x: x[rank], y: track.y[position] };
  // A B-spline passes by its points rather than through them.
  if (lookup === 'interpolate' && (x[previous] < unit || track.series.spec.curve === 'bspline')) {
    const read = (edge: PlaneTrack): Pair =>
      readBetween(edge, unit, positionAt(previous), positionAt(previous + 1));
    const [y, interpolated] = read(track);
    reading = { position, x: unit, y, interpolated };
    if (track.base && !track.stack) reading.y2 = read({ ...track, y: track.base })[1];
  }
  return isNaN(reading.y) ? undefined : reading;
}

/** A track's points in order of x, for stepping through them. */
export interface Walk {
  length: number;
  positionAt(rank: number): number;
  rankOf(position: number): number;
  rankNear(unit: number): number;
}

export function walkOf(track: PlaneTrack): Walk {
  const { x, order } = sortedView(track);
  return {
    length: x.length,
    positionAt: (rank) => (order ? order[rank] : rank),
    rankOf: (position) =>
      order ? order.indexOf(position, lowerBound(x, (track.unshifted ?? track.x)[position])) : position,
    rankNear: (unit) => nearestIndex(x, track.centreOf?.(unit) ?? unit),
  };
}

/** The x of the point to read at `unit`. NaN if it has no value, or `unit` is over `slack` beyond the track's ends. */
export function nearestUnit(track: PlaneTrack, unit: number, slack: number, lookup: Lookup): number {
  const { x, order } = sortedView(track);
  unit = track.centreOf?.(unit) ?? unit;
  const rank = lookup === 'previous' ? upperBound(x, unit) - 1 : nearestIndex(x, unit);
  const isWithin = unit >= x[0] - slack && unit <= x[x.length - 1] + slack;
  return isWithin && !isNaN(track.y[order ? order[rank] : rank]) ? x[rank] : NaN;
}
