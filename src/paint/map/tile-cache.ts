import type { Context } from '../../core/base/context.js';
import type { Rect } from '../../core/base/geometry.js';
import { quote } from '../../core/base/problem.js';
import type { Viewport } from '../../core/charts/map/mercator.js';
import {
  tileBox,
  tilesInView,
  tileUrl,
  type ImageRequest,
  type Tile,
  type TileSpec,
} from '../../core/charts/map/tiles.js';
import type { ImageShape, Shape } from '../../core/visual/scene/scene.js';

/** A tile for an export, which reads the copy on screen, or else asks for another in the same way. */
export interface TileShape extends ImageShape {
  source?: ImageRequest & { image: HTMLImageElement };
}

interface Entry {
  image: HTMLImageElement;
  state: 'loading' | 'ready' | 'failed';
}

/** Tiles kept beyond those in view. */
const SPARE_TILES = 200;
const WHOLE: Rect = { x: 0, y: 0, width: 1, height: 1 };

/** Loads the tiles of a view, and keeps the most recently used. */
export class TileCache {
  /** By URL, from the least to the most recently used. */
  readonly #entries = new Map<string, Entry>();
  readonly #loaded: () => void;
  /** What the failures so far depend on. */
  #attempt = '';

  constructor(loaded: () => void) {
    this.#loaded = loaded;
  }

  /** What there is to show now: each tile, or while it loads a part of an ancestor, and its children. */
  shapesFor(view: Viewport, spec: TileSpec, { pixelRatio, warn }: Context): Shape {
    const { generation, referrerPolicy, crossOrigin, opacity } = spec;
    const attempt = [generation, referrerPolicy, crossOrigin].join();
    if (attempt !== this.#attempt)
      for (const [url, { state }] of this.#entries) if (state === 'failed') this.#entries.delete(url);
    this.#attempt = attempt;
    const used = new Set<string>();
    const pieces: { url: string; box: Rect; crop: Rect; image: HTMLImageElement }[] = [];
    const use = (url: string, entry: Entry): void => {
      used.add(url);
      this.#entries.delete(url);
      this.#entries.set(url, entry);
    };
    const show = (source: Tile, target = source, crop = WHOLE): boolean => {
      const url = tileUrl(source, spec, pixelRatio);
      const entry = this.#entries.get(url);
      if (entry?.state !== 'ready') return false;
      use(url, entry);
      pieces.push({ url, crop, box: tileBox(target, view, pixelRatio), image: entry.image });
      return true;
    };
    for (const tile of tilesInView(view, spec)) {
      const { z, x, y } = tile;
      const url = tileUrl(tile, spec, pixelRatio);
      const entry = this.#entries.get(url) ?? this.#load(url, spec);
      use(url, entry);
      if (entry.state === 'failed')
        warn(`Some tiles of ${quote(spec.url)} could not be loaded. Check the URL, and max-zoom.`);
      if (show(tile)) continue;
      for (let up = 1; up <= z; up++) {
        const share = 0.5 ** up;
        const parent = { z: z - up, x: Math.floor(x * share), y: Math.floor(y * share) };
        if (
          show(parent, tile, {
            x: x * share - parent.x,
            y: y * share - parent.y,
            width: share,
            height: share,
          })
        )
          break;
      }
      for (let child = 0; child < 4; child++)
        show({ z: z + 1, x: 2 * x + (child & 1), y: 2 * y + (child >> 1) });
    }
    this.trim(used);
    return {
      kind: 'direct',
      shapes: () =>
        pieces.map(({ image, ...piece }): TileShape => ({
          kind: 'image',
          ...piece,
          opacity,
          source: { image, referrerPolicy, crossOrigin },
        })),
      paint(canvas: CanvasRenderingContext2D) {
        canvas.globalAlpha = opacity;
        for (const { image, box, crop } of pieces) {
          const { width, height } = image;
          canvas.drawImage(
            image,
            crop.x * width,
            crop.y * height,
            crop.width * width,
            crop.height * height,
            box.x,
            box.y,
            box.width,
            box.height,
          );
        }
      },
    };
  }

  /** Of the tiles not in use: stops those that are loading, forgets failures, and drops the oldest. */
  trim(used = new Set<string>()): void {
    const entries = this.#entries;
    for (const [url, { image, state }] of entries) {
      if (used.has(url) || (state === 'ready' && entries.size <= used.size + SPARE_TILES)) continue;
      entries.delete(url);
      image.onload = image.onerror = null;
      image.removeAttribute('src');
    }
  }

  #load(url: string, { referrerPolicy, crossOrigin }: TileSpec): Entry {
    const image = new Image();
    const entry: Entry = { image, state: 'loading' };
    image.onload = image.onerror = (event) => {
      entry.state = (event as Event).type === 'load' ? 'ready' : 'failed';
      this.#loaded();
    };
    image.referrerPolicy = referrerPolicy;
    image.crossOrigin = crossOrigin ?? null;
    image.src = url;
    return entry;
  }
}
