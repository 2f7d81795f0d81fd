import { clamp, type Pair } from '../../base/geometry.js';
import { lowerBound } from '../../base/numbers/arrays.js';
import { extentOf, Extremes } from '../../base/numbers/extremes.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { inView } from './marks/frame.js';
import type { Frame, Ruler, Track } from './marks/mark.js';

// Which points are offered a label, and in what order. Both follow from the data and the zoom, never from
// where the view starts, so that labels hold still in a pan.

/** Up to this many points, each one is offered a label. */
export const FEW = 300;
/** The most points whose place is looked at, and whose text is read, for one picture. */
export const MAX_SCANNED = 50_000;
export const MAX_READ = 10_000;

const powerOfTwo = (value: number): number => 2 ** Math.floor(Math.log2(value) + 1e-6);

/** How many points would be in view if they were spread evenly; unlike the true count, a pan leaves it be. */
export function countInView({ x, y }: Track, frame: Frame): number {
  const share = (units: Numbers, { range }: Ruler): number => {
    const [min, max] = extentOf(units);
    return Math.min(1, (range[1] - range[0]) / (max - min));
  };
  return x.length * share(x, frame.x) * share(y, frame.y);
}

/** The position of the highest or lowest value in a range, in O(log² n). */
function extremeAt(extremes: Extremes, [from, to]: Pair, end: 'min' | 'max' = 'max'): number {
  const read = (until: number): number => {
    extremes.scan(from, until);
    return end === 'max' ? extremes.max : extremes.min;
  };
  const wanted = read(to);
  while (to - from > 1) {
    const middle = (from + to) >>> 1;
    if (read(middle) === wanted) to = middle;
    else from = middle;
  }
  return from;
}

/** The points that matter most: the highest, the last, the first and the lowest. */
export function keyPositions({ y }: Track): number[] {
  const extremes = new Extremes(y);
  const all: Pair = [0, y.length];
  return [extremeAt(extremes, all), y.length - 1, 0, extremeAt(extremes, all, 'min')];
}

/** The peak of each stretch of x, from long stretches down to those of one label, `size` px. */
function* peaks({ x, y, series }: Track, { x: { range, scale } }: Frame, size: number): Generator<number> {
  const extremes = new Extremes(y);
  const shortest = powerOfTwo(size / Math.abs(scale));
  for (let span = 8 * shortest; span >= shortest; span /= 2) {
    // Labels out of view count too, since they decide which of those in view have room.
    const first = Math.floor((range[0] - 8 * shortest) / span);
    const count = Math.min((range[1] - range[0] + 16 * shortest) / span + 1, 2000);
    for (let at = 0; at < count; at++) {
      const [from, to] = [at, at + 1].map((edge) => lowerBound(x, (first + edge) * span));
      if (!extremes.scan(from, to)) continue;
      // The peak of bars that hang below zero is the lowest.
      const hangs = series.spec.kind.grounded && extremes.min + extremes.max < 0;
      yield extremeAt(extremes, [from, to], hangs ? 'min' : 'max');
    }
  }
}

/** Every so many positions of a range, far apart first, counted from the first row that the series ever had. */
function* strides({ series }: Track, [from, to]: Pair, finest: number): Generator<number> {
  const { dropped } = series.rows;
  for (let stride = 64 * finest; stride >= finest; stride /= 2) {
    for (let at = Math.ceil((from + dropped) / stride) * stride - dropped; at < to; at += stride) yield at;
  }
}

/**
 * The positions to try after the key ones; some come twice. `size` is the px that a label takes along x.
 * `isSparse` says that many points have no text, so that a sample would miss those that do.
 */
export function* labelOrder(track: Track, frame: Frame, size: number, isSparse: boolean): Generator<number> {
  const { x, sorted, series } = track;
  const { length } = x;
  const { grid } = frame.projection;
  const isRun = sorted && grid && series.spec.kind.merge;
  const [from, to] = grid && length > FEW ? inView(track, frame, 4 * size) : [0, length];
  if (isRun) yield* peaks(track, frame, size);
  if (length <= FEW || (isSparse && to - from <= MAX_READ)) yield* strides(track, [from, to], 1);
  else if (!isRun) {
    const wanted = countInView(track, frame) / FEW;
    yield* strides(
      track,
      [from, to],
      powerOfTwo(clamp(Math.max(wanted, (to - from) / MAX_SCANNED), 1, length)),
    );
  }
}
