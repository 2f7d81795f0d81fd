import { quote } from '../../core/base/problem.js';
import { toSvg } from '../../core/visual/export/svg.js';
import type { RasterShape, Shape } from '../../core/visual/scene/scene.js';
import { isImageShape } from '../../core/visual/scene/symbols.js';
import { paintCanvas, rasterCanvas } from '../../paint/canvas.js';
import { imageFor } from '../../paint/images.js';
import { pathBounds } from '../../paint/symbols.js';
import { paintText } from '../../paint/text.js';
import type { HostElement } from '../hosts/host-element.js';
import { takeSnapshot } from './snapshot.js';

/** The shapes with nothing left that draws itself, and each image's URL passed through `relink`. */
const plain = (shapes: Shape[], relink: (url: string) => string): Shape[] =>
  shapes.flatMap((shape): Shape | Shape[] => {
    if (shape.kind === 'direct') return plain(shape.shapes(), relink);
    if (shape.kind === 'group') return { ...shape, shapes: plain(shape.shapes, relink) };
    if (shape.kind === 'image') return { ...shape, url: relink(shape.url) };
    return shape.kind === 'markers' && isImageShape(shape.shape)
      ? { ...shape, shape: relink(shape.shape) }
      : shape;
  });

/** An image as a data URL. One from another site can be read only if that site allows it. */
async function embed(url: string): Promise<string | undefined> {
  if (url.startsWith('data:')) return url;
  const image = new Image();
  image.crossOrigin = 'anonymous';
  image.src = url;
  for (const source of [imageFor(url).element, image]) {
    try {
      await source.decode();
      // Vector images have no pixels of their own, and would blur at their nominal size.
      const scale = /\.svg\b/i.test(url) ? Math.max(1, 256 / source.width) : 1;
      const canvas = Object.assign(document.createElement('canvas'), {
        width: source.width * scale,
        height: source.height * scale,
      });
      canvas.getContext('2d')!.drawImage(source, 0, 0, canvas.width, canvas.height);
      return canvas.toDataURL();
    } catch {
      // The copy on screen is tainted; the next asks for permission.
    }
  }
  return undefined;
}

async function embedAll(shapes: Shape[]): Promise<[Shape[], Map<string, string | undefined>]> {
  const embedded = new Map<string, string | undefined>();
  const flat = plain(shapes, (url) => (embedded.set(url, undefined), url));
  await Promise.all([...embedded.keys()].map(async (url) => embedded.set(url, await embed(url))));
  return [flat, embedded];
}

export async function exportSvg(host: HostElement): Promise<string> {
  await host.updateComplete;
  const { shapes, runs } = takeSnapshot(host);
  const { box, summary } = host.pipeline;
  const [flat, embedded] = await embedAll(shapes);
  const link = (url: string): string => embedded.get(url) ?? new URL(url, document.baseURI).href;
  const encode = (raster: RasterShape): string => rasterCanvas(raster).toDataURL();
  return toSvg(flat, runs, box, {
    title: host.accessibleName,
    description: summary,
    link,
    encode,
    pathBounds,
  });
}

export async function exportPng(host: HostElement): Promise<Blob> {
  await host.updateComplete;
  const { shapes, runs } = takeSnapshot(host);
  const { box, context } = host.pipeline;
  const encode = (content: Shape[]): Promise<Blob> =>
    new Promise((resolve, reject) => {
      const canvas = document.createElement('canvas');
      paintCanvas(canvas, content, box, context.pixelRatio);
      paintText(canvas.getContext('2d')!, runs);
      canvas.toBlob((blob) =>
        blob ? resolve(blob) : reject(new Error('The chart is too large for a PNG.')),
      );
    });
  return encode(shapes).catch(async () => {
    const [flat, embedded] = await embedAll(shapes);
    for (const [url, data] of embedded) {
      if (!data)
        throw new Error(
          `The image ${quote(url)} cannot go into a PNG: its site sends no CORS header. Use toSVG().`,
        );
      await imageFor(data).settled;
    }
    return encode(plain(flat, (url) => embedded.get(url)!));
  });
}
