import { cached } from '../../../base/cache.js';
import { clamp, type Pair, type Point } from '../../../base/geometry.js';
import { lowerBound, upperBound } from '../../../base/numbers/arrays.js';
import { extentOf } from '../../../base/numbers/extremes.js';
import { locate } from './frame.js';
import { ON_INK, place, unplace, type Frame, type Pick, type Track } from './mark.js';
import { markerSize, stampAt } from './markers.js';

const SIDE = 256;
const INDEX_FROM = 2000;

type Visit = (position: number) => void;
type Search = (xRange: Pair, yRange: Pair, visit: Visit) => void;

/** Buckets the points into a grid by counting. Unlike a tree it builds in two passes, on the first hover. */
function indexPoints({ x, y }: Track): Search {
  const [column, row] = [x, y].map((values) => {
    const [min, max] = extentOf(values);
    const scale = SIDE / (max - min || 1);
    return (unit: number): number => clamp((unit - min) * scale, 0, SIDE - 1) | 0;
  });
  const ends = new Uint32Array(SIDE * SIDE + 1);
  const cells = new Uint16Array(x.length);
  for (let i = 0; i < x.length; i++) ends[(cells[i] = row(y[i]) * SIDE + column(x[i])) + 1]++;
  for (let cell = 1; cell < ends.length; cell++) ends[cell] += ends[cell - 1];
  const positions = new Uint32Array(x.length);
  for (let i = 0; i < x.length; i++) positions[ends[cells[i]]++] = i;
  return ([left, right], [low, high], visit) => {
    for (let line = row(low); line <= row(high); line++) {
      const end = ends[line * SIDE + column(right)];
      for (let i = ends[line * SIDE + column(left) - 1] ?? 0; i < end; i++) visit(positions[i]);
    }
  };
}

const indexes = new WeakMap<Track, Search>();

/** Visits at least the points that lie within `radius` px of a pixel. */
export function eachNear(track: Track, frame: Frame, pixel: Point, radius: number, visit: Visit): void {
  const { x, y, sorted } = track;
  if (!frame.projection.grid) return x.forEach((_, position) => visit(position));
  const at = frame.projection.invert(pixel);
  const [xRange, yRange] = (['x', 'y'] as const).map((side): Pair => {
    const unit = unplace(frame[side], at[side]);
    const room = radius / Math.abs(frame[side].scale);
    return [unit - room, unit + room];
  });
  if (!sorted && x.length > INDEX_FROM)
    return cached(indexes, track, () => indexPoints(track))(xRange, yRange, visit);
  const [low, high] = yRange;
  const to = sorted ? upperBound(x, xRange[1]) : x.length;
  for (let i = sorted ? lowerBound(x, xRange[0]) : 0; i < to; i++) if (y[i] >= low && y[i] <= high) visit(i);
}

/** The marker or vertex nearest a pixel. Where markers overlap, the one drawn last. */
export function pickPoint(track: Track, frame: Frame, pixel: Point, reach: number): Pick | undefined {
  const size = markerSize(track);
  const varies = track.sizes ?? track.series.spec.pointStyle;
  const radius = Math.max(ON_INK, size / 2, track.series.spec.pointStyle ? 32 : 0) + reach;
  let best: Pick | undefined;
  let bestRank = Infinity;
  // Among markers of one size the nearest wins, so a dense cloud is searched outward and left early.
  const isUniform = !varies && !!frame.projection.grid;
  const at = frame.projection.invert(pixel);
  let within = isUniform ? 0.25 : radius;
  const visit = (position: number): void => {
    if (isUniform) {
      const a = place(frame.x, track.x[position]) - at.x;
      const b = place(frame.y, track.y[position]) - at.y;
      if (a * a + b * b > within * within + 1e-9) return;
    }
    const { x, y } = locate(track, frame, position);
    const gap = Math.hypot(x - pixel.x, y - pixel.y);
    if (!(gap <= radius)) return;
    const own = (varies ? (stampAt(track, position, size)?.size ?? 0) : size) / 2;
    if (!own && !track.series.spec.kind.connected) return;
    const solid = gap <= own;
    const distance = gap <= Math.max(own, ON_INK - 1) ? Math.min(gap, ON_INK - 1) : ON_INK + gap - own;
    // Small bubbles lie on top of large ones.
    const rank = solid ? (track.sizes ? own : gap) - 1e6 : gap - own;
    if (distance <= ON_INK + reach && (rank < bestRank || (rank === bestRank && position > best!.position))) {
      best = { position, distance, solid };
      bestRank = rank;
      if (isUniform) within = gap;
    }
  };
  for (; ; within = Math.min(radius, within * 4)) {
    eachNear(track, frame, pixel, within, visit);
    if (best || within >= radius) return best;
  }
}
