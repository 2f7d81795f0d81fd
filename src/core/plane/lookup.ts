import { lerp } from '../geometry.js';
import { cached } from '../cache.js';
import { gather, nearestIndex, upperBound, type Numbers } from '../numbers/arrays.js';
import { ascendingOrder } from '../numbers/order.js';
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
