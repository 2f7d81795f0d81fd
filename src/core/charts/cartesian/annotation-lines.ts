import type { Context } from '../../base/context.js';
import { clamp, inflate, lerp, overlaps, type Point, type Rect, type Size } from '../../base/geometry.js';
import { Path } from '../../visual/scene/path.js';
import type { Label, Shape } from '../../visual/scene/scene.js';
import { shorten, wrap } from '../../visual/scene/text.js';

// What annotations look like on any plane, once their places on screen are known.

export interface Look {
  shape?: 'line' | 'arrow';
  label?: string;
  color?: string;
  dash?: number[];
}

const HEAD = 9;
const GAP = 5;

export const partWay = (from: Point, to: Point, share: number): Point => ({
  x: lerp(from.x, to.x, share),
  y: lerp(from.y, to.y, share),
});

export const bandPaint = ({ color }: Look, { theme }: Context): { fill: string; opacity: number } => ({
  fill: color ?? theme.text,
  opacity: color ? 0.16 : 0.07,
});

export const ringAt = ({ x, y }: Point, { color }: Look, { theme }: Context): Shape => ({
  kind: 'markers',
  shape: 'circle',
  points: [x, y, 9],
  stroke: color ?? theme.text,
  strokeWidth: 1.5,
});

/** A rule, line or arrow through some points. An arrow whose end is out of view has no head. */
export function strokeThrough(points: Point[], look: Look, { theme }: Context, hasEnd = true): Shape[] {
  const { shape, color = shape ? theme.text : theme.muted, dash = shape ? [] : [4, 3] } = look;
  const [path, head] = [new Path(), new Path()];
  const [from, to] = points;
  const length = shape === 'arrow' && hasEnd && Math.hypot(to.x - from.x, to.y - from.y);
  if (length) {
    const neck = partWay(to, from, Math.min(1, HEAD / length));
    const [x, y] = [(to.y - neck.y) * 0.42, (neck.x - to.x) * 0.42];
    head.through([to, { x: neck.x + x, y: neck.y + y }, { x: neck.x - x, y: neck.y - y }]);
    points = [from, neck];
  }
  path.through(points);
  return [
    {
      kind: 'path',
      path,
      stroke: color,
      strokeWidth: shape ? 1.25 : 1,
      dash: dash.some(Boolean) ? dash : undefined,
    },
    ...(length ? [{ kind: 'path', path: head, fill: color } as const] : []),
  ];
}

/** A label on as many lines as it takes, up to half of the room's height. */
export function wrapLabel({ label = '' }: Look, width: number, room: Rect, context: Context): string {
  const most = Math.min(room.width - 2 * GAP, width);
  const lines = Math.max(1, Math.floor(room.height / 2 / context.theme.lineHeight));
  const text = label.replaceAll('\\n', '\n').replace(/.+/g, (line) => {
    const all = [1, 0.9, 0.8, 0.7].map((share) => wrap(line, most * share, lines, context).split('\n'));
    // The narrowest that takes no more lines leaves no word alone on the last.
    return (
      all.findLast(({ length }) => length === all[0].length && length < lines)?.join('\n') ??
      all[0].join('\n')
    );
  });
  return shorten(text, room.width - 2 * GAP, context);
}

/** `anchorX` aligns the lines of the text in its spot. */
export const labelIn = ({ x, y, width }: Rect, text: string, { label }: Look, anchorX = 0): Label => ({
  text,
  title: text.includes('…') ? label : undefined,
  x: x + anchorX * width,
  y,
  anchorX,
  anchorY: 0,
  part: 'annotation-label',
});

/** The ways to turn from the wanted direction, in eighths of a turn, the least first. */
const TURNS = [0, 1, -1, 2, -2, 3, -3, 4];

/**
 * A spot next to a point, as nearly in the direction `angle` as `room`, the `taken` boxes and if possible its
 * `wishes` allow. It joins `taken`. With it comes the alignment that sets the text against the point.
 */
export function spotBeside(
  point: Point,
  angle: number,
  size: Size,
  room: Rect,
  taken: Rect[],
  ...wishes: ((spot: Rect) => boolean)[]
): [spot: Rect, anchorX: number] | undefined {
  const free = TURNS.flatMap((turn): [Rect, number][] => {
    const way = ((Math.round((4 * angle) / Math.PI) + turn) * Math.PI) / 4;
    const [anchorX, anchorY] = [Math.cos(way), Math.sin(way)].map((part) => (1 - Math.round(part)) / 2);
    const [x, y] = [point.x + (1 - 2 * anchorX) * GAP, point.y + (1 - 2 * anchorY) * GAP];
    const spot = {
      x: clamp(x - anchorX * size.width, room.x, room.x + room.width - size.width),
      y: clamp(y - anchorY * size.height, room.y, room.y + room.height - size.height),
      ...size,
    };
    const own = inflate({ ...point, width: 0, height: 0 }, 2);
    return [own, ...taken].some((other) => overlaps(other, spot)) ? [] : [[spot, anchorX]];
  });
  const best = wishes.reduce((left, wish) => {
    const granted = left.filter(([spot]) => wish(spot));
    return granted.length ? granted : left;
  }, free)[0];
  if (best) taken.push(best[0]);
  return best;
}

/** Where a line's label wants to be, and which way from there: behind an arrow's tail, or over a line's middle. */
export function labelPlaceOf([from, to]: Point[], { shape }: Look): [Point, number] {
  const angle = Math.atan2(from.y - to.y, from.x - to.x);
  if (shape === 'arrow') return [from, angle];
  return [partWay(from, to, 0.5), angle + (Math.cos(angle) > 0 ? -Math.PI : Math.PI) / 2];
}

/** Whether a line passes through a box. */
export const crosses = ([from, to]: Point[], box: Rect): boolean => !!sharesWithin(from, to, box);

/** The shares of the way from one point to another at which a line enters and leaves a box, if it does. */
export function sharesWithin(from: Point, to: Point, box: Rect): [number, number] | undefined {
  let [enter, leave] = [0, 1];
  for (const [along, side] of [['x', 'width'] as const, ['y', 'height'] as const]) {
    const shares = [0, box[side]].map(
      (edge) => (box[along] + edge - from[along]) / (to[along] - from[along]),
    );
    enter = Math.max(enter, Math.min(...shares));
    leave = Math.min(leave, Math.max(...shares));
  }
  return enter <= leave ? [enter, leave] : undefined;
}

/** Whether a spot covers no data, judged at a few places along each line of text. */
export const isOffInk = (spot: Rect, isInked: (pixel: Point) => boolean): boolean =>
  [0, 0.25, 0.5, 0.75, 1].every((across) =>
    (spot.height > 24 ? [0.2, 0.5, 0.8] : [0.5]).every(
      (down) => !isInked({ x: spot.x + across * spot.width, y: spot.y + down * spot.height }),
    ),
  );
