import { cached } from '../../base/cache.js';
import { clamp, contains, type Point, type Rect } from '../../base/geometry.js';
import { MAX_READ, MAX_SCANNED } from './label-order.js';
import { locate } from './marks/frame.js';
import type { Frame } from './marks/mark.js';
import { stampAt } from './marks/markers.js';
import type { PlaneTrack } from './model.js';

export interface Bubble extends Point {
  track: PlaneTrack;
  position: number;
  radius: number;
}

const orders = new WeakMap<PlaneTrack, number[]>();

/** A track's positions, largest first. Of very many, only those that stand out by their size. */
const bySize = (track: PlaneTrack): number[] =>
  cached(orders, track, () => {
    const { values, max } = track.sizes!;
    const least = values.length > MAX_SCANNED ? max / 8 : 0;
    const positions: number[] = [];
    for (let at = 0; at < values.length && positions.length < MAX_SCANNED; at++)
      if (values[at] >= least) positions.push(at);
    return positions.sort((a, b) => values[b] - values[a]);
  });

/** The bubbles of all series that lie in a box or reach into it, largest first. */
export function bubblesIn(box: Rect, tracks: PlaneTrack[], frames: Frame[]): Bubble[] {
  const sizeOf = ({ track, position }: Bubble): number => track.sizes!.values[position];
  return tracks
    .flatMap((track, at) => {
      const found: Bubble[] = [];
      for (const position of track.sizes ? bySize(track) : []) {
        const point = locate(track, frames[at], position);
        const radius = (stampAt(track, position)?.size ?? 0) / 2;
        if (
          radius &&
          contains(box, point, radius) &&
          found.push({ ...point, track, position, radius }) >= MAX_READ
        )
          break;
      }
      return found;
    })
    .sort((a, b) => sizeOf(b) - sizeOf(a))
    .slice(0, MAX_READ);
}

/** Whether a label's box lies on a bubble. A line of text is taller than its ink. */
export const liesOn = (box: Rect, { x, y, radius }: Bubble): boolean =>
  (clamp(x, box.x, box.x + box.width) - x) ** 2 + (clamp(y, box.y + 1, box.y + box.height - 1) - y) ** 2 <
  radius ** 2;
