import type { Context } from '../../base/context.js';
import type { Rect } from '../../base/geometry.js';
import { minorUnits } from '../../visual/scale/minor-ticks.js';
import { MINOR_OPACITY, type Grid } from '../../visual/scale/scale.js';
import type { Shape } from '../../visual/scene/scene.js';
import { place } from '../plane/marks/mark.js';
import { endsOf, planeOf } from './guides.js';
import { TICK_LENGTH, type PlacedAxis } from './layout.js';

/** An axis's minor ticks: faint lines where it has grid lines, and otherwise short marks. */
export function drawMinorTicks(placed: PlacedAxis, grid: Grid, plot: Rect, context: Context): Shape[] {
  const { axis, ruler, fitted, offsets, upright } = placed;
  const { minorTicks, color, hidden } = axis.spec;
  const hasLines = grid === 'lines' || grid === 'both';
  if (!minorTicks || !fitted.ticks.length || (hidden && !hasLines)) return [];
  const plane = planeOf(placed, plot, context);
  const [from, to] = endsOf(ruler);
  const start = offsets.labels - (upright ? 4 : 3) - TICK_LENGTH;
  const [near, far] = hasLines ? plane.across : [start, start + 2.5].map(plane.outside).map(plane.snap);
  const corners = minorUnits(axis.scale, minorTicks, fitted.ticks, ruler.range, to - from).flatMap((unit) => {
    const [left, right] = plane.hairline(place(ruler, unit));
    return [left, near, right, far];
  });
  const { theme } = context;
  return [
    plane.boxes(
      corners,
      hasLines ? { fill: theme.grid, opacity: MINOR_OPACITY } : { fill: color ?? theme.axis },
    ),
  ];
}

/** It comes with the axis tag. */
export interface MinorCode {
  drawMinorTicks: typeof drawMinorTicks;
}
