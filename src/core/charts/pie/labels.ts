import { groupBy } from '../../base/cache.js';
import { isLight, mix } from '../../visual/color/rgba.js';
import type { Context } from '../../base/context.js';
import { clamp, distanceToSegment, lerp, type Point, type Rect } from '../../base/geometry.js';
import { bearingOf, gapTo, modulo, pointAt, TURN } from '../polar/sector.js';
import { Path } from '../../visual/scene/path.js';
import type { Label, Scene } from '../../visual/scene/scene.js';
import { shorten, textSize, wrap } from '../../visual/scene/text.js';
import { middleOf, type PieLayout, type Wedge } from './layout.js';

/** The px from the rim to a label outside it. */
export const LEADER = 16;

export interface Note {
  wedge: Wedge;
  text: string;
  opacity: number;
}

const PART = 'point-label';
// Further than this many times its height from its slice, a label's leader cannot be followed.
const MAX_STRAY = 5;

const angleOf = ({ wedge }: Note): number => (wedge.from + wedge.to) / 2;

/** The label on its slice, if it fits there whole and clear of the leaders of inner rings' `outside` notes. */
export function insideLabel(
  { wedge, text, opacity }: Note,
  outside: Note[],
  context: Context,
): Label | undefined {
  const { width, height } = textSize(text, context);
  const isCrossed = (spot: Point): boolean =>
    outside.some(
      (note) =>
        note.wedge.outer < wedge.outer &&
        distanceToSegment(spot, wedge.centre, pointAt(wedge.centre, angleOf(note), wedge.outer)) <
          Math.hypot(width, height) / 2,
    );
  const fits = ({ x, y }: Point): boolean =>
    [-0.5, -0.25, 0, 0.25, 0.5].every((across) =>
      [-0.5, 0, 0.5].every((down) => !gapTo(wedge, { x: x + across * (width + 4), y: y + down * height })),
    );
  const spot = [middleOf(wedge), middleOf(wedge, 0.78)].find((at) => fits(at) && !isCrossed(at));
  const [back, ink] = [context.theme.background, wedge.slice.color].map(context.rgba);
  const color = back && ink && (isLight(mix(back, ink, (opacity * ink[3]) / 255)) ? '#000' : '#fff');
  return spot && { text, ...spot, anchorX: 0.5, anchorY: 0.5, part: PART, color };
}

/** The tops of boxes in a column, each as near its wanted top as the others and the bounds allow. */
export function spread(wanted: number[], heights: number[], top: number, bottom: number): number[] {
  let total = 0;
  const above = heights.map((height) => (total += height) - height);
  // Less the boxes above it, no top may be higher than the one before: push down, push up, take the mean.
  const slack = wanted.map((at, i) => at - above[i]);
  return above.map((before, i) => {
    const level = (Math.max(...slack.slice(0, i + 1)) + Math.min(...slack.slice(i))) / 2;
    return clamp(level, top, bottom - total) + before;
  });
}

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
        let text = wrap(note.text, width, 2, context);
        // The last word is mostly the number, so it gets a line of its own and is not what is cut.
        if (textSize(text, context).width > width && !note.text.includes('\n'))
          text = note.text.replace(/ (?=[^ ]+$)/, '\n');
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
      const start = layout.wedges.at(-1)!.includes(wedge) ? wedge.outer : (wedge.inner + wedge.outer) / 2;
      const [from, rim] = [start, radius].map((out) =>
        pointAt(out < radius ? wedge.centre : centre, angleOf(note), out),
      );
      path.moveTo(from.x, from.y);
      path.lineTo(rim.x, rim.y);
      drawLeader(path, centre, rim, { x: x - side * 3, y });
    });
  }
  return { labels, shapes: [{ kind: 'path', path, stroke: context.theme.axis }] };
}
