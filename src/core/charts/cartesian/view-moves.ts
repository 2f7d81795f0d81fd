import { clamp, type Pair, type Point, type Rect } from '../../base/geometry.js';
import { place, unplace } from '../plane/marks/mark.js';
import type { Direction } from '../plane/model.js';
import type { Scale } from '../../visual/scale/scale.js';
import type { Layout, PlacedAxis } from './layout.js';
import { confine, isWhole, leastShare, toShares, WHOLE } from './view.js';

/** Works out the shares of a direction to show. A zoom is asked again if its own labels move the plot. */
export type Move = (layout: Layout) => Pair;

const along = ({ upright }: PlacedAxis, point: Point): number => (upright ? point.y : point.x);

/** Where a pixel lies in an axis's visible range, 0–1. */
function shareOfView(placed: PlacedAxis, pixel: Point): number {
  const { ruler } = placed;
  const [from, to] = ruler.range;
  return (along(placed, pixel) - place(ruler, from)) / (ruler.scale * (to - from));
}

/** Magnifies one direction about a pixel. Nothing when it is at its limit. */
export function zoomMove(
  before: Layout,
  direction: Direction,
  factor: number,
  about: Point,
  maxScale = Infinity,
): Move | undefined {
  if (!(factor > 0) || factor === 1 || (factor < 1 && isWhole(before.shares[direction]))) return undefined;
  const all = before.axes[direction];
  // Of axes that share out the plot in panes, the one whose pane holds the pixel.
  const at = Math.max(
    0,
    all.findIndex((placed) => placed.axis.tracks.length && Math.abs(shareOfView(placed, about) - 0.5) <= 0.5),
  );
  const { ruler, domain } = all[at];
  const [from, to] = toShares(ruler.range, domain);
  const least = leastShare(
    all.map(({ axis }) => axis),
    all.map((placed) => placed.domain),
  );
  const limit = Math.max(least, 1 / maxScale);
  if (factor > 1 && to - from <= limit * 1.001) return undefined;
  const width = clamp((to - from) / factor, factor > 1 ? limit : 0, 1);
  const unit = clamp(unplace(ruler, along(all[at], about)), ...ruler.range);
  return ({ axes }) => {
    const placed = axes[direction][at];
    const start = toShares([unit, unit], placed.domain)[0] - clamp(shareOfView(placed, about), 0, 1) * width;
    return confine([start, start + width], WHOLE);
  };
}

/** Moves one direction by px on screen. Nothing when it is at its end. */
export function panMove({ axes, shares }: Layout, direction: Direction, by: Point): Move | undefined {
  const [placed] = axes[direction];
  const [from, to] = shares[direction];
  const wanted = -along(placed, by) / placed.ruler.scale / (placed.domain[1] - placed.domain[0]);
  const shift = clamp(wanted, -from, 1 - to);
  return Math.abs(shift) > Math.max(1e-15, (to - from) * 1e-9) ? () => [from + shift, to + shift] : undefined;
}

/** The part in view, in shares of the whole picture as it would lie on screen. */
export function viewportOf({ axes, shares }: Layout): Rect {
  const viewport = { x: 0, y: 0, width: 1, height: 1 };
  for (const direction of ['x', 'y'] as const) {
    const [{ ruler, upright }] = axes[direction];
    const [from, to] = shares[direction];
    const start = ruler.scale > 0 ? from : 1 - to;
    Object.assign(viewport, upright ? { y: start, height: to - from } : { x: start, width: to - from });
  }
  return viewport;
}

/** The unit that means the same on another chart's scale; NaN if there is none. */
export function translateUnit(unit: number, from: Scale, to: Scale): number {
  const datum = from.toDatum(from.toValue(unit));
  const same = to.toUnit(datum);
  if (!from.slots || !to.slots) return same;
  // Among slots the place within the slot is kept too, and a slot that has no namesake keeps its number.
  return isNaN(same) ? unit : same + unit - from.toUnit(datum);
}
