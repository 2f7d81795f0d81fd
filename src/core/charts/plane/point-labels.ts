import { groupBy } from '../../base/cache.js';
import { compileExpression } from '../../base/format/expression.js';
import { contains, type Rect } from '../../base/geometry.js';
import { upperBound } from '../../base/numbers/arrays.js';
import { quote } from '../../base/problem.js';
import type { Lane } from '../../visual/figure.js';
import type { Label } from '../../visual/scene/scene.js';
import { bubblesIn } from './label-bubbles.js';
import { labelFormatOf, totalFormatOf } from './label-format.js';
import { FEW, MAX_SCANNED } from './label-order.js';
import { labellerOf, type Labeller } from './label-track.js';
import { rowAt } from './marks/frame.js';
import type { Frame } from './marks/mark.js';
import type { PlaneTrack } from './model.js';
import { stackKey } from './stack.js';

/** How far out of view a label can still take the room of one in view, in px. */
const REACH = 200;
/** How many bubbles keep their labels in a crowd, if they are a third as wide as the largest. */
const LEADERS = 3;

/** Whether a point is the outermost of its stack, on the side of zero that the stack's sum lies on. */
function endsStack(stack: PlaneTrack[], track: PlaneTrack, position: number): boolean {
  const x = track.x[position];
  const hangs = track.stack!(position)[0] < 0;
  for (let layer = stack.length - 1; layer >= 0; layer--) {
    const other = stack[layer];
    for (let at = upperBound(other.x, x) - 1; other.x[at] === x; at--) {
      const value = other.values[0][at];
      if (hangs ? value < 0 : value >= 0) return other === track && at === position;
    }
  }
  return false;
}

/** Where labels stand in for markers, a point that gets none is not seen at all. */
function warnOfUnseen(
  track: PlaneTrack,
  lane: Lane,
  { context }: Frame,
  plot: Rect,
  labels: Labeller['labels'],
): void {
  const { name, spec, isPickedAt } = track.series;
  if (spec.pointShape !== 'none' || spec.kind.connected || spec.labelPoints || isPickedAt) return;
  const write = compileExpression(labelFormatOf(track)!, context, 'Y');
  for (let at = 0; at < Math.min(track.x.length, MAX_SCANNED); at++)
    if (!labels[at] && contains(plot, lane.locate(at)) && write(lane.tokens(at)))
      return context.warn(
        `${quote(name)}: points with no room for their label are left out. A point-shape shows them all.`,
      );
}

/**
 * The labels of all series with a `label-format`. They keep to the plot, where a cartesian chart has no tick
 * labels, or on a round chart to `bounds`. One that would touch a `taken` box is left out; the rest join them.
 */
export function pointLabels(
  tracks: PlaneTrack[],
  lanes: Lane[],
  frames: Frame[],
  plot: Rect,
  bounds: Rect,
  taken: Rect[],
): Label[] {
  if (!tracks.some((track) => labelFormatOf(track) || totalFormatOf(track))) return [];
  const { grid } = frames[0].projection;
  const room = grid ? plot : bounds;
  const runway =
    grid === 'swapped'
      ? { ...plot, y: plot.y - REACH, height: plot.height + 2 * REACH }
      : { ...plot, x: plot.x - REACH, width: plot.width + 2 * REACH };
  const bubbles = bubblesIn(runway, tracks, frames);
  const stage = { plot, room, runway, taken, bubbles };
  const stacks = groupBy(tracks, stackKey);
  const own = new Map<PlaneTrack, Labeller>();
  const totals: Labeller[] = [];
  const placed: Label[][] = [];
  tracks.forEach((track, at) => {
    if (!track.x.length) return;
    const [format, total] = [labelFormatOf(track), totalFormatOf(track)];
    const stack = stacks.get(stackKey(track))!;
    const isEnd = (position: number): boolean => endsStack(stack, track, position);
    const { label } = track.series.spec.kind;
    if (format && label) {
      const write = compileExpression(format, frames[at].context, lanes[at].subjectOf?.(format) ?? 'Y');
      placed.push(label(track, frames[at], (position) => write(lanes[at].tokens(position)), room, taken));
    } else if (format) own.set(track, labellerOf(track, lanes[at], frames[at], format, stage));
    if (total) totals.unshift(labellerOf(track, lanes[at], frames[at], total, stage, isEnd));
  });

  for (const labeller of totals) labeller.offerAll();
  for (const [track, labeller] of own) {
    const { isPickedAt } = track.series;
    for (let at = 0, left = FEW; isPickedAt && left && at < Math.min(track.x.length, MAX_SCANNED); at++)
      if (isPickedAt(rowAt(track, at)) && labeller.offer(at, true)) left--;
  }
  let offered = 0;
  // The largest few in view have labels even if those must lie on other bubbles.
  const leaders: number[] = [];
  for (const bubble of bubbles) {
    const leads = leaders.length < LEADERS && !(bubble.radius * 3 < leaders[0]) && contains(plot, bubble);
    if (!own.get(bubble.track)?.offer(bubble.position, leads)) continue;
    if (leads) leaders.push(bubble.radius);
    if (++offered >= FEW) break;
  }
  for (const [track, labeller] of own) if (!track.sizes || track.x.length > MAX_SCANNED) labeller.offerAll();
  for (const [track, { labels }] of own)
    warnOfUnseen(track, lanes[tracks.indexOf(track)], frames[tracks.indexOf(track)], plot, labels);
  return [...own.values(), ...totals].flatMap(({ labels }) => Object.values(labels)).concat(...placed);
}
