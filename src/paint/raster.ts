import { contains, type Rect } from '../core/base/geometry.js';
import type { RasterShape } from '../core/visual/scene/scene.js';
import { paintShapes } from './canvas.js';

/** Paints a raster. One that hides all beneath it is copied in, which spares a second canvas but knows no clip. */
export function paintRaster(
  canvas: CanvasRenderingContext2D,
  raster: RasterShape,
  clips: (Rect | undefined)[],
): void {
  const { box, columns, pixels, isOpaque } = raster;
  const corners = [box, { x: box.x + box.width, y: box.y + box.height }];
  const [start, end] = corners.map((corner) => canvas.getTransform().transformPoint(corner));
  const isUncut = clips.every((clip) => !clip || corners.every((corner) => contains(clip, corner, 0.5)));
  if (isOpaque && isUncut && Math.round(end.x - start.x) === columns)
    canvas.putImageData(new ImageData(pixels, columns), Math.round(start.x), Math.round(start.y));
  else paintShapes(canvas, [raster]);
}
