import { lerp, rectBetween, type Pair, type Point, type Rect } from '../../base/geometry.js';
import { pointAt, radians, TURN, type Sector } from '../polar/sector.js';
import type { Ring, Slice } from './model.js';

/** A slice in its place. */
export interface Wedge extends Sector {
  slice: Slice;
  share: number;
}

export interface PieLayout {
  centre: Point;
  radius: number;
  plot: Rect;
  /** A box that fits the hole. */
  hole: Rect;
  /** For each ring. */
  wedges: Wedge[][];
}

const RING_GAP = 2;
const ORIGIN = { x: 0, y: 0 };

const anglesOf = ({ series: { spec } }: Ring): [from: number, sweep: number] => [
  radians((spec.startAngle ?? 0) % 360),
  radians(spec.sweepAngle ?? 360),
];

/** The box that the rings take at radius 1, so that a half doughnut fills its room too. */
function boundsOf(angles: Pair[]): [Point, Point] {
  const points = angles.flatMap(([from, sweep]) => {
    const first = Math.ceil(from / (TURN / 4));
    const compass = [0, 1, 2, 3].map((quarter) => ((first + quarter) * TURN) / 4);
    return [from, ...compass, Infinity].map((angle) => pointAt(ORIGIN, Math.min(angle, from + sweep), 1));
  });
  return [Math.min, Math.max].map((pick) => ({
    x: pick(0, ...points.map(({ x }) => x)),
    y: pick(0, ...points.map(({ y }) => y)),
  })) as [Point, Point];
}

/** Where each ring begins, as a share of the radius. Those that do not say share what is left. */
function innerEdges(rings: Ring[]): number[] {
  let edge = 0;
  return rings.map(({ series: { spec } }, at) => {
    const given = spec.innerRadius ?? -1;
    const even = rings.length > 1 ? edge + (1 - edge) / (rings.length - at + 1) : 0;
    return (edge = Math.min(0.99, (at ? given > edge : given >= 0) ? given : even));
  });
}

export const middleOf = ({ centre, from, to, inner, outer }: Sector, depth = inner ? 0.5 : 0.62): Point =>
  pointAt(centre, (from + to) / 2, !inner && to - from > TURN * 0.999 ? 0 : lerp(inner, outer, depth));

/** The largest circle whose arcs, each a start and a sweep, fit an area. `boxAt` gives their box at a radius. */
export function fitCircle(
  angles: Pair[],
  area: Rect,
  margin = ORIGIN,
): { centre: Point; radius: number; boxAt(radius: number): Rect } {
  const [low, high] = boundsOf(angles);
  const fits = Math.min(
    (area.width - 2 * margin.x) / (high.x - low.x),
    (area.height - 2 * margin.y) / (high.y - low.y),
  );
  const radius = angles.length ? Math.max(1, fits) : 0;
  const centre = {
    x: area.x + (area.width - radius * (low.x + high.x)) / 2,
    y: area.y + (area.height - radius * (low.y + high.y)) / 2,
  };
  const boxAt = (size: number): Rect =>
    rectBetween(
      ...([low, high].map(({ x, y }) => ({ x: centre.x + x * size, y: centre.y + y * size })) as [
        Point,
        Point,
      ]),
    );
  return { centre, radius, boxAt };
}

/** Fits the rings into an area, leaving a margin at each side. */
export function layOutPie(rings: Ring[], area: Rect, margin: Point): PieLayout {
  const { centre, radius, boxAt } = fitCircle(rings.map(anglesOf), area, margin);
  const edges = innerEdges(rings);
  const wedges = rings.map((ring, at) => {
    const { slices } = ring;
    const [start, sweep] = anglesOf(ring);
    // Scaled first, since the sum of huge values would overflow.
    const largest = Math.max(...slices.map((slice) => slice.value));
    const total = slices.reduce((sum, slice) => sum + slice.value / largest, 0);
    const mayPull = total > 1;
    const end = radius * (edges[at + 1] ?? 1);
    const outer = end / (1 + (mayPull ? Math.max(...slices.map((slice) => slice.pull / rings.length)) : 0));
    const inner = Math.min(outer, edges[at] * radius * (at ? 1 : outer / end) + (at && RING_GAP));
    let to = start;
    return slices.map((slice): Wedge => {
      const share = slice.value / largest / total;
      const from = to;
      to += share * sweep;
      const pull = mayPull ? (slice.pull * outer) / rings.length : 0;
      return { slice, share, from, to, inner, outer, centre: pointAt(centre, (from + to) / 2, pull) };
    });
  });
  return { centre, radius, wedges, plot: boxAt(radius), hole: boxAt(0.8 * (wedges[0]?.[0].inner || radius)) };
}
