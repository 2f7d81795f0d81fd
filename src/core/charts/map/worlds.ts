import { geoStream, type GeoGeometryObjects, type GeoProjection, type GeoStream } from 'd3-geo';
import { cached } from '../../base/cache.js';
import { lerp, type Pair, type Point } from '../../base/geometry.js';
import type { LatLon, World } from './mercator.js';
import { isEdge } from './outlines.js';

/** A projection of the kit's own, other than Mercator. */
export interface Atlas extends World {
  ringsOf: NonNullable<World['ringsOf']>;
  /** The place at a point, or off the map one nearby. */
  placeNear(point: Point): LatLon;
  /** Where a view's centre lies, even if the map does not show that place. */
  centerOf(lat: number, lon: number): Point;
  /** The outline of the whole earth, where the map has one. */
  edge?: number[][];
}

/** d3 works in px, and follows curves to within one. The world is drawn this large, and then shrunk to 1. */
const SIZE = 2 ** 15;
const SCALE = SIZE / 2 / Math.PI;
/** In degrees. */
const LONGEST_STEP = 2;
const NOWHERE = { x: NaN, y: NaN };

const flatPoint = (lat: number, lon: number): Point => ({ x: lon / 360, y: -lat / 360 });

/** Coordinates as they are, with y up. */
export const FLAT: Atlas = {
  isFlat: true,
  pointOf: flatPoint,
  centerOf: flatPoint,
  placeNear: ({ x, y }) => ({ lat: 0 - y * 360, lon: x * 360 }),
  ringsOf: (_, lists) => lists.map((list) => list.flatMap(([x, y]) => [x / 360, -y / 360])),
};

/** GeoJSON's edges are straight in longitude and latitude, and d3's are great circles. Short ones are both. */
function inShortSteps(positions: number[][]): number[][] {
  const steps: number[][] = [];
  let turns = 0;
  positions.forEach(([lon, lat], at) => {
    const [fromLon, fromLat] = steps.at(-1) ?? [lon, lat];
    const jump = at ? lon - positions[at - 1][0] : 0;
    if (Math.abs(jump) > 180 && !isEdge(positions, at)) turns -= Math.round(jump / 360);
    lon += 360 * turns;
    lat = Math.max(-90, Math.min(90, lat));
    const count = Math.ceil(Math.hypot(lon - fromLon, lat - fromLat) / LONGEST_STEP);
    for (let i = 1; i < count; i++)
      steps.push([lerp(fromLon, lon, i / count), lerp(fromLat, lat, i / count)]);
    steps.push([lon, lat]);
  });
  return steps;
}

/** d3 fills what lies to the right of a ring. The inside is the same as under Mercator, whatever the winding. */
function sphericalRing(positions: number[][], isHole: boolean): number[][] {
  const isClosed = positions[0].every((part, at) => part === positions.at(-1)![at]);
  const ring = inShortSteps(isClosed ? positions : [...positions, positions[0]]);
  const isRoundPole = Math.abs(ring.at(-1)![0] - ring[0][0]) > 180;
  const latitudes = positions.reduce((sum, [, lat]) => sum + lat, 0);
  const base = isRoundPole ? (latitudes < 0 ? -90 : 90) : ring[0][1];
  let area = 0;
  for (let i = 1; i < ring.length; i++)
    area += (ring[i][0] - ring[i - 1][0]) * (ring[i][1] + ring[i - 1][1] - 2 * base);
  // An edge on the antimeridian or at a pole is kept just inside, where d3 cannot mistake its side.
  const middle = isRoundPole ? NaN : ring.reduce((sum, [lon]) => sum + lon, 0) / ring.length;
  const inside = ring.map(([lon, lat]) => [
    lon % 360 && lon % 180 === 0 ? lon + (Math.sign(middle - lon) || 0) * 1e-4 : lon,
    Math.abs(lat) > 89.999 ? Math.sign(lat) * 89.999 : lat,
  ]);
  return area > 0 === isHole ? inside.reverse() : inside;
}

const geometries = new WeakMap<object, GeoGeometryObjects>();

const geometryOf = (dimension: number, lists: number[][][], isRoute?: boolean): GeoGeometryObjects =>
  cached(geometries, lists, (): GeoGeometryObjects => {
    if (!dimension) return { type: 'Point', coordinates: lists[0][0] };
    if (dimension < 2)
      return { type: 'LineString', coordinates: isRoute ? lists[0] : inShortSteps(lists[0]) };
    const rings = lists.filter((list) => list.length);
    return { type: 'Polygon', coordinates: rings.map((list, at) => sphericalRing(list, at > 0)) };
  });

export interface AtlasOptions {
  hasEdge?: boolean;
  /** For a map with insets: the projection of its main part. */
  main?: GeoProjection;
  /** One more inset, and its box: left, top, right and bottom, in earth's radii from the map's middle. */
  inset?: [GeoProjection, number[]];
}

export function atlasOf(projection: GeoProjection, { hasEdge, main, inset }: AtlasOptions = {}): Atlas {
  for (const each of [projection, main]) each?.scale(SCALE).translate([SIZE / 2, SIZE / 2]);
  const [left, top, right, bottom] = inset?.[1].map((edge) => SIZE / 2 + edge * SCALE) ?? [];
  const extra = inset?.[0]
    .scale(SCALE)
    .translate([(left + right) / 2, (top + bottom) / 2])
    .clipExtent([
      [left, top],
      [right, bottom],
    ]);
  let rings: number[][] = [];
  let ring: number[] | undefined;
  let isPolygon = false;
  const sink: GeoStream = {
    point: (x, y) => (ring ? ring.push(x / SIZE, y / SIZE) : rings.push([x / SIZE, y / SIZE])),
    lineStart: () => rings.push((ring = [])),
    lineEnd() {
      if (isPolygon && ring?.length) ring.push(ring[0], ring[1]);
      ring = undefined;
    },
    polygonStart() {},
    polygonEnd() {},
  };
  const streams = [projection, extra].flatMap((each) => each?.stream(sink) ?? []);
  const project = (geometry: GeoGeometryObjects): number[][] => {
    rings = [];
    isPolygon = geometry.type !== 'LineString';
    for (const stream of streams) geoStream(geometry, stream);
    return rings.filter(({ length }) => length);
  };
  // Unlike a call of the projection, a stream leaves out the far side of a globe.
  const pointOf = (lat: number, lon: number): Point => {
    rings = [];
    for (const stream of streams) stream.point(lon, lat);
    return rings.length ? { x: rings[0][0], y: rings[0][1] } : NOWHERE;
  };
  return {
    pointOf,
    edge: hasEdge ? project({ type: 'Sphere' }) : undefined,
    centerOf(lat, lon) {
      const shown = extra && pointOf(lat, lon);
      if (shown && shown !== NOWHERE) return shown;
      const [x, y] = (main ?? projection)([lon, lat])!;
      return { x: x / SIZE, y: y / SIZE };
    },
    placeNear({ x, y }) {
      const at: Pair = [x * SIZE, y * SIZE];
      const isInset = at[0] > left && at[0] < right && at[1] > top && at[1] < bottom;
      const [lon, lat] = (isInset ? extra! : projection).invert!(at)!;
      return { lat: lat || 0, lon: lon || 0 };
    },
    ringsOf(dimension, lists, isRoute) {
      const pieces = project(geometryOf(dimension, lists, isRoute));
      if (!isRoute || !main) return pieces;
      // A route to an inset has no true course on the map, so it goes straight. One to nowhere is left out.
      const ends = [lists[0][0], lists[0].at(-1)!].flatMap(([lon, lat]) => Object.values(pointOf(lat, lon)));
      if (lists[0].length < 2 || ends.some(isNaN)) return [];
      return pieces.length === 1 ? pieces : [ends];
    },
  };
}
