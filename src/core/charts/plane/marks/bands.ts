import { bandCode } from '../band-code.js';
import * as bands from '../bands.js';
import { cached } from '../../../base/cache.js';
import type { Pair, Point } from '../../../base/geometry.js';
import { lowerBound, upperBound } from '../../../base/numbers/arrays.js';
import type { Paint, Shape } from '../../../visual/scene/scene.js';
import { inView } from './frame.js';
import { ON_INK, place, unplace, type Frame, type Pick, type Track } from './mark.js';

// Every mark with a width imports this file.
bandCode.code = bands;

// What bars, candles and OHLC bars share: each point takes up a band of x.

const reachOf = ({ band }: Track, frame: Frame): number =>
  Math.max(-band[0], band[1]) * Math.abs(frame.x.scale) + 1;

export const bandsInView = (track: Track, frame: Frame): Pair => inView(track, frame, reachOf(track, frame));

/** The two sides of a point's band, ascending, on whole pixels and at least 1 px apart. */
export function sidesAt({ x, band, halves }: Track, { x: ruler, projection }: Frame, position: number): Pair {
  const middle = place(ruler, x[position] + (band[0] + band[1]) / 2);
  const width = (halves ? 2 * halves[position] : band[1] - band[0]) * Math.abs(ruler.scale);
  // Bars that meet end to end keep a hairline between them.
  const half = (halves && width > 8 ? width - 1 : width) / 2;
  const low = projection.snap(middle - Math.max(half, 0.5));
  // Thin bars all get one width, since a pixel more or less would show; wide ones meet their neighbours.
  return [low, half < 4 ? low + projection.snap(Math.max(1, 2 * half)) : projection.snap(middle + half)];
}

/** Collects boxes into one shape for each colour. */
export class BoxesByColor {
  readonly #corners = new Map<string, number[]>();

  add(color: string, a0: number, b0: number, a1: number, b1: number): void {
    cached(this.#corners, color, () => []).push(a0, b0, a1, b1);
  }

  shapes({ projection }: Frame, paint: Paint): Shape[] {
    return [...this.#corners].map(([fill, corners]) => projection.boxes(corners, { ...paint, fill }));
  }
}

/** The point whose band, over the `b` that `spanAt` gives, is nearest a pixel. */
export function pickBand(
  track: Track,
  frame: Frame,
  pixel: Point,
  reach: number,
  spanAt: (position: number) => Pair,
): Pick | undefined {
  const { x } = track;
  const { turn } = frame.projection;
  const sorted = track.sorted && !turn;
  const { x: along, y: b } = frame.projection.invert(pixel);
  const unit = unplace(frame.x, along);
  const room = (reachOf(track, frame) + reach) / Math.abs(frame.x.scale);
  const to = sorted ? upperBound(x, unit + room) : x.length;
  let best: Pick | undefined;
  for (let position = sorted ? lowerBound(x, unit - room) : 0; position < to; position++) {
    const [left, right] = sidesAt(track, frame, position);
    const a = turn ? along + Math.round(((left + right) / 2 - along) / turn) * turn : along;
    if (a < left - reach || a > right + reach) continue;
    const [from, end] = spanAt(position);
    const gap = Math.hypot(
      Math.max(0, left - a, a - right),
      Math.max(0, Math.min(from, end) - b - 0.5, b - Math.max(from, end) - 0.5),
    );
    if (gap <= reach && !(best && best.distance < ON_INK + gap)) {
      best = { position, distance: ON_INK + gap, solid: !gap };
    }
  }
  return best;
}
