import type { Context } from '../../base/context.js';
import type { Rect } from '../../base/geometry.js';
import { minorUnits } from '../../visual/scale/minor-ticks.js';
import { MINOR_OPACITY, type Grid } from '../../visual/scale/scale.js';
import type { Label, Shape } from '../../visual/scene/scene.js';
import { shorten } from '../../visual/scene/text.js';
import { place } from '../plane/marks/mark.js';
import { dividersOf, endsOf, planeOf } from './guides.js';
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

/** Shades every other gap between an axis's ticks. */
export function drawStripes(placed: PlacedAxis, grid: Grid, plot: Rect, context: Context): Shape[] {
  if (grid !== 'stripes' && grid !== 'both') return [];
  const { ruler } = placed;
  const plane = planeOf(placed, plot, context);
  const [near, far] = plane.across;
  const units = dividersOf(placed);
  const edges = [ruler.range[0], ...units, ruler.range[1]].map((unit) => plane.snap(place(ruler, unit)));
  // Counted from zero rather than from the view's edge, so stripes keep their places during a pan.
  const phase = Math.abs(Math.floor(units[0] / (units[1] - units[0]) + 0.25) || 0) % 2;
  const stripes = edges.flatMap((edge, i) => (i && i % 2 === phase ? [edges[i - 1], near, edge, far] : []));
  return [plane.boxes(stripes, { fill: context.theme.stripe })];
}

export function axisTitle(placed: PlacedAxis, plot: Rect, context: Context): Label[] {
  const { axis, side, upright, offsets, title } = placed;
  if (!title) return [];
  const plane = planeOf(placed, plot, context);
  const [from, to] = endsOf(placed.ruler);
  const text = shorten(title.replaceAll('\n', ' '), to - from, context, true);
  return [
    {
      text,
      title: text === title ? undefined : title,
      ...plane.point((from + to) / 2, plane.outside(offsets.title + context.theme.lineHeight / 2)),
      anchorX: 0.5,
      anchorY: 0.5,
      rotate: upright ? (side === 'left' ? -90 : 90) : 0,
      color: axis.spec.color,
      part: 'axis-label',
    },
  ];
}

/** They come with the axis tag. */
export interface MinorCode {
  axisTitle: typeof axisTitle;
  drawStripes: typeof drawStripes;
  drawMinorTicks: typeof drawMinorTicks;
}
