import { cached } from '../../base/cache.js';
import { lerp } from '../../base/geometry.js';
import { gather, lowerBound, nearestIndex, upperBound } from '../../base/numbers/arrays.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { ascendingOrder } from '../../base/numbers/order.js';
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
}

const sortedViews = new WeakMap<PlaneTrack, { x: Numbers; order?: Numbers }>();

/** A track's x in ascending order. Loose points are sorted on the first lookup rather than before drawing. */
const sortedView = (track: PlaneTrack): { x: Numbers; order?: Numbers } =>
  cached(sortedViews, track, () => {
    const order = ascendingOrder(track.x);
    return { x: order ? gather(track.x, order) : track.x, order };
  });

/** Nothing where `unit` is outside the track's own first and last point, or its value there is missing. */
export function readTrack(track: PlaneTrack, unit: number, lookup: Lookup): Reading | undefined {
  const { x, order } = sortedView(track);
  if (!(unit >= x[0] && unit <= x[x.length - 1])) return undefined;
  const positionAt = (rank: number): number => (order ? order[rank] : rank);
  const previous = upperBound(x, unit) - 1;
  const position = positionAt(lookup === 'previous' ? previous : nearestIndex(x, unit));
  let reading: Reading = { position, x: track.x[position], y: track.y[position] };
  if (lookup === 'interpolate' && x[previous] < unit) {
    const share = (unit - x[previous]) / (x[previous + 1] - x[previous]);
    const between = (values: Numbers): number =>
      lerp(values[positionAt(previous)], values[positionAt(previous + 1)], share);
    const y = between(track.y);
    const interpolated = track.stack ? between(track.values[0]) : track.axes.y.scale.toValue(y);
    reading = { position, x: unit, y, interpolated };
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
    rankOf: (position) => (order ? order.indexOf(position, lowerBound(x, track.x[position])) : position),
    rankNear: (unit) => nearestIndex(x, unit),
  };
}

/** The x of the point to read at `unit`. NaN if it has no value, or `unit` is over `slack` beyond the track's ends. */
export function nearestUnit(track: PlaneTrack, unit: number, slack: number, lookup: Lookup): number {
  const { x, order } = sortedView(track);
  const rank = lookup === 'previous' ? upperBound(x, unit) - 1 : nearestIndex(x, unit);
  const isWithin = unit >= x[0] - slack && unit <= x[x.length - 1] + slack;
  return isWithin && !isNaN(track.y[order ? order[rank] : rank]) ? x[rank] : NaN;
}
