import type { Feature } from 'geojson';
import { distanceToSegment, type Point, type Rect } from '../../base/geometry.js';
import { cached } from '../../base/cache.js';
import { eachPart } from './features.js';
import { worldX, worldY, type World } from './mercator.js';
import { beyondThePoles } from './places.js';

/** A point, a line, or a polygon with its holes, in world units. x runs on past the antimeridian. */
export interface Part extends Rect {
  /** 0 for a point, 1 for a line, 2 for a polygon. */
  dimension: number;
  /** x, y, x, y… Holes run the other way round than outer rings, so that polygons that overlap stay filled. */
  rings: number[][];
}

export interface Outlines {
  /** The features that have something to draw, and the parts of each. */
  rows: number[];
  parts: Part[][];
  /** The same parts as the file has them. */
  sources: [dimension: number, lists: number[][][]][][];
  warnings: string[];
}

/** Whether the step to a position goes all the way round, as it does in a ring that was cut at the antimeridian. */
export function isEdge(positions: number[][], to: number): boolean {
  const onSeam = (at: number, other: number): boolean =>
    positions.at(other % positions.length)![0] === positions[at][0] &&
    positions.at(other % positions.length)![1] !== positions[at][1];
  return (
    Math.abs(positions[to][0] - positions[to - 1][0]) === 360 &&
    (positions.length < 3 || onSeam(to, to + 1) || onSeam(to - 1, to - 2))
  );
}

/** Projects a ring or a line so that no step jumps across the map. */
function unwrap(positions: number[][], isRing: boolean): number[] {
  const ring: number[] = [];
  let turns = 0;
  let latitudes = 0;
  positions.forEach(([lon, lat], at) => {
    const step = at ? lon - positions[at - 1][0] : 0;
    if (Math.abs(step) > 180 && !isEdge(positions, at)) turns -= Math.round(step / 360);
    ring.push(worldX(lon) + turns, worldY(lat));
    latitudes += lat;
  });
  // A ring that ends a turn from its start goes round a pole, and is closed over it.
  if (isRing && turns && Math.abs(ring.at(-2)! - ring[0]) > 0.5) {
    const pole = latitudes < 0 ? 1 : 0;
    ring.push(ring.at(-2)!, pole, ring[0], pole);
  }
  return ring;
}

/** A ring, reversed if need be so that it runs clockwise or not. */
function wound(ring: number[], isClockwise: boolean): number[] {
  let area = 0;
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2)
    area += (ring[j] - ring[i]) * (ring[j + 1] + ring[i + 1] - 2 * ring[1]);
  return area > 0 === isClockwise ? ring : ring.map((_, at) => ring[(ring.length - 1 - at) ^ 1]);
}

export function boxOf(ring: number[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < ring.length; i += 2) {
    left = Math.min(left, ring[i]);
    right = Math.max(right, ring[i]);
    top = Math.min(top, ring[i + 1]);
    bottom = Math.max(bottom, ring[i + 1]);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

const isListOf = (list: unknown, check: (item: never) => boolean): boolean =>
  Array.isArray(list) && (list as never[]).every(check);

const isBlank = (value: unknown): boolean =>
  Array.isArray(value) ? value.every(isBlank) : value == null || Number.isNaN(value);

/** In Mercator's world units, unless `world` is flat. */
export function readOutlines(features: Feature[], tag: string, world?: World): Outlines {
  const isFlat = world?.isFlat;
  const isPosition = (position: number[]): boolean =>
    Math.abs(position?.[0]) <= (isFlat ? 1e300 : 720) && Number.isFinite(position[1]) && position[0] !== null;
  const outlines: Outlines = { rows: [], parts: [], sources: [], warnings: [] };
  const faults: string[] = [];
  features.forEach((feature, row) => {
    const parts: Part[] = [];
    const sources: Outlines['sources'][0] = [];
    const leaveOut = (cause: string): unknown => faults.push(`feature ${row + 1} has ${cause}`);
    eachPart(feature?.geometry, (dimension, lists) => {
      // GeoJSON allows a geometry with no coordinates, which is the same as none.
      if (dimension >= 0 && isBlank(lists)) return;
      if (dimension < 0 || !isListOf(lists, (list) => isListOf(list, isPosition))) {
        return leaveOut(
          'coordinates that are not [longitude, latitude] in degrees. Convert the file to WGS 84, or use projection="flat"',
        );
      }
      // Quantised files overshoot the poles a little.
      const stray = !isFlat && lists.flat().find(([, lat]) => Math.abs(lat) > 90.1);
      if (stray) return leaveOut(beyondThePoles(stray[1]));
      if (!lists[0]?.length) return;
      sources.push([dimension, lists]);
      const drawn = isFlat
        ? world.ringsOf!(dimension, lists)
        : lists.map((list) => unwrap(list, dimension > 1));
      const rings = dimension > 1 ? drawn.map((ring, at) => wound(ring, !at)) : drawn;
      const box = boxOf(rings[0]);
      for (const hole of isFlat ? [] : rings.slice(1)) {
        const turns = Math.round(box.x + box.width / 2 - hole[0]);
        for (let i = 0; i < hole.length; i += 2) hole[i] += turns;
      }
      return parts.push({ ...box, dimension, rings });
    });
    if (!parts.length) return;
    outlines.rows.push(row);
    outlines.parts.push(parts);
    outlines.sources.push(sources);
  });
  if (faults.length)
    outlines.warnings.push(`<${tag}> left out ${faults.length} of its shapes: ${faults[0]}.`);
  return outlines;
}

const projected = new WeakMap<World, WeakMap<Outlines, Part[][]>>();

/** The parts of each feature under a projection. One that is out of sight has none. */
export function partsIn(outlines: Outlines, world?: World, isRoute?: boolean): Part[][] {
  if (!world || world.isFlat) return outlines.parts;
  const project = (): Part[][] =>
    outlines.sources.map((sources) =>
      sources.flatMap(([dimension, lists]) => {
        const rings = world.ringsOf!(dimension, lists, isRoute);
        return rings.length ? { ...boxOf(rings[1] ? rings.flat() : rings[0]), dimension, rings } : [];
      }),
    );
  return cached(
    cached(projected, world, () => new WeakMap()),
    outlines,
    project,
  );
}

/** Where a level line enters and leaves a polygon, from left to right. */
function crossings({ rings }: Part, y: number): number[] {
  const found: number[] = [];
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const [from, to] = [ring[i + 1], ring[j + 1]];
      if (from > y !== to > y) found.push(ring[i] + ((y - from) * (ring[j] - ring[i])) / (to - from));
    }
  }
  return found.sort((a, b) => a - b);
}

export const encloses = (part: Part, { x, y }: Point): boolean =>
  part.dimension > 1 && crossings(part, y).filter((crossing) => crossing < x).length % 2 > 0;

/** The distance to the nearest edge, where distances along x count `squeeze` times. */
export function distanceToEdge({ rings }: Part, { x, y }: Point, squeeze = 1): number {
  const origin = { x: 0, y: 0 };
  let least = Infinity;
  for (const ring of rings) {
    const corner = (at: number): Point => ({ x: (ring[at] - x) * squeeze, y: ring[at + 1] - y });
    for (let i = 0; i < ring.length; i += 2) {
      least = Math.min(least, distanceToSegment(origin, corner(Math.max(0, i - 2)), corner(i)));
    }
  }
  return least;
}

/** A point well inside a shape, and the width that it has there. */
export interface Heart extends Point {
  room: number;
}

const SCAN_LINES = 15;

/**
 * Where a feature's label goes: in its largest part, on the level line where wide text is farthest from any
 * edge. Unlike a centroid, that is never in a hole or outside an L.
 */
export function heartOf(parts: Part[]): Heart {
  const weight = ({ width, height, dimension }: Part): number => width * height + dimension;
  const part = parts.reduce((largest, other) => (weight(other) > weight(largest) ? other : largest));
  const [ring] = part.rings;
  const middle = 2 * (ring.length >> 2);
  let heart = {
    x: ring[middle],
    y: ring[middle + 1],
    room: part.dimension ? part.width + part.height : Infinity,
  };
  let best = 0;
  for (let line = 0.5; part.dimension > 1 && line < SCAN_LINES; line++) {
    const y = part.y + (part.height * line) / SCAN_LINES;
    const edges = crossings(part, y);
    for (let i = 0; i < edges.length; i += 2) {
      const width = edges[i + 1] - edges[i];
      // No point of a span can be farther from an edge than from the span's own ends.
      for (const share of width / 4 > best ? [0.5, 0.3, 0.7] : []) {
        const point = { x: edges[i] + width * share, y };
        // Among equals, as in a rectangle, the most central wins.
        const score =
          distanceToEdge(part, point, 0.5) *
          (1 - Math.abs(line / SCAN_LINES - 0.5) / 5 - Math.abs(share - 0.5) / 5);
        if (score > best) [best, heart] = [score, { ...point, room: 2 * width * Math.min(share, 1 - share) }];
      }
    }
  }
  return heart;
}
