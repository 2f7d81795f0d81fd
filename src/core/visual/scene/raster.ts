import type { Rect } from '../../base/geometry.js';
import type { RasterShape, Shape } from './scene.js';

/** Gives bytes that are all zero. */
export type Memory = (length: number) => Uint8ClampedArray<ArrayBuffer>;

const fresh: Memory = (length) => new Uint8ClampedArray(length);

/**
 * Memory for what each frame redoes, since a screenful of fresh bytes takes milliseconds to touch. Each call
 * takes back what the last one gave. Between frames it may be collected.
 */
export function reusedMemory(): Memory {
  let last: WeakRef<ArrayBuffer> | undefined;
  return (length) => {
    const buffer = last?.deref();
    if (buffer && buffer.byteLength >= length) return new Uint8ClampedArray(buffer, 0, length).fill(0);
    const bytes = fresh(length);
    last = new WeakRef(bytes.buffer);
    return bytes;
  };
}

/** For pixels that go onto a canvas at once. */
export const pixelMemory = reusedMemory();

/** A page's way to put a raster on a canvas. The tags that draw rasters supply it. */
export const rasterPainter: {
  paint?(canvas: never, raster: RasterShape, clips: (Rect | undefined)[]): void;
} = {};

/**
 * A raster that on a page is worked out as it is painted, so that all can share their memory.
 * `strips` are its parts, which need less memory still.
 */
export function drawRaster(draw: (memory: Memory) => RasterShape, strips = [draw]): Shape {
  const { paint } = rasterPainter;
  if (!paint) return draw(fresh);
  return {
    kind: 'direct',
    paint: (canvas, clips) => strips.forEach((strip) => paint(canvas, strip(pixelMemory), clips)),
    shapes: () => [draw(fresh)],
  };
}
