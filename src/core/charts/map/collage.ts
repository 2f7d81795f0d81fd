import type { Matrix } from '../../visual/scene/scene.js';

/** A picture in device pixels, with the bits that let it be laid down quickly. */
export interface Stamp {
  width: number;
  height: number;
  /** A number for each pixel, with alpha in its highest byte. */
  colors: Int32Array;
  /** For each row, 32 pixels to a number: those that show at all, and those that hide what is behind. */
  shown: Int32Array;
  solid: Int32Array;
}

export function stampOf(bytes: Uint8ClampedArray, width: number, height: number): Stamp {
  const words = Math.ceil(width / 32);
  const [shown, solid] = [new Int32Array(words * height), new Int32Array(words * height)];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const alpha = bytes[4 * (y * width + x) + 3];
      if (alpha) shown[y * words + (x >> 5)] |= 1 << x;
      if (alpha === 255) solid[y * words + (x >> 5)] |= 1 << x;
    }
  }
  return { width, height, colors: new Int32Array(bytes.buffer), shown, solid };
}

/** One colour over another. Red and blue are mixed in one multiplication. */
function blend(front: number, back: number): number {
  const own = front >>> 24;
  const added = ((back >>> 24) * (255 - own) * 257 + 32896) >> 16;
  const share = ((added << 8) / (own + added) + 0.5) | 0;
  const redBlue = Math.imul(front & 0xff00ff, 256 - share) + Math.imul(back & 0xff00ff, share) + 0x800080;
  const green = (front & 0xff00) * (256 - share) + (back & 0xff00) * share + 0x8000;
  return ((own + added) << 24) | ((redBlue >>> 8) & 0xff00ff) | ((green >>> 8) & 0xff00);
}

/** The colour at a place between a stamp's pixels, whose centres are at whole numbers. */
function sample({ width, height, colors }: Stamp, u: number, v: number): number {
  const column = ((u + 1) | 0) - 1;
  const row = ((v + 1) | 0) - 1;
  let [alpha, red, green, blue] = [0, 0, 0, 0];
  for (let corner = 0; corner < 4; corner++) {
    const x = column + (corner & 1);
    const y = row + (corner >> 1);
    const color = x < 0 || y < 0 || x >= width || y >= height ? 0 : colors[y * width + x];
    if (!color) continue;
    const weight = (1 - Math.abs(u - x)) * (1 - Math.abs(v - y)) * (color >>> 24);
    alpha += weight;
    red += weight * (color & 255);
    green += weight * ((color >> 8) & 255);
    blue += weight * ((color >> 16) & 255);
  }
  if (alpha < 0.5) return 0;
  return (
    ((alpha + 0.5) << 24) | ((blue / alpha + 0.5) << 16) | ((green / alpha + 0.5) << 8) | (red / alpha + 0.5)
  );
}

/**
 * Lays stamps down from the front to the back. A bit for each pixel says that it is finished, so the work
 * grows with what shows, not with what is hidden.
 */
export class Collage {
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  readonly #colors: Int32Array;
  readonly #finished: Int32Array;
  readonly #width: number;
  readonly #height: number;

  constructor(width: number, height: number, pixels = new Uint8ClampedArray(4 * width * height)) {
    this.#width = width;
    this.#height = height;
    this.pixels = pixels;
    this.#colors = new Int32Array(pixels.buffer, pixels.byteOffset);
    // A spare number at each end of a row takes the bits of a stamp that hangs over.
    this.#finished = new Int32Array(((width >> 5) + 3) * height);
  }

  /** As `addBehind`, for a stamp whose corner is at `left` and `top` from the point that `turn` turns about. */
  addTurned(stamp: Stamp, left: number, top: number, [cos, sin, , , x, y]: Matrix): void {
    const { width, height } = stamp;
    const target = this.#colors;
    const finished = this.#finished;
    const columns = this.#width;
    const stride = (columns >> 5) + 3;
    const middleX = x + cos * (left + width / 2) - sin * (top + height / 2);
    const middleY = y + sin * (left + width / 2) + cos * (top + height / 2);
    const across = (Math.abs(cos) * width + Math.abs(sin) * height) / 2 + 1;
    const down = (Math.abs(sin) * width + Math.abs(cos) * height) / 2 + 1;
    const first = Math.max(0, middleX - across) | 0;
    const last = Math.min(columns - 1, Math.floor(middleX + across)) | 0;
    const end = Math.min(this.#height, middleY + down);
    for (let row = Math.max(0, middleY - down) | 0; row < end; row++) {
      for (let word = first >> 5; word <= last >> 5; word++) {
        const at = row * stride + word + 1;
        let todo = ~finished[at];
        if (word === first >> 5) todo &= -1 << first;
        if (word === last >> 5) todo &= ~(-2 << last);
        for (let bit; todo; todo ^= 1 << bit) {
          bit = 31 - Math.clz32(todo);
          const column = 32 * word + bit;
          const u = cos * (column + 0.5 - x) + sin * (row + 0.5 - y) - left - 0.5;
          const v = cos * (row + 0.5 - y) - sin * (column + 0.5 - x) - top - 0.5;
          const color = u > -1 && v > -1 && u < width && v < height ? sample(stamp, u, v) : 0;
          if (!color) continue;
          const to = row * columns + column;
          target[to] = target[to] ? blend(target[to], color) : color;
          if (target[to] >>> 24 === 255) finished[at] |= 1 << bit;
        }
      }
    }
  }

  addBehind({ width, height, colors, shown, solid }: Stamp, left: number, top: number): void {
    const target = this.#colors;
    const finished = this.#finished;
    const columns = this.#width;
    const stride = (columns >> 5) + 3;
    const words = (width + 31) >> 5;
    const shift = left & 31;
    const end = Math.min(height, this.#height - top);
    for (let word = 0, x = left; word < words && x < columns; word++, x += 32) {
      if (x <= -32) continue;
      const inside = (x < 0 ? -1 << -x : -1) & (columns - x < 32 ? ~(-1 << (columns - x)) : -1);
      for (let row = top < 0 ? -top : 0; row < end; row++) {
        const at = (top + row) * stride + (x >> 5) + 1;
        // Shifts go in two steps, since one by 32 would be none.
        const hidden = (finished[at] >>> shift) | ((finished[at + 1] << 1) << (31 - shift));
        let todo = shown[row * words + word] & inside & ~hidden;
        if (!todo) continue;
        const opaque = solid[row * words + word];
        const from = row * width + 32 * word;
        const to = (top + row) * columns + x;
        finished[at] |= opaque << shift;
        finished[at + 1] |= (opaque >>> 1) >>> (31 - shift);
        for (; todo; todo &= todo - 1) {
          const bit = 31 - Math.clz32(todo & -todo);
          const front = target[to + bit];
          target[to + bit] = front ? blend(front, colors[from + bit]) : colors[from + bit];
        }
      }
    }
  }
}
