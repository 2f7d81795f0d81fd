import type { Context } from '../../base/context.js';
import { clamp, type Rect } from '../../base/geometry.js';
import type { Shape } from '../../visual/scene/scene.js';
import type { Viewport } from './mercator.js';

/** A square of the world at level z. x may lie in another copy of the world. */
export interface Tile {
  z: number;
  x: number;
  y: number;
}

export interface TileScheme {
  url: string;
  subdomains: string;
  tileSize: number;
  maxZoom: number;
}

/** The tiles that show in a view, from the centre outward. */
export function tilesInView(view: Viewport, { tileSize, maxZoom }: TileScheme): Tile[] {
  const { plot, center } = view;
  const z = clamp(Math.round(view.zoom + Math.log2(256 / tileSize)), 0, Math.floor(maxZoom));
  const count = 2 ** z;
  // A tile that would show less than half a pixel is not worth a request.
  const from = view.worldAt({ x: plot.x + 0.4, y: plot.y + 0.4 });
  const to = view.worldAt({ x: plot.x + plot.width - 0.4, y: plot.y + plot.height - 0.4 });
  const tiles: Tile[] = [];
  for (let y = Math.max(0, Math.floor(from.y * count)); y < Math.min(1, to.y) * count; y++) {
    for (let x = Math.floor(from.x * count); x < to.x * count; x++) tiles.push({ z, x, y });
  }
  const distance = ({ x, y }: Tile): number =>
    Math.hypot(x + 0.5 - center.x * count, y + 0.5 - center.y * count);
  return tiles.sort((a, b) => distance(a) - distance(b));
}

/** Neighbours share their edges, and those lie between device pixels, so no seam shows at any zoom. */
export function tileBox({ z, x, y }: Tile, { origin, scale }: Viewport, pixelRatio: number): Rect {
  const edge = (start: number, index: number): number =>
    Math.round((start + (index * scale) / 2 ** z) * pixelRatio) / pixelRatio;
  const [left, top] = [edge(origin.x, x), edge(origin.y, y)];
  return { x: left, y: top, width: edge(origin.x, x + 1) - left, height: edge(origin.y, y + 1) - top };
}

export function tileUrl({ z, x, y }: Tile, { url, subdomains }: TileScheme, pixelRatio: number): string {
  const count = 2 ** z;
  x -= count * Math.floor(x / count);
  const hosts = subdomains.split(/[\s,]/.test(subdomains) ? /[\s,]+/ : '');
  const values = [z, x, y, count - 1 - y, hosts[(x + y) % hosts.length], pixelRatio > 1 ? '@2x' : ''];
  return url.replace(/\{(-y|[zxysr])\}/g, (_, name) =>
    String(values[['z', 'x', 'y', '-y', 's', 'r'].indexOf(name)]),
  );
}

/** How an image is asked for, as on `<img>`. */
export interface ImageRequest {
  referrerPolicy: string;
  crossOrigin?: string;
}

export interface TileSpec extends TileScheme, ImageRequest {
  opacity: number;
  /** Rises when the tiles that failed are to be asked for again. */
  generation: number;
}

/** The tiles of a view as images that someone else will load. */
export const linkedTiles = (view: Viewport, spec: TileSpec, { pixelRatio }: Context): Shape => ({
  kind: 'group',
  shapes: tilesInView(view, spec).map((tile) => ({
    kind: 'image',
    url: tileUrl(tile, spec, pixelRatio),
    box: tileBox(tile, view, pixelRatio),
    opacity: spec.opacity,
  })),
});
