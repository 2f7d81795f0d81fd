import type { Pair } from '../../../base/geometry.js';
import { extentOf } from '../../../base/numbers/extremes.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import type { Frame, Track } from './mark.js';

/** The points within a range of x and one of y, in their own order. */
interface Nearby {
  ranges: Pair[];
  positions: Uint32Array;
  x: Numbers;
  y: Numbers;
}

/** With more of the points' area in view than this, picking them out saves nothing. */
const MOST_PICKED = 0.05;
/** Null after one zoomed frame, which for a stream is the only one. */
const kept = new WeakMap<Track, Nearby | null>();

function positionsIn(x: Numbers, y: Numbers, [[left, right], [low, high]]: Pair[]): Uint32Array {
  const positions = new Uint32Array(x.length);
  let count = 0;
  for (let i = 0; i < x.length; i++) {
    // With no branch, since a processor cannot guess which points are in.
    positions[count] = i;
    count += +(x[i] >= left) & +(x[i] <= right) & +(y[i] >= low) & +(y[i] <= high);
  }
  return positions.slice(0, count);
}

/** As `gather`, but of the same type: the loop that places points is slower once it has met two. */
function pick(values: Numbers, positions: Uint32Array): Numbers {
  const picked = values.slice(0, positions.length);
  for (let i = 0; i < picked.length; i++) picked[i] = values[positions[i]];
  return picked;
}

/** Deep in a zoom: the points within `reach` px of the view, and enough more to serve the next frames too. */
export function pointsNear(track: Track, frame: Frame, reach: number): Nearby | undefined {
  if (track.sorted) return undefined;
  const last = kept.get(track);
  let share = 1;
  let serves = !!last;
  const ranges = (['x', 'y'] as const).map((side, at): Pair => {
    const { range, scale } = frame[side];
    const [min, max] = extentOf(track[side]);
    const room = reach / Math.abs(scale);
    const [from, to] = [range[0] - room, range[1] + room];
    const spare = Math.max((to - from) / 6, (max - min) / 200);
    const [low, high] = last?.ranges[at] ?? [0, 0];
    share *= Math.min(1, (range[1] - range[0]) / (max - min));
    serves &&= low <= from && to <= high && high - low < 2 * (to - from + 2 * spare);
    return [from - spare, to + spare];
  });
  if (!(share < MOST_PICKED)) return undefined;
  if (last === undefined) return void kept.set(track, null);
  if (serves) return last!;
  const positions = positionsIn(track.x, track.y, ranges);
  const near = { ranges, positions, x: pick(track.x, positions), y: pick(track.y, positions) };
  kept.set(track, near);
  return near;
}
