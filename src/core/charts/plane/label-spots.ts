import { isLight, mix } from '../../visual/color/rgba.js';
import { clamp, type Point, type Rect, type Size } from '../../base/geometry.js';
import { sidesAt } from './marks/bands.js';
import { baseAt, locate, styleAt } from './marks/frame.js';
import { place, type Frame, type Track } from './marks/mark.js';
import { stampAt } from './marks/markers.js';
import { showsTotal } from './label-format.js';
import type { PlaneTrack } from './model.js';

/** A box where a label may go. */
export interface Spot extends Rect {
  /** It lies on its bar. */
  inside?: boolean;
  color?: string;
}

const GAP = 3;

/** Eighths of a turn from the usual side, in the order tried. */
const TURNS = [0, 4, -1, 1, 2, -2, 3, -3];

/** A box that lies `gap` px from a point, in the direction of an angle. */
function beside({ x, y }: Point, angle: number, gap: number, { width, height }: Size): Rect {
  const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
  // On a diagonal the box touches by its corner.
  const start = (along: number): number => (clamp(along * 1.5, -1, 1) - 1) / 2;
  return { x: x + dx * gap + width * start(dx), y: y + dy * gap + height * start(dy), width, height };
}

const angleTo = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);

function colorOn(track: Track, { context }: Frame, position: number): string | undefined {
  const { spec, color } = track.series;
  const fill = context.rgba(styleAt(track, position)?.color ?? spec.fill ?? color);
  const behind = context.rgba(context.theme.background);
  if (!fill || !behind) return undefined;
  return isLight(mix(behind, fill, ((spec.opacity ?? 1) * fill[3]) / 255)) ? '#000' : '#fff';
}

/** Where the label of a point may go, best first. */
export function spotsFor(track: PlaneTrack, frame: Frame, position: number, size: Size): Spot[] {
  const { projection, y: ruler } = frame;
  const { kind } = track.series.spec;
  const point = locate(track, frame, position);
  const [left, right] = sidesAt(track, frame, position);
  const middle = (left + right) / 2;
  const at = (b: number): Point => projection.point(middle, b);
  const end = place(ruler, track.y[position]);
  const rise = Math.sign(ruler.scale);
  const past = (b: number, way: number, gap = GAP): Rect =>
    beside(at(b), angleTo(at(b), at(b + way)), gap, size);

  const around = (angle: number, gap: number): Rect[] =>
    TURNS.map((turn) => beside(point, angle + (turn * Math.PI) / 4, gap, size));

  if (!kind.banded) {
    const { y } = track;
    const isTrough = y[position] < y[position - 1] && y[position] < y[position + 1];
    const isBelow = kind.grounded ? track.values[0][position] < 0 : isTrough;
    const outward = angleTo(at(end), at(end + (isBelow ? -rise : rise)));
    const gap = GAP + Math.max(1, (stampAt(track, position)?.size ?? 0) / 2);
    return around(projection.grid && !kind.connected ? -Math.PI / 2 : outward, gap);
  }
  if (track.measures.length > 1) {
    const [, high, low] = track.measures.map((units) => place(ruler, units[position]));
    return [past(high, rise), past(low, -rise)];
  }

  // The part of the bar that is in view.
  const limits = ruler.range.map((unit) => place(ruler, unit)).sort((a, b) => a - b);
  const [foot, head] = [baseAt(track, frame, position), end].map((b) => clamp(b, limits[0], limits[1]));
  const way = Math.sign(head - foot) || (track.values[0][position] < 0 ? -rise : rise);
  const sum = track.stack?.(position)[0] ?? NaN;
  const isTotal =
    showsTotal(track) && Math.abs(track.y[position] - track.axes.y.scale.toUnit(sum)) <= Math.abs(sum) * 1e-9;
  const isSegment = track.stack && !isTotal;
  const centre = at((foot + head) / 2);
  const within = isSegment
    ? { x: centre.x - size.width / 2, y: centre.y - size.height / 2, ...size }
    : past(head, -way, GAP + 1);
  // A line of text is taller than its ink.
  const fits = [0, 1, 2, 3].every((corner) => {
    const { x: a, y: b } = projection.invert({
      x: within.x + (corner & 1 ? size.width + 1 : -1),
      y: within.y + (corner & 2 ? size.height - 2 : 2),
    });
    return a >= left && a <= right && (b - foot) * (b - head) <= 0;
  });
  const inside = fits ? [{ ...within, inside: true, color: colorOn(track, frame, position) }] : [];
  if (isSegment || Math.abs(head - end) > 0.5) return inside;
  if (!projection.grid) return [past(end, way), ...inside, ...around(angleTo(at(end), at(end + way)), GAP)];
  // Labels wider than their bars can still step over their neighbours.
  const step = projection.grid === 'swapped' ? size.width + 2 * GAP : size.height;
  const lifted = [0.5, 1].map((lift) => past(end, way, GAP + lift * step));
  // A short bar near the plot's edge may have room only behind its foot.
  const behind = projection.grid === 'swapped' && !track.stack ? [past(foot, -way)] : [];
  return [past(end, way), ...inside, ...lifted, ...behind];
}
