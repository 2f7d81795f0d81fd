import type { Rect } from '../../base/geometry.js';
import { shadeAt, type Gradient } from '../color/gradient.js';
import { Path } from '../scene/path.js';
import type { Shape } from '../scene/scene.js';
import { SYMBOLS } from '../scene/symbols.js';

export const rectShape = ({ x, y, width, height }: Rect, fill: string, opacity?: number): Shape => ({
  kind: 'rects',
  rects: [x, y, width, height],
  fill,
  opacity,
});

/** A colour bar's gradient, in steps of one px. */
export function rampShape(stops: Gradient['stops'], box: Rect): Shape {
  const columns = Math.ceil(box.width);
  const shades = Array.from({ length: columns }, (_, at) => shadeAt(stops, at / (columns - 1)));
  return { kind: 'raster', box, columns, pixels: Uint8ClampedArray.from(shades.flat()) };
}

/** A legend's sample of one colour. */
export function swatchShape(
  swatch: string,
  box: Rect,
  fill: string,
  opacity: number,
  dash?: number[],
): Shape {
  if (dash) {
    const path = new Path();
    path.through([0, box.width].map((along) => ({ x: box.x + along, y: box.y + box.height / 2 })));
    return { kind: 'path', path, stroke: fill, strokeWidth: box.height, dash, opacity };
  }
  const points = [box.x + box.width / 2, box.y + box.height / 2, box.width];
  const shape = swatch === 'dot' ? 'circle' : swatch;
  return SYMBOLS.has(shape)
    ? { kind: 'markers', shape, points, fill, opacity }
    : rectShape(box, fill, opacity);
}
