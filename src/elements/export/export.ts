import { quote } from '../../core/base/problem.js';
import { rectShape } from '../../core/visual/export/shapes.js';
import { toSvg } from '../../core/visual/export/svg.js';
import type { RasterShape, Shape } from '../../core/visual/scene/scene.js';
import { isImageShape } from '../../core/visual/scene/symbols.js';
import { paintCanvas, paintShapes, rasterCanvas } from '../../paint/canvas.js';
import { imageCode } from '../../paint/image-code.js';
import * as images from '../../paint/image-paint.js';
import type { TileShape } from '../../paint/map/tile-cache.js';
import { parseColor } from '../../paint/measure.js';
import { pathBounds } from '../../paint/symbols.js';
import { paintText } from '../../paint/text.js';
import type { HostElement } from '../hosts/host-element.js';
import { takeSnapshot } from './snapshot.js';

imageCode.code = images;

type Source = TileShape['source'];

/** The shapes with nothing left that draws itself, and each image's URL passed through `relink`. */
const plain = (shapes: Shape[], relink: (url: string, source?: Source) => string): Shape[] =>
  shapes.flatMap((shape): Shape | Shape[] => {
    if (shape.kind === 'direct') return plain(shape.shapes(), relink);
    if (shape.kind === 'group') return { ...shape, shapes: plain(shape.shapes, relink) };
    if (shape.kind === 'image') return { ...shape, url: relink(shape.url, (shape as TileShape).source) };
    return shape.kind === 'markers' && isImageShape(shape.shape)
      ? { ...shape, shape: relink(shape.shape) }
      : shape;
  });

async function dataUrlOf(image: HTMLImageElement): Promise<string> {
  await image.decode();
  // Vector images have no pixels of their own, and would blur at their nominal size.
  const scale = /\.svg\b/i.test(image.src) ? Math.max(1, 256 / image.width) : 1;
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width * scale,
    height: image.height * scale,
  });
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL();
}

/** An image as a data URL. One from another site can be read only if that site allows it. */
async function embed(url: string, source: Source): Promise<string | undefined> {
  if (url.startsWith('data:')) return url;
  const {
    image = images.imageFor(url).element,
    referrerPolicy = '',
    crossOrigin = 'anonymous',
  } = source ?? {};
  // If the copy on screen is tainted, another asks for permission.
  return dataUrlOf(image)
    .catch(() => dataUrlOf(Object.assign(new Image(), { referrerPolicy, crossOrigin, src: url })))
    .catch(() => undefined);
}

async function embedAll(shapes: Shape[]): Promise<[Shape[], Map<string, string | undefined>]> {
  const sources = new Map<string, Source>();
  const flat = plain(shapes, (url, source) => (sources.set(url, source), url));
  const embedded = Array.from(sources, async ([url, source]) => [url, await embed(url, source)] as const);
  return [flat, new Map(await Promise.all(embedded))];
}

export async function exportSvg(host: HostElement): Promise<string> {
  await host.updateComplete;
  const { area, background, picture, shapes, runs } = takeSnapshot(host);
  const { summary } = host.pipeline;
  const [flat, embedded] = await embedAll(picture);
  const link = (url: string): string => embedded.get(url) ?? new URL(url, document.baseURI).href;
  const encode = (raster: RasterShape): string => rasterCanvas(raster).toDataURL();
  return toSvg([rectShape(area, background), ...flat, ...shapes], runs, area, {
    title: host.accessibleName,
    description: summary,
    link,
    encode,
    pathBounds,
    rgba: parseColor,
  });
}

export async function exportPng(host: HostElement): Promise<Blob> {
  await host.updateComplete;
  const { area, background, picture, shapes, runs } = takeSnapshot(host);
  const { box, context } = host.pipeline;
  const encode = (content: Shape[]): Promise<Blob> =>
    new Promise((resolve, reject) => {
      // The quick painters count from a canvas's corner, so the picture has one of its own.
      const [inner, whole] = [0, 1].map(() => document.createElement('canvas'));
      paintCanvas(inner, content, box, context.pixelRatio);
      paintCanvas(whole, [rectShape({ ...area, x: 0, y: 0 }, background)], area, context.pixelRatio);
      const canvas = whole.getContext('2d')!;
      const { a: ratio } = canvas.getTransform();
      canvas.setTransform(1, 0, 0, 1, Math.round(-area.x * ratio), Math.round(-area.y * ratio));
      canvas.drawImage(inner, 0, 0, Math.round(box.width * ratio), Math.round(box.height * ratio));
      canvas.scale(ratio, ratio);
      paintShapes(canvas, shapes);
      paintText(canvas, runs);
      whole.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The chart is too large for a PNG.'))));
    });
  return encode(picture).catch(async () => {
    const [flat, embedded] = await embedAll(picture);
    for (const [url, data] of embedded) {
      if (!data)
        throw new Error(
          `The image ${quote(url)} cannot go into a PNG: its site sends no CORS header. Use toSVG().`,
        );
      await images.imageFor(data).settled;
    }
    return encode(plain(flat, (url) => embedded.get(url)!));
  });
}
