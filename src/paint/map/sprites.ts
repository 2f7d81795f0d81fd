import { cached, cachedUpTo, lazy } from '../../core/base/cache.js';
import type { Rect } from '../../core/base/geometry.js';
import { Collage, stampOf, type Stamp } from '../../core/charts/map/collage.js';
import type { Icon, IconPainter } from '../../core/charts/map/icon.js';
import { iconShapes, turnAbout, type Look } from '../../core/charts/map/looks.js';
import { pixelMemory } from '../../core/visual/scene/raster.js';
import { paintShapes } from '../canvas.js';
import { blankBuffer, isIntact } from './buffer.js';

/** An icon's picture in device pixels. */
interface Sprite {
  buffer: CanvasRenderingContext2D;
  /** From the anchor to the top-left corner. */
  left: number;
  top: number;
  /** Nothing for a picture that is large, or cannot be read. */
  stamp(): Stamp | undefined;
}

/** Room round a symbol for its halo, in device pixels for each px. */
const HALO = 1.5;
const MAX_STAMP_PIXELS = 512 * 512;
/** From this many icons on, setting their pixels ourselves is quicker than a canvas call for each. */
const MANY_ICONS = 1000;
/** So many pixels stay in the processor's cache. A larger picture is laid in bands. */
const BAND_PIXELS = 400_000;

const sprites = new Map<string, Sprite>();

function readStamp(canvas: CanvasRenderingContext2D): Stamp | undefined {
  const { width, height } = canvas.canvas;
  if (width * height > MAX_STAMP_PIXELS) return undefined;
  try {
    return stampOf(canvas.getImageData(0, 0, width, height).data, width, height);
  } catch {
    // An image from another origin can be drawn, but not read.
    return undefined;
  }
}

function drawSprite(look: Look, ratio: number): Sprite {
  const margin = look.url ? 0 : Math.ceil(HALO * ratio);
  const [width, height] = [look.width, look.height].map((side) => Math.ceil(side * ratio) + 2 * margin);
  const [left, top] = [look.x * ratio - margin, look.y * ratio - margin];
  const buffer = blankBuffer(width, height);
  buffer.imageSmoothingQuality = 'high';
  buffer.setTransform(ratio, 0, 0, ratio, -left, -top);
  paintShapes(buffer, iconShapes(look, { x: 0, y: 0 }, 0));
  return { buffer, left, top, stamp: lazy(() => readStamp(buffer)) };
}

function spriteOf(look: Look, ratio: number): Sprite {
  const key = ratio + JSON.stringify(look);
  const kept = sprites.get(key);
  if (kept && !isIntact(kept.buffer)) sprites.delete(key);
  return cachedUpTo(2000, sprites, key, () => drawSprite(look, ratio));
}

/** Copies sprites to whole device pixels. */
function paint(canvas: CanvasRenderingContext2D, icons: Icon[], plot: Rect): void {
  const ratio = canvas.getTransform().a;
  const known = new Map<Look, Sprite>();
  const spriteAt = ({ look }: Icon): Sprite =>
    known.get(look) ?? cached(known, look, () => spriteOf(look, ratio));
  canvas.save();
  canvas.resetTransform();
  const drawn = icons.map(spriteAt);
  if (icons.length >= MANY_ICONS && [...known.values()].every(({ stamp }) => stamp())) {
    const [width, height] = [plot.x + plot.width, plot.y + plot.height].map((end) => Math.ceil(end * ratio));
    const pixels = pixelMemory(4 * width * height);
    const rows = Math.ceil(BAND_PIXELS / width);
    for (let row = 0; row < height; row += rows) {
      const collage = new Collage(width, Math.min(rows, height - row), pixels.subarray(4 * width * row));
      for (let at = icons.length; at--;) {
        const { rotation } = icons[at];
        const { stamp, left, top } = drawn[at];
        const x = icons[at].x * ratio;
        const y = icons[at].y * ratio - row;
        if (rotation) collage.addTurned(stamp()!, left, top, turnAbout({ x, y }, rotation));
        // A −0 would make the engine count in floats.
        else collage.addBehind(stamp()!, Math.round(x + left) | 0, Math.round(y + top) | 0);
      }
    }
    paintShapes(canvas, [{ kind: 'raster', box: { x: 0, y: 0, width, height }, columns: width, pixels }]);
  } else {
    for (const icon of icons) {
      const { buffer, left, top } = spriteAt(icon);
      const [x, y] = [icon.x * ratio, icon.y * ratio];
      if (icon.rotation) {
        canvas.setTransform(...turnAbout({ x, y }, icon.rotation));
        canvas.drawImage(buffer.canvas, left, top);
        canvas.resetTransform();
      } else canvas.drawImage(buffer.canvas, Math.round(x + left), Math.round(y + top));
    }
  }
  canvas.restore();
}

export const spritePainter: IconPainter = {
  paint,
  covers(look, { x, y }) {
    const { buffer, left, top, stamp } = spriteOf(look, 1);
    return stamp()?.colors[Math.floor(y - top) * buffer.canvas.width + Math.floor(x - left)] !== 0;
  },
};
