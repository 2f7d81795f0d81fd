import { clamp, contains, type Point, type Rect } from '../../base/geometry.js';
import { shortWay } from './mercator.js';

/** Places merged into groups. */
export interface Groups {
  /** Each group's centre of mass, and how many places it holds. */
  x: number[];
  y: number[];
  counts: number[];
  /** The group of each place. */
  of: Int32Array;
}

/** Joins each group to an earlier one within `radius` that leads its own. Gives the new groups. */
function mergeOnce({ x, y, counts, of }: Groups, radius: number, wraps: boolean): Groups {
  const way = wraps ? shortWay : (distance: number): number => distance;
  const columns = Math.max(1, Math.floor(1 / radius));
  const mask = (2 << Math.log2(2 * x.length + 1)) - 1;
  // A hash grid of the leaders, as linked lists that count from 1.
  const heads = new Int32Array(mask + 1);
  const next: number[] = [];
  const leaders: number[] = [];
  const targets = new Int32Array(x.length);
  const merged: Groups = { x: [], y: [], counts: [], of };
  const slot = (column: number, row: number): number =>
    (Math.imul(wraps ? (column + columns) % columns : column, 73856093) + Math.imul(row, 19349663)) & mask;
  for (let i = 0; i < x.length; i++) {
    const column = Math.floor(wraps ? (x[i] - Math.floor(x[i])) * columns : x[i] / radius);
    const row = Math.floor(wraps ? y[i] * columns : y[i] / radius);
    let target = -1;
    let nearest = radius * radius;
    for (let cell = 0; cell < 9 && !isNaN(column); cell++) {
      for (let at = heads[slot(column + (cell % 3) - 1, row + ((cell / 3) | 0) - 1)]; at--; at = next[at]) {
        const dx = way(x[i] - x[leaders[at]]);
        const dy = y[i] - y[leaders[at]];
        if (dx * dx + dy * dy < nearest) {
          nearest = dx * dx + dy * dy;
          target = at;
        }
      }
    }
    if (target < 0) {
      target = next.push(heads[slot(column, row)]) - 1;
      leaders.push(i);
      // A place that the map does not show stays alone.
      if (!isNaN(column)) heads[slot(column, row)] = leaders.length;
      merged.x.push(x[i]);
      merged.y.push(y[i]);
      merged.counts.push(counts[i]);
    } else {
      const share = counts[i] / (merged.counts[target] += counts[i]);
      merged.x[target] += way(x[i] - merged.x[target]) * share;
      merged.y[target] += (y[i] - merged.y[target]) * share;
    }
    targets[i] = target;
  }
  for (let i = 0; i < of.length; i++) of[i] = targets[of[i]];
  return merged;
}

/** Merges places, also across the antimeridian, until no two groups are within `radius` of each other. */
export function clusterPlaces(x: number[], y: number[], radius: number, wraps = true): Groups {
  let groups: Groups = { x, y, counts: x.map(() => 1), of: new Int32Array(x.length).map((_, at) => at) };
  for (let before = Infinity; groups.x.length < before; groups = mergeOnce(groups, radius, wraps)) {
    before = groups.x.length;
  }
  return groups;
}

/** Where the icons of an opened cluster go, `spacing` px apart: on a ring, or if many on a sunflower's spiral. */
export function fanOffsets(count: number, spacing: number): [number, number][] {
  return Array.from({ length: count }, (_, at) => {
    const isRing = count < 9;
    const angle = isRing ? (2 * Math.PI * at) / count : at * Math.PI * (3 - Math.sqrt(5));
    const distance = spacing * (isRing ? Math.max(1, count / 6) : 0.62 * Math.sqrt(at + 2));
    return [distance * Math.sin(angle), -distance * Math.cos(angle)];
  });
}

/**
 * The pixels of a fan of icons `size` px large. At the edge it moves inward, so that all of it can be reached.
 * With `isHeld` an icon stays at the centre, and the fan keeps off it.
 */
export function fanPixels(count: number, size: number, center: Point, plot: Rect, isHeld: boolean): Point[] {
  const offsets = fanOffsets(count + +isHeld, size + 6);
  const reach = Math.hypot(...offsets.at(-1)!) + size / 2;
  const inward = (at: number, from: number, length: number): number =>
    contains(plot, center) && length > 2 * reach ? clamp(at, from + reach, from + length - reach) : at;
  const [x, y] = [inward(center.x, plot.x, plot.width), inward(center.y, plot.y, plot.height)];
  const pixels = offsets.map(([across, down]) => ({ x: x + across, y: y + down }));
  // A held fan has one place to spare: the one nearest to its centre, or among equals the lowest.
  const gaps = pixels.map((pixel) => Math.hypot(pixel.x - center.x, pixel.y - center.y - 1));
  return isHeld ? pixels.toSpliced(gaps.indexOf(gaps.reduce((a, b) => Math.min(a, b))), 1) : pixels;
}
