import { clamp, type Point, type Rect, type Size } from '../../base/geometry.js';
import type { Paint } from '../../visual/scene/scene.js';
import { sidesAt } from './marks/bands.js';
import { baseAt, colorAt, locate, styleAt } from './marks/frame.js';
import { place, type Frame } from './marks/mark.js';
import { stampAt } from './marks/markers.js';
import type { PlaneTrack } from './model.js';

/** A box where a label may go. */
export interface Spot extends Rect {
  /** The paint of its bar, if it lies on that. */
  inside?: Paint;
  /** It was asked to lie on its point. */
  isCentred?: boolean;
  /** For a label that stands in for its marker: the marker's colour, where that says something. */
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

/** Where the label of a point may go, best first. The total of a stack goes past its end. */
export function spotsFor(
  track: PlaneTrack,
  frame: Frame,
  position: number,
  size: Size,
  isTotal?: boolean,
): Spot[] {
  const { projection, y: ruler } = frame;
  const { kind, fill = track.series.color, opacity } = track.series.spec;
  const wanted = isTotal ? 'auto' : track.series.spec.labelPosition;
  const point = locate(track, frame, position);
  const [left, right] = sidesAt(track, frame, position);
  const middle = (left + right) / 2;
  const at = (b: number): Point => projection.point(middle, b);
  // A range is labelled on it or past its upper end, whichever way it runs.
  const floats = !track.stack && track.base && !isNaN(track.base[position]);
  const ends = floats ? [track.y[position], track.base![position]].sort((a, b) => a - b) : [];
  const end = place(ruler, (kind.banded ? ends[1] : undefined) ?? track.y[position]);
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
    const spots = around(projection.grid && !kind.connected ? -Math.PI / 2 : outward, gap);
    const centred = ({ x, y }: Point): Rect => ({ x: x - size.width / 2, y: y - size.height / 2, ...size });
    if (track.series.spec.pointShape === 'none' && !kind.connected) {
      const { key, styleAt, spec } = track.series;
      const color =
        (key ?? styleAt ?? spec.color) ? colorAt(track, frame, position) : frame.context.theme.text;
      return [centred(point), ...around(-Math.PI / 2, 0)].map((spot) => ({ ...spot, color }));
    }
    const isHeld = Math.hypot(size.width, size.height - 4) <= 2 * (gap - GAP);
    if (isHeld && (wanted === 'inside' || wanted === 'center'))
      return [
        { ...centred(point), inside: { fill: colorAt(track, frame, position), opacity: opacity ?? 0.7 } },
      ];
    if (wanted === 'center') return [{ ...centred(point), isCentred: true }];
    if (!track.sizes || wanted === 'outside') return spots;
    // A bubble among others may have room only on itself, or partly so. Its label's middle stays on it.
    const out = (share: number, turn: number): Point =>
      beside(point, (turn * Math.PI) / 8, share * (gap - GAP), { width: 0, height: 0 });
    const own = [0.5, 1].flatMap((share) => Array.from({ length: 16 }, (_, turn) => out(share, turn)));
    return gap - GAP < size.height * 0.7
      ? spots
      : [...spots, ...around(Math.PI / 8, gap), ...[point, ...own].map(centred)];
  }
  if (track.measures.length > 2) {
    const [, high, low] = track.measures.map((units) => place(ruler, units[position]));
    return [past(high, rise), past(low, -rise)];
  }

  // The part of the bar that is in view.
  const limits = ruler.range.map((unit) => place(ruler, unit)).sort((a, b) => a - b);
  const [foot, head] = [ends.length ? place(ruler, ends[0]) : baseAt(track, frame, position), end].map((b) =>
    clamp(b, limits[0], limits[1]),
  );
  const way = Math.sign(head - foot) || (track.values[0][position] < 0 ? -rise : rise);
  const isSegment = track.stack && !isTotal;
  const centre = at((foot + head) / 2);
  const within =
    wanted === 'center' || (wanted !== 'inside' && (isSegment || ends.length))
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
  const paint = { fill: styleAt(track, position)?.color ?? fill, opacity };
  const inside = fits ? [{ ...within, inside: paint }] : [];
  if (isSegment || Math.abs(head - end) > 0.5) return inside;
  // Boxes with both a width and a height of their own tile the plot: past one's end lies another.
  const isTile = ends.length && track.series.columns.x2;
  if (wanted === 'outside') inside.length = 0;
  else if ((fits || isTile) && (wanted === 'inside' || wanted === 'center')) return inside;
  if (ends.length) return [...inside, past(end, way), past(foot, -way)];
  if (!projection.grid) return [past(end, way), ...inside, ...around(angleTo(at(end), at(end + way)), GAP)];
  // Labels wider than their bars can still step over their neighbours.
  const step = projection.grid === 'swapped' ? size.width + 2 * GAP : size.height;
  const lifted = [0.5, 1].map((lift) => past(end, way, GAP + lift * step));
  // A short bar near the plot's edge may have room only behind its foot.
  const behind = projection.grid === 'swapped' && !track.stack ? [past(foot, -way)] : [];
  return [past(end, way), ...inside, ...lifted, ...behind];
}
