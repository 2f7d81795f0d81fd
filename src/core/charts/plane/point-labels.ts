import type { Lane } from '../../visual/figure.js';
import { compileExpression } from '../../base/format/expression.js';
import { clamp, contains, overlaps, type Rect } from '../../base/geometry.js';
import type { Frame } from './marks/mark.js';
import type { Label } from '../../visual/scene/scene.js';
import { textSize } from '../../visual/scene/text.js';
import { xExtentOf } from './domain.js';
import { labelFormatOf } from './label-format.js';
import { inkTest } from './label-ink.js';
import { countInView, FEW, keyPositions, labelOrder } from './label-order.js';
import { spotsFor, type Spot } from './label-spots.js';
import type { PlaneTrack } from './model.js';

/** With more points than this in view, a label is left out rather than laid on ink. */
const HANDFUL = 30;
const MAX_MEASURED = 1000;
/** How far out of view a label can still take the room of one in view, in px. */
const REACH = 200;
/** The least px between labels side by side, so that two never read as one. */
const SPACING = 4;

const pushedInto = (room: Rect, spot: Spot): Spot => ({
  ...spot,
  x: clamp(spot.x, room.x, room.x + room.width - spot.width),
  y: clamp(spot.y, room.y, room.y + room.height - spot.height),
});

const holds = (room: Rect, { x, y, width, height }: Rect): boolean =>
  contains(room, { x, y }, 0.5) && contains(room, { x: x + width, y: y + height }, 0.5);

/**
 * Labels for a series with a `label-format`. They keep to the plot, where a cartesian chart has no tick
 * labels, or on a round chart to `bounds`. One that would touch a `taken` box is left out; the rest join them.
 */
export function pointLabels(
  track: PlaneTrack,
  lane: Lane,
  frame: Frame,
  plot: Rect,
  bounds: Rect,
  taken: Rect[],
): Label[] {
  const source = labelFormatOf(track);
  if (!source || !track.x.length) return [];
  const { sizes } = track;
  const { context } = frame;
  const { grid } = frame.projection;
  const { banded, merge } = track.series.spec.kind;
  const format = compileExpression(source, context, 'Y');
  const textAt = (position: number): string => format(lane.tokens(position));
  const room = grid ? plot : bounds;
  // Where the view cuts the data, labels slide out of the plot with their points rather than being pushed back.
  const [first, last] = xExtentOf(track);
  const isCut = grid && (first < frame.x.range[0] || last > frame.x.range[1]);
  const runway =
    grid === 'swapped'
      ? { ...plot, y: plot.y - REACH, height: plot.height + 2 * REACH }
      : { ...plot, x: plot.x - REACH, width: plot.width + 2 * REACH };
  const [low, high] = frame.y.range;
  const isCrowd = countInView(track, frame) > HANDFUL;
  // In a crowd, a label anywhere but its usual place would seem to belong to another point.
  const choices = !isCrowd
    ? undefined
    : merge
      ? merge.length > 1
        ? 1
        : 2
      : track.x.length > FEW
        ? 1
        : undefined;
  const isOnInk = inkTest(track, frame);
  const isFree = (spot: Rect): boolean => {
    const spaced = { ...spot, x: spot.x - SPACING, width: spot.width + 2 * SPACING };
    return !taken.some((other) => overlaps(other, spaced));
  };

  const keys = keyPositions(track);
  // By position, so that they are read out in the data's order.
  const labels: Record<number, Label> = {};
  const tried = new Set<number>();
  const offer = (position: number): void => {
    if (tried.has(position)) return;
    const point = lane.locate(position);
    const y = track.y[position];
    const isEnd = !position || position === track.x.length - 1;
    const area = isCut && !(isEnd && contains(plot, point, 1)) ? runway : room;
    // A bar whose end is out of view can still hold its label.
    const isShown = banded ? !isNaN(point.x + y) : y >= low && y <= high && contains(area, point, 1);
    const text = isShown && textAt(position);
    if (!text) return;
    tried.add(position);
    const spots = spotsFor(track, frame, position, textSize(text, context))
      .slice(0, choices)
      .map((spot) => (spot.inside || (banded && !contains(area, point, 1)) ? spot : pushedInto(area, spot)))
      .filter((spot) => holds(area, spot) && (spot.inside || !contains(spot, point, 1)) && isFree(spot));
    const isNeeded = !isCrowd || position === keys[0] || (sizes && sizes.values[position] > sizes.max / 8);
    const spot = spots.find((spot) => spot.inside || !isOnInk(spot)) ?? (isNeeded && spots[0]);
    if (!spot) return;
    taken.push(spot);
    if (!holds(room, spot) || !(banded || contains(room, point, 1))) return;
    labels[position] = {
      text,
      x: spot.x + spot.width / 2,
      y: spot.y + spot.height / 2,
      anchorX: 0.5,
      anchorY: 0.5,
      part: 'point-label',
      color: spot.color,
    };
  };

  const samples = keys.map(textAt);
  const { width, height } = textSize(samples.join('\n'), context);
  const extent = Math.max(12, grid === 'swapped' ? height / keys.length : width + SPACING);
  keys.forEach(offer);
  const isSparse = keys.some((position, at) => !samples[at] && !isNaN(track.y[position]));
  for (const position of labelOrder(track, frame, extent, isSparse)) {
    if (tried.size > MAX_MEASURED) break;
    offer(position);
  }
  return Object.values(labels);
}
