import type { Lane } from '../../visual/figure.js';
import { cached } from '../../base/cache.js';
import { compileExpression } from '../../base/format/expression.js';
import { clamp, contains, overlaps, type Rect } from '../../base/geometry.js';
import { rowAt, xExtentOf } from './marks/frame.js';
import { stampAt } from './marks/markers.js';
import type { Frame } from './marks/mark.js';
import { inkOn } from '../../visual/scene/ink.js';
import type { Label } from '../../visual/scene/scene.js';
import { textSize } from '../../visual/scene/text.js';
import { pickedPoints } from '../../visual/series/label-points.js';
import { liesOn, type Bubble } from './label-bubbles.js';
import { inkTest } from './label-ink.js';
import { countInView, FEW, keyPositions, labelOrder } from './label-order.js';
import { spotsFor, type Spot } from './label-spots.js';
import type { PlaneTrack } from './model.js';

/** With more points than this in view, a label is left out rather than laid on ink. */
const HANDFUL = 30;
const MAX_MEASURED = 1000;
/** The least px between labels side by side, so that two never read as one. */
const SPACING = 4;

/** Kept, since finding them takes a pass over the values, which a pan must not. */
const picks = new WeakMap<PlaneTrack, number[] | undefined>();

const pushedInto = (room: Rect, spot: Spot): Spot => ({
  ...spot,
  x: clamp(spot.x, room.x, room.x + room.width - spot.width),
  y: clamp(spot.y, room.y, room.y + room.height - spot.height),
});

const holds = (room: Rect, { x, y, width, height }: Rect): boolean =>
  contains(room, { x, y }, 0.5) && contains(room, { x: x + width, y: y + height }, 0.5);

/** What the labels of one picture share. */
export interface Stage {
  plot: Rect;
  /** The room for labels: the plot, or on a round chart more. */
  room: Rect;
  /** The room with the stretches beside it, from which a pan brings labels in. */
  runway: Rect;
  taken: Rect[];
  bubbles: Bubble[];
}

export interface Labeller {
  /** Labels a point if there is room, and says whether it had a text. One that `must` be labelled may lie on bubbles. */
  offer(position: number, must?: boolean): boolean;
  /** Offers the points that matter most, then the rest. */
  offerAll(): void;
  /** By position, so that they are read out in the data's order. */
  labels: Record<number, Label>;
}

/** Places one track's labels. With `endsStack` they are totals, for the points of which that is true. */
export function labellerOf(
  track: PlaneTrack,
  lane: Lane,
  frame: Frame,
  source: string,
  { plot, room, runway, taken, bubbles }: Stage,
  endsStack?: (position: number) => boolean,
): Labeller {
  const { sizes } = track;
  const { context } = frame;
  const { grid } = frame.projection;
  const { banded, merge } = track.series.spec.kind;
  const format = compileExpression(source, context, 'Y');
  const textAt = (position: number): string => format(lane.tokens(position));
  // Where the view cuts the data, labels slide out of the plot with their points rather than being pushed back.
  const [first, last] = xExtentOf(track);
  const isCut = grid && (first < frame.x.range[0] || last > frame.x.range[1]);
  const [low, high] = frame.y.range;
  const picked = cached(picks, track, () =>
    pickedPoints(
      track.series.spec.labelPoints,
      endsStack && track.series.spec.labelPoints
        ? track.y.map((_, at) => track.stack!(at)[0])
        : track.values.at(-1)!,
    ),
  );
  const isCrowd = !picked && countInView(track, frame) > HANDFUL;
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
    // Names among bubbles stand in no row, so they need a wider gap than numbers over bars.
    const gap = sizes ? 3 * SPACING : SPACING;
    const spaced = { ...spot, x: spot.x - gap, width: spot.width + 2 * gap };
    return !taken.some((other) => overlaps(other, spaced));
  };

  const keys = keyPositions(track);
  const labels: Record<number, Label> = {};
  const tried = new Set<number>();
  const offer = (position: number, must?: boolean): boolean => {
    if (tried.has(position) || endsStack?.(position) === false) return false;
    if (picked && !picked.includes(position)) return false;
    // Among loose points, the names of grey ones would bury those that are picked out.
    if (!merge && !banded && track.series.isPickedAt?.(rowAt(track, position)) === false) return false;
    const point = lane.locate(position);
    const y = track.y[position];
    const isEnd = !position || position === track.x.length - 1;
    const area = isCut && !(isEnd && contains(plot, point, 1)) ? runway : room;
    // A bar whose end is out of view can still hold its label.
    const isShown = banded ? !isNaN(point.x + y) : y >= low && y <= high && contains(area, point, 1);
    const text = isShown && textAt(position);
    if (!text) return false;
    tried.add(position);
    const isLarge = sizes && sizes.values[position] > sizes.max / 8;
    const isOwn = (bubble: Bubble): boolean => bubble.track === track && bubble.position === position;
    const free = spotsFor(track, frame, position, textSize(text, context), !!endsStack)
      .slice(0, isLarge || must ? undefined : choices)
      .map((spot) => (spot.inside || (banded && !contains(area, point, 1)) ? spot : pushedInto(area, spot)))
      .filter(
        (spot) =>
          holds(area, spot) &&
          (spot.inside || spot.color || spot.isCentred || isLarge || !contains(spot, point, 1)) &&
          isFree(spot),
      );
    const diameter = (sizes && stampAt(track, position)?.size) ?? 0;
    // Right beside a much larger bubble, a name would be read as that one's.
    const keptOff = (bubble: Bubble): Bubble =>
      diameter && bubble.radius > Math.max(4, diameter)
        ? { ...bubble, radius: bubble.radius + 2 * SPACING }
        : bubble;
    const spots = free.filter(
      (spot) => !bubbles.some((bubble) => liesOn(spot, keptOff(bubble)) && !isOwn(bubble)),
    );
    const isNeeded = !isCrowd || position === keys[0] || isLarge;
    const offCentre = ({ x, y, width, height }: Rect): number =>
      Math.hypot(x + width / 2 - point.x, y + height / 2 - point.y);
    // Beside a large bubble in a crowd, its name could be taken for that of a small one.
    const size = must && spots.length < free.length ? diameter : 0;
    // As a last resort: near its point, and over as little of the other bubbles as can be.
    const costOf = (spot: Rect): number =>
      bubbles.reduce(
        (sum, bubble) => sum + (liesOn(spot, bubble) && !isOwn(bubble) ? bubble.radius ** 2 : 0),
        offCentre(spot),
      );
    const spot =
      free.find((spot) => spot.width <= size && offCentre(spot) < 1) ??
      spots.find((spot) => spot.inside || spot.color || spot.isCentred || !isOnInk(spot)) ??
      (isNeeded ? spots[0] : undefined) ??
      (must && free.sort((a, b) => costOf(a) - costOf(b))[0]);
    if (!spot) return true;
    taken.push(spot);
    if (holds(room, spot) && (banded || contains(room, point, 1))) {
      const middle = { x: spot.x + spot.width / 2, y: spot.y + spot.height / 2 };
      const ink = spot.inside ? inkOn(spot.inside, middle, context) : spot.color && { color: spot.color };
      labels[position] = { text, ...middle, anchorX: 0.5, anchorY: 0.5, part: 'point-label', ...ink };
    }
    return true;
  };

  const offerAll = (): void => {
    if (picked) return picked.forEach((position) => offer(position, true));
    const samples = keys.map(textAt);
    const { width, height } = textSize(samples.join('\n'), context);
    const extent = Math.max(12, grid === 'swapped' ? height / keys.length : width + SPACING);
    for (const position of keys) offer(position);
    const isSparse = keys.some((position, at) => !samples[at] && !isNaN(track.y[position]));
    for (const position of labelOrder(track, frame, extent, isSparse)) {
      if (tried.size > MAX_MEASURED) break;
      offer(position);
    }
  };
  return { offer, offerAll, labels };
}
