import type { Pair, Point } from '../../base/geometry.js';
import type { Pen } from '../../visual/scene/path.js';

// Angles are radians clockwise from 12 o'clock.

export const TURN = 2 * Math.PI;

export const radians = (degrees: number): number => (degrees * TURN) / 360;

/** The remainder, from 0 up to `period` whatever the sign. */
export const modulo = (value: number, period: number): number => value - Math.floor(value / period) * period;

export const pointAt = ({ x, y }: Point, angle: number, radius: number): Point => ({
  x: x + radius * Math.sin(angle),
  y: y - radius * Math.cos(angle),
});

/** The angle, within half a turn of 12 o'clock, and the radius of a pixel. */
export const bearingOf = (centre: Point, { x, y }: Point): Pair => [
  Math.atan2(x - centre.x, centre.y - y),
  Math.hypot(x - centre.x, y - centre.y),
];

/** A piece of a ring, or with no inner radius of a disc. */
export interface Sector {
  centre: Point;
  from: number;
  to: number;
  inner: number;
  outer: number;
}

export const isWholeTurn = ({ from, to }: Sector): boolean => to - from > TURN - 1e-9;

function drawArc(pen: Pen, centre: Point, radius: number, from: number, to: number, joined?: boolean): void {
  const pieces = Math.ceil(Math.abs(to - from) * 1.3);
  const step = (to - from) / pieces;
  const handle = (radius * 4 * Math.tan(step / 4)) / 3;
  let start = pointAt(centre, from, radius);
  if (joined) pen.lineTo(start.x, start.y);
  else pen.moveTo(start.x, start.y);
  for (let piece = 0; radius && piece < pieces; piece++, from += step) {
    const end = pointAt(centre, from + step, radius);
    const out = pointAt(start, from + TURN / 4, handle);
    const back = pointAt(end, from + step - TURN / 4, handle);
    pen.bezierCurveTo(out.x, out.y, back.x, back.y, end.x, end.y);
    start = end;
  }
}

/** A whole turn is drawn as circles, so that it has no seam. */
export function drawSector(pen: Pen, sector: Sector): void {
  const { centre, from, to, inner, outer } = sector;
  const isCut = !isWholeTurn(sector);
  drawArc(pen, centre, outer, from, to);
  if (isCut || inner) drawArc(pen, centre, inner, to, from, isCut);
  pen.closePath();
}

/** About how many px a pixel lies outside a sector; 0 inside it. */
export function gapTo({ centre, from, to, inner, outer }: Sector, pixel: Point): number {
  const [angle, radius] = bearingOf(centre, pixel);
  const past = modulo(angle - from, TURN);
  const aside = Math.max(0, Math.min(past - (to - from), TURN - past));
  return Math.hypot(aside * radius, Math.max(0, inner - radius, radius - outer));
}
