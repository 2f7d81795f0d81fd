import type { Rect, Size } from '../core/base/geometry.js';
import type { Pen } from '../core/visual/scene/path.js';
import type { MarkersShape, Paint, RasterShape, RectsShape, Shape } from '../core/visual/scene/scene.js';
import { SYMBOLS } from '../core/visual/scene/symbols.js';
import { imageCode } from './image-code.js';

type Canvas = CanvasRenderingContext2D;

/** Sets the paint, and tells whether there is anything to fill and to stroke. */
function applyPaint(
  canvas: Canvas,
  { fill, stroke, strokeWidth = 1, dash = [], opacity = 1 }: Paint,
): boolean[] {
  const fills = !!fill && fill !== 'none';
  const strokes = !!stroke && stroke !== 'none' && strokeWidth > 0;
  canvas.globalAlpha = opacity;
  if (fills) canvas.fillStyle = fill;
  if (strokes) {
    canvas.strokeStyle = stroke;
    canvas.lineWidth = strokeWidth;
    canvas.lineJoin = 'round';
    // Round caps would close the gaps of a dashed line.
    canvas.lineCap = dash.length ? 'butt' : 'round';
    canvas.setLineDash(dash as number[]);
  }
  return [fills, strokes];
}

function paintRects(canvas: Canvas, shape: RectsShape): void {
  const { rects } = shape;
  if (!rects.length) return;
  const [fills, strokes] = applyPaint(canvas, shape);
  for (let i = 0; i < rects.length; i += 4) {
    if (fills) canvas.fillRect(rects[i], rects[i + 1], rects[i + 2], rects[i + 3]);
    if (strokes) canvas.strokeRect(rects[i], rects[i + 1], rects[i + 2], rects[i + 3]);
  }
}

function paintMarkers(canvas: Canvas, markers: MarkersShape): void {
  const { points, shape } = markers;
  if (!points.length) return;
  const [fills, strokes] = applyPaint(canvas, markers);
  const corners = SYMBOLS.get(shape);
  if (!corners) {
    imageCode.isMissed = !imageCode.code;
    return imageCode.code?.paintOwnMarkers(canvas, markers, fills, strokes);
  }
  for (let i = 0; i < points.length; i += 3) {
    const [x, y, size] = [points[i], points[i + 1], points[i + 2]];
    const path = new Path2D();
    if (!corners.length) path.arc(x, y, size / 2, 0, 2 * Math.PI);
    else {
      for (let at = 0; at < corners.length; at += 2)
        path.lineTo(x + corners[at] * size, y + corners[at + 1] * size);
      path.closePath();
    }
    if (fills) canvas.fill(path);
    if (strokes) canvas.stroke(path);
  }
}

const PIECE = 16;

/**
 * Strokes a line a few segments at a time, which takes half as long as a zigzag does in one go. Round caps
 * make the joints look like joins, as long as the ink is opaque and unbroken.
 */
function piecewisePen(canvas: Canvas): Pen {
  let start: [number, number];
  let count = 0;
  const reached = (x: number, y: number): void => {
    if (++count % PIECE) return;
    canvas.stroke();
    canvas.beginPath();
    canvas.moveTo(x, y);
  };
  return {
    moveTo: (x, y) => canvas.moveTo(...(start = [x, y])),
    lineTo(x, y) {
      start ??= [x, y];
      canvas.lineTo(x, y);
      reached(x, y);
    },
    bezierCurveTo(...points) {
      canvas.bezierCurveTo(...points);
      reached(points[4], points[5]);
    },
    closePath: () => canvas.lineTo(...start),
  };
}

let scratch: HTMLCanvasElement | undefined;

/** A raster on a canvas that the next call reuses. */
export function rasterCanvas({ pixels, columns }: RasterShape): HTMLCanvasElement {
  const image = new ImageData(pixels, columns);
  if (!scratch || scratch.getContext('2d')!.isContextLost?.()) scratch = document.createElement('canvas');
  resize(scratch, image.width, image.height);
  scratch.getContext('2d')!.putImageData(image, 0, 0);
  return scratch;
}

/** `clips` are those of the groups round the shapes. */
export function paintShapes(canvas: Canvas, shapes: Shape[], ...clips: (Rect | undefined)[]): void {
  for (const shape of shapes) {
    canvas.globalAlpha = 1;
    if (shape.kind === 'rects') paintRects(canvas, shape);
    else if (shape.kind === 'markers') paintMarkers(canvas, shape);
    else if (shape.kind === 'image') imageCode.code?.paintImage(canvas, shape);
    else if (shape.kind === 'direct') shape.paint(canvas as never, clips);
    else if (shape.kind === 'raster') {
      const { x, y, width, height } = shape.box;
      canvas.drawImage(rasterCanvas(shape), x, y, width, height);
    } else if (shape.kind === 'group') {
      const { clip } = shape;
      canvas.save();
      if (clip) {
        canvas.beginPath();
        canvas.roundRect(clip.x, clip.y, clip.width, clip.height, shape.round ? clip.width / 2 : 0);
        canvas.clip();
      }
      paintShapes(canvas, shape.shapes, clip, ...clips);
      canvas.restore();
    } else if (!shape.path.empty) {
      const [fills, strokes] = applyPaint(canvas, shape);
      // A canvas gives back an opaque colour in hex.
      const isOpaque = canvas.globalAlpha === 1 && (canvas.strokeStyle as string)[0] === '#';
      canvas.beginPath();
      shape.path.replay(strokes && !fills && isOpaque && !shape.dash?.length ? piecewisePen(canvas) : canvas);
      if (fills) canvas.fill();
      if (strokes) canvas.stroke();
    }
  }
}

function resize(element: HTMLCanvasElement, width: number, height: number): void {
  if (element.width !== width) element.width = width;
  if (element.height !== height) element.height = height;
}

/** Replaces a canvas's picture, with one canvas pixel to each device pixel. */
export function paintCanvas(
  element: HTMLCanvasElement,
  shapes: Shape[],
  size: Size,
  pixelRatio: number,
): void {
  const width = Math.round(size.width * pixelRatio);
  const height = Math.round(size.height * pixelRatio);
  resize(element, width, height);
  element.style.width = `${width / pixelRatio}px`;
  element.style.height = `${height / pixelRatio}px`;
  const canvas = element.getContext('2d')!;
  canvas.resetTransform();
  canvas.clearRect(0, 0, width, height);
  canvas.scale(pixelRatio, pixelRatio);
  paintShapes(canvas, shapes);
}

// The least that a browser allows a canvas: Safari on iOS has this area, and Chromium on a GPU this side.
const MAX_AREA = 4096 * 4096;
const MAX_SIDE = 16_384;

/** The pixel ratio nearest to the wanted one at which a canvas of this size does not come out blank. */
export const drawableRatio = ({ width, height }: Size, wanted: number): number =>
  Math.min(wanted, Math.sqrt(MAX_AREA / ((width + 1) * (height + 1))), MAX_SIDE / Math.max(width, height));
