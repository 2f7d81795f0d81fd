import { groupBy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { clamp, lerp, type Point, type Rect } from '../../base/geometry.js';
import { bearingOf, gapTo, modulo, pointAt, TURN } from '../polar/sector.js';
import { inkOn } from '../../visual/scene/ink.js';
import { Path } from '../../visual/scene/path.js';
import type { Label, Scene } from '../../visual/scene/scene.js';
import { spread } from '../../visual/scene/spread.js';
import { isUnspaced, shorten, textSize, wrap } from '../../visual/scene/text.js';
import type { LabelPosition } from '../../visual/series/spec.js';
import { middleOf, type PieLayout, type Wedge } from './layout.js';

/** The px from the rim to a label outside it. */
export const LEADER = 16;

export interface Note {
  wedge: Wedge;
  text: string;
  opacity: number;
  position?: LabelPosition;
}

const PART = 'point-label';
// Further than this many times its height from its slice, a label's leader cannot be followed.
const MAX_STRAY = 5;

const angleOf = ({ wedge }: Note): number => (wedge.from + wedge.to) / 2;

/** The last word is mostly the number, so it gets a line of its own and is not what is cut. */
const breakLast = (text: string): string => text.replace(/ (?=[^ ]+$)/, '\n');

function labelAt(
  spots: Point[],
  { wedge, text, opacity }: Note,
  context: Context,
  pad: number,
): Label | undefined {
  const { width, height } = textSize(text, context);
  const spot = spots.find(({ x, y }) =>
    [-0.5, -0.25, 0, 0.25, 0.5].every((across) =>
      [-0.5, 0, 0.5].every(
        (down) => !gapTo(wedge, { x: x + across * (width + pad), y: y + down * (height + pad - 4) }),
      ),
    ),
  );
  const ink = spot && inkOn({ fill: wedge.slice.color, opacity }, spot, context);
  return spot && { text, ...spot, anchorX: 0.5, anchorY: 0.5, part: PART, ...ink };
}

/** The label in the middle of its slice, if it fits there whole. */
export const insideLabel = (note: Note, context: Context): Label | undefined =>
  note.position === 'outside'
    ? undefined
    : labelAt([middleOf(note.wedge), middleOf(note.wedge, 0.78)], note, context, 4);

/** A label that cannot go outside tries harder: anywhere along its slice, with no margin, and on two lines. */
export function squeezedLabel(note: Note, context: Context): Label | undefined {
  const { from, to } = note.wedge;
  const spots = [0, 1, -1, 2, -2, 3, -3, 4, -4].map((step) => {
    const angle = lerp(from, to, 0.5 + step / 10);
    return middleOf({ ...note.wedge, from: angle, to: angle });
  });
  return (
    labelAt(spots, note, context, 0) ?? labelAt(spots, { ...note, text: breakLast(note.text) }, context, 0)
  );
}

/** Whether a leader from a slice to the rim would cross one of the rings outside it. */
export const isEnclosed = (note: Note, { wedges }: PieLayout): boolean =>
  wedges
    .slice(wedges.findIndex((ring) => ring.includes(note.wedge)) + 1)
    .some((ring) => modulo(angleOf(note) - ring[0].from, TURN) <= ring.at(-1)!.to - ring[0].from);

/** A leader winds round the pie to its label, so that it never cuts across other slices. */
function drawLeader(path: Path, centre: Point, from: Point, to: Point): void {
  const [angle, radius] = bearingOf(centre, from);
  const [endAngle, endRadius] = bearingOf(centre, to);
  const swing = modulo(endAngle - angle + TURN / 2, TURN) - TURN / 2;
  path.moveTo(from.x, from.y);
  for (let step = 1; step <= 16; step++) {
    const share = step / 16;
    const { x, y } = pointAt(centre, angle + swing * share ** 2, lerp(radius, endRadius, share));
    path.lineTo(x, y);
  }
}

/** Labels down each side of the pie. Where a side cannot hold them all, the smallest slices go without. */
export function outsideLabels(notes: Note[], layout: PieLayout, area: Rect, context: Context): Scene {
  const { centre, radius, plot } = layout;
  const path = new Path();
  const labels: Label[] = [];
  const roomFrom = (x: number, side: number): number => (side > 0 ? area.x + area.width - x : x - area.x);

  for (const [side, all] of groupBy(notes, (note) => (Math.sin(angleOf(note)) < 0 ? -1 : 1))) {
    const farthest = (side > 0 ? plot.x + plot.width - centre.x : centre.x - plot.x) + LEADER;
    const width = roomFrom(centre.x + side * farthest, side);
    let left = area.height;
    const bySize = all
      .sort((a, b) => b.wedge.share - a.wedge.share)
      .map((note) => {
        let text = wrap(note.text, width, isUnspaced(note.text) ? 4 : 2, context);
        if (textSize(text, context).width > width && !note.text.includes('\n')) text = breakLast(note.text);
        const { height } = textSize(text, context);
        return { note, text, height, wanted: pointAt(centre, angleOf(note), radius + LEADER + height / 4) };
      })
      .filter(({ height }) => (left -= height) >= 0);
    const column = bySize.toSorted((a, b) => a.wanted.y - b.wanted.y);
    let tops: number[];
    for (;;) {
      const heights = column.map(({ height }) => height);
      const ideal = column.map(({ wanted, height }) => wanted.y - height / 2);
      tops = spread(ideal, heights, area.y, area.y + area.height);
      const strays = tops.map((top, at) => Math.abs(top - ideal[at]));
      if (strays.every((stray, at) => stray <= MAX_STRAY * heights[at])) break;
      column.splice(column.indexOf(bySize.findLast((entry) => strays[column.indexOf(entry)] > 0.01)!), 1);
    }
    column.forEach(({ note, text, height, wanted }, at) => {
      const y = tops[at] + height / 2;
      const rise = Math.max(0, Math.abs(y - centre.y) - height / 2);
      const clear = Math.sqrt(Math.max(0, (radius + LEADER) ** 2 - rise ** 2));
      const x = centre.x + side * clamp(Math.max(clear, Math.abs(wanted.x - centre.x)), 4, farthest);
      const shown = shorten(text, roomFrom(x, side) + 0.01, context);
      const title = shown === text ? undefined : note.text;
      labels.push({ text: shown, title, x, y, anchorX: +(side < 0), anchorY: 0.5, part: PART });
      const { wedge } = note;
      const [from, rim] = [wedge.outer, radius].map((out) =>
        pointAt(out < radius ? wedge.centre : centre, angleOf(note), out),
      );
      path.moveTo(from.x, from.y);
      path.lineTo(rim.x, rim.y);
      drawLeader(path, centre, rim, { x: x - side * 3, y });
    });
  }
  return { labels, shapes: [{ kind: 'path', path, stroke: context.theme.axis }] };
}
