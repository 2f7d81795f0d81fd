import { cached } from '../../base/cache.js';
import { clamp, type Point } from '../../base/geometry.js';
import { smallestStep } from '../../base/numbers/order.js';
import { xExtentOf } from '../plane/marks/frame.js';
import { readTrack, type Lookup, type Reading } from '../plane/lookup.js';
import { place, unplace, type Frame } from '../plane/marks/mark.js';
import type { PlaneTrack } from '../plane/model.js';
import { turnOf } from './model.js';

/** A spiral is searched for so many turns. */
const MAX_LAPS = 1000;

export interface RoundReading extends Reading {
  pixel: Point;
  /** The `a` of its angle, and how far that is from the one that was asked for. */
  a: number;
  offset: number;
}

// A wound outline may start anywhere, so values are read from the points themselves.
const unwound = new WeakMap<PlaneTrack, PlaneTrack>();

/**
 * What a track holds at the angle of a pixel: on a spiral, in the turn nearest that pixel. Beyond its ends a track is
 * read for half a step, or with `reaches` from anywhere.
 */
export function readRound(
  track: PlaneTrack,
  frame: Frame,
  pixel: Point,
  lookup: Lookup,
  reaches?: boolean,
): RoundReading | undefined {
  const { x, y, projection } = frame;
  const axis = track.axes.x;
  const [from, to] = turnOf(axis);
  const turn = to - from;
  const [min, max] = xExtentOf(track);
  const own = cached(unwound, track, () => ({ ...track, outline: undefined }));
  const step = axis.scale.slots ? 1 : track.sorted ? smallestStep(track.x) : 0;
  const slack = Math.max(6 / Math.abs(x.scale), isFinite(step) ? step / 2 : 0);
  const first = unplace(x, projection.invert(pixel).x);
  let best: RoundReading | undefined;
  let least = Infinity;
  const start = Math.floor((min - first) / turn);
  for (let lap = start; lap <= Math.min(Math.ceil((max - first) / turn), start + MAX_LAPS); lap++) {
    const unit = first + lap * turn;
    // An angle that was worked out from a point's own pixel must find that point.
    const aim = axis.scale.slots ? Math.round(unit) : lookup === 'previous' ? unit + turn * 1e-9 : unit;
    const within = clamp(aim, min, max);
    const isShort = Math.abs(within - unit) > slack || (lookup === 'previous' && aim < min);
    const reading = (reaches || !isShort) && readTrack(own, within, lookup);
    if (!reading) continue;
    const a = place(x, reading.x);
    const at = projection.point(a + ((track.band[0] + track.band[1]) / 2) * x.scale, place(y, reading.y));
    const offset = Math.abs(a - place(x, unit));
    const distance = offset + (max - min > turn ? Math.hypot(at.x - pixel.x, at.y - pixel.y) : 0);
    if (distance < least) [best, least] = [{ ...reading, a, offset, pixel: at }, distance];
  }
  return best;
}
