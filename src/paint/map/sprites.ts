import { cachedUpTo, lazy } from '../../core/cache.js';
import type { Rect } from '../../core/geometry.js';
import type { Icon, IconPainter } from '../../core/geo/icons.js';
import { iconShapes, turnAbout, type Look } from '../../core/geo/looks.js';
import { paintShapes } from '../canvas.js';

/** An icon's picture in device pixels. */
interface Sprite {
  canvas: HTMLCanvasElement;
  /** From the anchor to the top-left corner. */
  left: number;
  top: number;
  /** For each row, 32 pixels to a number: those that show at all, then those that hide what is behind. */
  masks(): [shown: Int32Array, solid: Int32Array] | undefined;
}

/** Room round a symbol for its halo, in device pixels for each px. */
const HALO = 1.5;
const MAX_MASKED_PIXELS = 256 * 256;
const FEW_ICONS = 200;

const sprites = new Map<string, Sprite>();

function masksOf(canvas: CanvasRenderingContext2D): ReturnType<Sprite['masks']> {
  const { width, height } = canvas.canvas;
  if (width * height > MAX_MASKED_PIXELS) return undefined;
  try {
    const { data } = canvas.getImageData(0, 0, width, height);
    const words = Math.ceil(width / 32);
    const [shown, solid] = [new Int32Array(words * height), new Int32Array(words * height)];
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const alpha = data[4 * (y * width + x) + 3];
        if (alpha) shown[y * words + (x >> 5)] |= 1 << x;
        if (alpha === 255) solid[y * words + (x >> 5)] |= 1 << x;
      }
    }
    return [shown, solid];
  } catch {
    // An image from another origin can be drawn, but not read.
    return undefined;
  }
}

const spriteOf = (look: Look, ratio: number): Sprite =>
  cachedUpTo(2000, sprites, ratio + JSON.stringify(look), () => {
    const margin = look.url ? 0 : Math.ceil(HALO * ratio);
    const canvas = document.createElement('canvas');
    canvas.width = Math.ceil(look.width * ratio) + 2 * margin;
    canvas.height = Math.ceil(look.height * ratio) + 2 * margin;
    const [left, top] = [look.x * ratio - margin, look.y * ratio - margin];
    const context = canvas.getContext('2d')!;
    context.imageSmoothingQuality = 'high';
    context.setTransform(ratio, 0, 0, ratio, -left, -top);
    paintShapes(context, iconShapes(look, { x: 0, y: 0 }, 0));
    return { canvas, left, top, masks: lazy(() => masksOf(context)) };
  });

/** Which device pixels are hidden by the icons seen so far, as one bit each. */
class Cover {
  readonly #bits: Int32Array;
  readonly #stride: number;

  constructor(width: number, height: number) {
    this.#stride = (width >> 5) + 2;
    this.#bits = new Int32Array(this.#stride * height);
  }

  /** Lays a sprite behind the others, and tells whether any of it shows. */
  add({ canvas: { height }, masks }: Sprite, left: number, top: number): boolean {
    const both = masks();
    if (!both) return true;
    const [shown, solid] = both;
    const bits = this.#bits;
    const words = shown.length / height;
    const shift = left & 31;
    let shows = 0;
    for (let row = 0, from = 0; row < height; row++) {
      for (let word = 0, at = (top + row) * this.#stride + (left >> 5); word < words; word++, from++, at++) {
        // Two steps, since a shift by 32 would be none.
        shows |=
          ((shown[from] << shift) & ~bits[at]) | (((shown[from] >>> 1) >>> (31 - shift)) & ~bits[at + 1]);
        bits[at] |= solid[from] << shift;
        bits[at + 1] |= (solid[from] >>> 1) >>> (31 - shift);
      }
    }
    return shows !== 0;
  }
}

/** Copies sprites to whole device pixels, and skips each that others hide completely. */
function paint(canvas: CanvasRenderingContext2D, icons: Icon[], plot: Rect): void {
  const ratio = canvas.getTransform().a;
  const [width, height] = [plot.x + plot.width, plot.y + plot.height].map((end) => Math.ceil(end * ratio));
  const cover = icons.length > FEW_ICONS ? new Cover(width, height) : undefined;
  const known = new Map<Look, Sprite>();
  const steps: (() => void)[] = [];
  for (let at = icons.length; at--;) {
    const { look, rotation, x, y } = icons[at];
    let sprite = known.get(look)!;
    if (!sprite) known.set(look, (sprite = spriteOf(look, ratio)));
    const image = sprite.canvas;
    if (rotation) {
      steps.push(() => {
        canvas.setTransform(...turnAbout({ x: x * ratio, y: y * ratio }, rotation));
        canvas.drawImage(image, sprite.left, sprite.top);
        canvas.resetTransform();
      });
      continue;
    }
    const left = Math.round(x * ratio + sprite.left);
    const top = Math.round(y * ratio + sprite.top);
    const isWhole =
      cover && left >= 0 && top >= 0 && left + image.width <= width && top + image.height <= height;
    if (!isWhole || cover.add(sprite, left, top)) steps.push(() => canvas.drawImage(image, left, top));
  }
  canvas.save();
  canvas.resetTransform();
  for (const step of steps.reverse()) step();
  canvas.restore();
}

export const spritePainter: IconPainter = {
  paint,
  covers(look, { x, y }) {
    const { canvas, left, top, masks } = spriteOf(look, 1);
    const column = Math.floor(x - left);
    const word = masks()?.[0][Math.floor(y - top) * Math.ceil(canvas.width / 32) + (column >> 5)] ?? -1;
    return !!(word & (1 << column));
  },
};
