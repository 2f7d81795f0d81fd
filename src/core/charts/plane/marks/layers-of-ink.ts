import { cachedUpTo } from '../../../base/cache.js';
import type { Rgba } from '../../../base/context.js';

/** The depth of one full layer of ink, and the most layers that are told apart. */
const LAYER = 64;
const MAX_LAYERS = 256;
const shadeTables = new Map<string, Int32Array>();

/**
 * The pixel for each depth of ink. Real ink is solid after a dozen layers; `graded` ink darkens with their
 * logarithm instead, so a lone point shows and the heart of a crowd still stands out.
 */
export const shadesOf = (rgba: Rgba, ink: number, graded: boolean): Int32Array =>
  cachedUpTo(30, shadeTables, `${rgba} ${ink} ${graded}`, () => {
    const shades = new Uint8ClampedArray(4 * LAYER * MAX_LAYERS);
    for (let at = 4; at < shades.length; at += 4) {
      const layers = at / 4 / LAYER;
      const share = Math.log(layers) / Math.log(MAX_LAYERS);
      shades.set(rgba, at);
      shades[at + 3] = 255 * (graded && layers > 1 ? ink + (1 - ink) * share : 1 - (1 - ink) ** layers);
    }
    return new Int32Array(shades.buffer);
  });

/** A sprite with depths for its coverages. Layers of ink multiply what shows through, so their logarithms add. */
export const dabsOf = (sprite: Float32Array, ink: number): Int32Array =>
  Int32Array.from(sprite, (value, at) =>
    at % 3 < 2 ? value : Math.round((LAYER * Math.log(1 - ink * value)) / Math.log(1 - ink)),
  );

/** Lists the pixels of a row that hold points, each as its column × 256 + its count. Tells how many there are. */
function listFilled(counts: Uint8ClampedArray, start: number, filled: Int32Array): number {
  let length = 0;
  for (let column = 0; column < filled.length; column++) {
    // With no branch, since a processor cannot guess which those are.
    const count = counts[(start + column) | 0];
    filled[length] = (column << 8) | count;
    length += (count + 255) >> 8;
  }
  return length;
}

function dab(filled: Int32Array, length: number, depths: Int32Array, offset: number, depth: number): void {
  for (let i = 0; i < length; i++) depths[offset + (filled[i] >> 8)] += (filled[i] & 255) * depth;
}

/** Turns depths into pixels, in place. */
function shade(row: Int32Array, shades: Int32Array): void {
  const deepest = shades.length - 1;
  for (let i = 0; i < row.length; i++) row[i] = shades[row[i] < deepest ? row[i] : deepest];
}

/**
 * Stamps each pixel as deep as it has points, none of which is within `border` of an edge. A row is shaded as
 * soon as no more ink can reach it, while it is still in the processor's cache.
 */
export function inkCounts(
  counts: Uint8ClampedArray,
  columns: number,
  border: number,
  dabs: Int32Array,
  shades: Int32Array,
  pixels: Int32Array,
): void {
  const filled = new Int32Array(columns);
  const lag = border * columns;
  let inkedTo = 0;
  for (let start = lag; start < counts.length + lag; start += columns) {
    const length = start < counts.length ? listFilled(counts, start, filled) : 0;
    for (let i = 0; length && i < dabs.length; i += 3)
      dab(filled, length, pixels, start + dabs[i] + dabs[i + 1] * columns, dabs[i + 2]);
    if (length) inkedTo = start + lag;
    if (start - lag < inkedTo) shade(pixels.subarray(start - lag, start - lag + columns), shades);
  }
}
