import { cachedUpTo } from '../core/base/cache.js';
import type { Size } from '../core/base/geometry.js';
import { quote } from '../core/base/problem.js';
import type { ImageShape, MarkersShape } from '../core/visual/scene/scene.js';
import { fitBox, isImageShape } from '../core/visual/scene/symbols.js';
import { images, type LoadedImage } from './images.js';
import { pathBounds } from './symbols.js';

type Canvas = CanvasRenderingContext2D;

/** The page's one copy of an image; asking starts the load. */
export const imageFor = (url: string): LoadedImage =>
  cachedUpTo(20_000, images, url, () => {
    const element = new Image();
    const image: LoadedImage = {
      element,
      state: 'loading',
      settled: new Promise((resolve) => {
        element.onload = element.onerror = (event) => {
          image.state = (event as Event).type === 'load' ? 'ready' : 'failed';
          resolve();
        };
      }),
    };
    element.src = url;
    return image;
  });

/** Nothing until it has loaded. */
export function imageSize(
  url: string,
  wait: (load: Promise<void>) => void,
  report: (message: string) => void,
): Size | undefined {
  const { element, state, settled } = imageFor(url);
  if (state === 'loading') wait(settled);
  if (state === 'failed') report(`The image ${quote(url)} could not be loaded. Check its URL.`);
  return state === 'ready' ? { width: element.width, height: element.height } : undefined;
}

export function paintImage(canvas: Canvas, { url, box, crop, transform, opacity = 1 }: ImageShape): void {
  const { element, state } = imageFor(url);
  if (state !== 'ready') return;
  const { width, height } = element;
  const target = [box.x, box.y, box.width, box.height] as const;
  canvas.save();
  canvas.globalAlpha = opacity;
  if (transform) canvas.transform(...transform);
  if (crop)
    canvas.drawImage(
      element,
      crop.x * width,
      crop.y * height,
      crop.width * width,
      crop.height * height,
      ...target,
    );
  else canvas.drawImage(element, ...target);
  canvas.restore();
}

function paintImageMarkers(canvas: Canvas, { shape, points }: MarkersShape): void {
  const { element, state } = imageFor(shape);
  if (state !== 'ready') return;
  for (let i = 0; i < points.length; i += 3) {
    const scale = points[i + 2] / Math.max(element.width, element.height);
    const [width, height] = [element.width * scale, element.height * scale];
    canvas.drawImage(element, points[i] - width / 2, points[i + 1] - height / 2, width, height);
  }
}

/** Markers that are an image or SVG path data, with the canvas's present paint. */
export function paintOwnMarkers(
  canvas: Canvas,
  markers: MarkersShape,
  fills: boolean,
  strokes: boolean,
): void {
  const { shape, points } = markers;
  if (isImageShape(shape)) return paintImageMarkers(canvas, markers);
  const outline = new Path2D(shape);
  for (let i = 0; i < points.length; i += 3) {
    const path = new Path2D();
    path.addPath(outline, fitBox(pathBounds(shape), points[i], points[i + 1], points[i + 2]));
    if (fills) canvas.fill(path);
    if (strokes) canvas.stroke(path);
  }
}
