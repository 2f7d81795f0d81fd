import { clamp, type Pair, type Point, type Rect } from '../../base/geometry.js';
import { Path } from '../../visual/scene/path.js';
import type { Label, Shape } from '../../visual/scene/scene.js';
import { textSize } from '../../visual/scene/text.js';
import {
  bandPaint,
  crosses,
  isOffInk,
  labelIn,
  labelPlaceOf,
  partWay,
  ringAt,
  spotBeside,
  strokeThrough,
  wrapLabel,
  type Look,
} from '../cartesian/annotation-lines.js';
import { place, type Frame } from '../plane/marks/mark.js';
import type { Axis, Direction } from '../plane/model.js';

/** An annotation on its axes. */
export interface Bound extends Look {
  axes: Record<Direction, Axis>;
  /** For each direction: no unit (it spans the plot), one (a rule or point) or two (a band, or a line's ends). */
  units: Record<Direction, number[]>;
}

/** How far a band reaches past each of its ends, in units: one between categories covers both of them whole. */
export const overhangOf = ({ axes, units }: Bound, direction: Direction): number =>
  units[direction].length > 1 && axes[direction].scale.slots && units[direction].every(Number.isInteger)
    ? 0.5
    : 0;

export interface DrawnNotes {
  behind: Shape[];
  front: Shape[];
  labels: Label[];
}

/** The px between the corners of an arc. */
const STEP = 4;

/** The points at a radius from one `a` to another. On a polygon they follow its sides, as its rings do. */
function arcOf([from, to]: Pair, b: number, { projection }: Frame, corners?: number[]): Point[] {
  const { point, turn } = projection;
  const count = Math.ceil(Math.abs(to - from) / STEP);
  const side = corners && turn! / corners.length;
  return Array.from({ length: count + 1 }, (_, at) => {
    const a = from + ((to - from) * at) / (count || 1);
    if (!side) return point(a, b);
    const start = corners[0] + Math.floor((a - corners[0]) / side) * side;
    return partWay(point(start, b), point(start + side, b), (a - start) / side);
  });
}

/** Spokes, rings, sectors, points and lines. `corners` are the `a` of a polygon's corners. */
export function drawRoundAnnotations(
  annotations: Bound[],
  frames: Frame[],
  area: Rect,
  taken: Rect[],
  isInked: (pixel: Point) => boolean,
  corners?: number[],
): DrawnNotes {
  const drawn: DrawnNotes = { behind: [], front: [], labels: [] };
  annotations.forEach((note, at) => {
    const frame = frames[at];
    const { context, projection } = frame;
    const { point, turn = 0 } = projection;
    const radius = turn / 2 / Math.PI;
    const { units, shape } = note;
    const [as, bs] = (['x', 'y'] as const).map((direction) =>
      units[direction].map((unit) => place(frame[direction], unit)),
    );
    const isOut = (b: number): boolean => b < -0.5 || b > radius + 0.5;
    let wish: [Point, number];
    let line: Point[] | undefined;
    if (shape || (as.length === 1 && bs.length === 1)) {
      if (bs.some(isOut)) return;
      const ends = as.map((a, end) => point(a, bs[end]));
      line = shape && ends;
      drawn.front.push(...(line ? strokeThrough(line, note, context) : [ringAt(ends[0], note, context)]));
      wish = line ? labelPlaceOf(line, note) : [{ ...ends[0], y: ends[0].y - 2 }, -Math.PI / 2];
    } else {
      if (bs.length && (Math.max(...bs) < -0.5 || Math.min(...bs) > radius + 0.5)) return;
      const [inner, outer] = bs.length
        ? [Math.min(...bs), Math.max(...bs)].map((b) => clamp(b, 0, radius))
        : [0, radius];
      const way = Math.sign(frame.x.scale);
      let span: Pair = [frame.x.start, frame.x.start + way * turn];
      if (as.length) {
        // A band runs the way of its axis, across the seam if need be.
        const room = overhangOf(note, 'x') * frame.x.scale;
        const length = (as.at(-1)! - as[0]) * way;
        const ahead = length < 0 ? turn - (-length % turn) : length;
        span = [as[0] - room, as[0] - room + way * Math.min(turn, ahead + 2 * Math.abs(room))];
      }
      const [rim, hub] = [outer, inner].map((b) => arcOf(span, b, frame, corners));
      if (as.length !== 1 && bs.length !== 1) {
        const path = new Path();
        path.through([...rim, ...hub.toReversed()]);
        drawn.behind.push({ kind: 'path', path, ...bandPaint(note, context) });
      } else drawn.front.push(...strokeThrough(as.length === 1 ? [hub[0], rim[0]] : rim, note, context));
      // A whole ring is named an eighth of a turn on, away from the radius's own labels.
      const nearest = Math.round((rim.length - 1) * (as.length ? 0.5 : 0.125));
      const [spot, centre] = [rim[nearest], point(0, 0)];
      const outward = Math.atan2(spot.y - centre.y, spot.x - centre.x);
      if (as.length === 1) {
        line = [hub[0], rim[0]];
        wish = [partWay(hub[0], spot, 0.8), outward - Math.PI / 2];
      } else wish = [spot, outward + (bs.length === 1 ? 0 : Math.PI)];
    }
    const text = wrapLabel(note, Math.max(radius * 0.8, 8 * context.theme.fontSize), area, context);
    const wishes = [
      (spot: Rect) => !(line && crosses(line, spot)),
      (spot: Rect) => !shape || isOffInk(spot, isInked),
    ];
    const found = text && spotBeside(...wish, textSize(text, context), area, taken, ...wishes);
    if (found) drawn.labels.push(labelIn(found[0], text, note, found[1]));
  });
  return drawn;
}
