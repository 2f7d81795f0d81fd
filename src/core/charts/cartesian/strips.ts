import type { Context } from '../../base/context.js';
import { clamp, type Rect } from '../../base/geometry.js';
import { limitsOf } from '../../visual/scale/axis-limits.js';
import type { AxisValue } from '../../visual/scale/scale.js';
import type { Shape } from '../../visual/scene/scene.js';
import { place } from '../plane/marks/mark.js';
import { planeOf } from './guides.js';
import { STRIP_DEPTH, type PlacedAxis } from './layout.js';

export interface StripSpec {
  src?: string;
  min?: AxisValue;
  max?: AxisValue;
}

/** Draws an image as the `at`th strip of an axis. */
export type Strip = (placed: PlacedAxis, at: number, plot: Rect, context: Context) => Shape[];

/** An image cropped to the view. Its left end, or a tall one's foot, lies at its `min`. */
export function stripOf({ src, min, max }: StripSpec): Strip {
  return (placed, at, plot, context) => {
    const { axis, ruler, domain, upright } = placed;
    const plane = planeOf(placed, plot, context);
    const size = src && context.image(src);
    const limits = limitsOf(
      { direction: axis.spec.direction, min, max },
      axis.scale,
      context,
      'chart-axis-strip',
    );
    const [low, high] = limits.map((unit, end) => (isNaN(unit) ? domain[end] : unit));
    const [from, to] = ruler.range.map((unit) => clamp(unit, low, high));
    if (!size || from >= to) return [];
    const start = (from - low) / (high - low);
    const share = (to - from) / (high - low);
    const offset = placed.offsets.axis + 2 + at * (STRIP_DEPTH + 2);
    const b = Math.min(plane.outside(offset), plane.outside(offset + STRIP_DEPTH));
    const length = place(ruler, to) - place(ruler, from);
    const isTall = upright && size.height > size.width;
    const origin = plane.point(place(ruler, isTall ? to : from), b);
    const along = plane.point(isTall ? -length : length, 0);
    const across = plane.point(0, STRIP_DEPTH);
    const [right, down] = isTall ? [across, along] : [along, across];
    return [
      {
        kind: 'image',
        url: src,
        box: { x: 0, y: 0, width: 1, height: 1 },
        crop: isTall
          ? { x: 0, y: 1 - start - share, width: 1, height: share }
          : { x: start, y: 0, width: share, height: 1 },
        transform: [right.x, right.y, down.x, down.y, origin.x, origin.y],
      },
    ];
  };
}
