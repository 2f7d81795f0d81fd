import type { Context } from '../../base/context.js';
import type { Pair, Rect } from '../../base/geometry.js';
import { place, type Projection, type Ruler } from '../plane/marks/mark.js';
import { plotModeOf } from '../plane/domain.js';
import type { Grid } from '../../visual/scale/scale.js';
import type { Label, Shape } from '../../visual/scene/scene.js';
import { TICK_LENGTH, type PlacedAxis } from './layout.js';
import { cartesianProjection } from './projection.js';

/** The px at which a ruler starts and ends, ascending. */
export function endsOf(ruler: Ruler): Pair {
  const [from, to] = ruler.range.map((unit) => place(ruler, unit));
  return from < to ? [from, to] : [to, from];
}

/** An axis's own plane, where `a` runs along it and `b` across. */
export interface AxisPlane extends Projection {
  /** The `b` that lies a distance outside the plot on the axis's side. */
  outside(distance: number): number;
  /** The plot's two edges across the axis. */
  across: Pair;
  /** The sides of a crisp hairline at a coordinate. */
  hairline(at: number): Pair;
}

export function planeOf({ upright, side }: PlacedAxis, plot: Rect, { pixelRatio }: Context): AxisPlane {
  const across: Pair = upright ? [plot.x, plot.x + plot.width] : [plot.y, plot.y + plot.height];
  const isFar = side === 'right' || side === 'bottom';
  const projection = cartesianProjection(upright, pixelRatio);
  const width = Math.max(1, Math.floor(pixelRatio)) / pixelRatio;
  return {
    ...projection,
    across,
    outside: (distance) => (isFar ? across[1] + distance : across[0] - distance),
    hairline: (at) => [projection.snap(at - width / 2), projection.snap(at - width / 2) + width],
  };
}

/** The units at which an axis has tick marks and grid lines. */
export function dividersOf({ axis, fitted, ruler: { range } }: PlacedAxis): number[] {
  const units = fitted.ticks.map((tick) => tick.unit);
  const labelsEverySlot = axis.scale.slots && units.length && units.length >= range[1] - range[0] - 1;
  if (!labelsEverySlot || plotModeOf(axis) !== 'between-ticks') return units;
  return [...units.map((unit) => unit - 0.5), units.at(-1)! + 0.5].filter(
    (unit) => unit >= range[0] && unit <= range[1],
  );
}

export function drawGrid(placed: PlacedAxis, grid: Grid, plot: Rect, context: Context): Shape[] {
  if (grid !== 'lines' && grid !== 'both') return [];
  const { ruler, axis } = placed;
  const { theme } = context;
  const plane = planeOf(placed, plot, context);
  const [near, far] = plane.across;
  const lines = (units: number[], fill: string): Shape =>
    plane.boxes(
      units.flatMap((unit) => {
        const [from, to] = plane.hairline(place(ruler, unit));
        return [from, near, to, far];
      }),
      { fill },
    );
  const crossesZero = axis.scale.hasZero && ruler.range[0] < 0 && ruler.range[1] > 0;
  return [lines(dividersOf(placed), theme.grid), ...(crossesZero ? [lines([0], theme.axis)] : [])];
}

/** The axis's line and tick marks. */
export function drawAxisLine(placed: PlacedAxis, plot: Rect, context: Context): Shape {
  const { ruler, offsets } = placed;
  const plane = planeOf(placed, plot, context);
  const [from, to] = endsOf(ruler).map(plane.snap);
  const [inner, outer] = plane.hairline(plane.outside(offsets.axis + 0.25));
  const corners = [from, inner, to, outer];
  const end = offsets.labels - (placed.upright ? 4 : 3);
  for (const unit of dividersOf(placed)) {
    const [left, right] = plane.hairline(place(ruler, unit));
    corners.push(left, plane.snap(plane.outside(end - TICK_LENGTH)), right, plane.snap(plane.outside(end)));
  }
  return plane.boxes(corners, { fill: placed.axis.spec.color ?? context.theme.axis });
}

export function axisLabels(placed: PlacedAxis, plot: Rect, context: Context): Label[] {
  const { axis, fitted, side, upright, offsets } = placed;
  if (!fitted.labels.length) return [];
  const { direction, color } = axis.spec;
  const plane = planeOf(placed, plot, context);
  const inward = side === 'left' || side === 'top' ? 1 : 0;
  const slantRoom = fitted.slanted ? context.theme.lineHeight * 0.35 : 0;
  const stance = fitted.slanted
    ? { anchorX: 1, anchorY: 0.5, rotate: inward ? 45 : -45 }
    : { anchorX: upright ? inward : 0.5, anchorY: upright ? 0.5 : inward };
  return fitted.labels.map(({ text, title, at, inset }): Label => ({
    text,
    title,
    ...plane.point(at, plane.outside(offsets.labels + inset + slantRoom)),
    ...stance,
    color,
    part: `tick-label ${direction}-tick-label`,
  }));
}
