import { cached, cachedUpTo } from '../../../base/cache.js';
import type { Rgba } from '../../../base/context.js';
import type { Pair } from '../../../base/geometry.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import { reusedMemory, type Memory } from '../../../visual/scene/raster.js';
import type { RasterShape } from '../../../visual/scene/scene.js';
import { inSymbol, SYMBOLS } from '../../../visual/scene/symbols.js';
import { rowAt } from './frame.js';
import { dabsOf, inkCounts, shadesOf } from './layers-of-ink.js';
import { place, type Frame, type Ruler, type Track } from './mark.js';

export interface Stamp {
  shape: string;
  size: number;
  color: string;
}

/** A marker as the device pixels it touches: dx, dy and coverage (0–1) of each. */
const sprites = new Map<string, Float32Array>();

function spriteOf(shape: string, diameter: number): Float32Array {
  const size = Math.max(1, Math.round(diameter * 2) / 2);
  return cachedUpTo(500, sprites, shape + size, () => {
    const corners = SYMBOLS.get(shape) ?? [];
    const reach = Math.ceil(size / 2);
    const cells: number[] = [];
    for (let dy = -reach; dy <= reach; dy++) {
      for (let dx = -reach; dx <= reach; dx++) {
        let inside = 0;
        for (let i = 0; i < 16; i++) {
          inside += +inSymbol(corners, (dx + ((i & 3) - 1.5) / 4) / size, (dy + ((i >> 2) - 1.5) / 4) / size);
        }
        if (inside > 1) cells.push(dx, dy, inside / 16);
      }
    }
    return Float32Array.from(cells);
  });
}

/** The device pixels of the plot, with a border that takes markers centred outside it. */
class Grid {
  readonly columns: number;
  readonly rows: number;
  readonly #left: number;
  readonly #top: number;
  readonly border: number;
  readonly #ratio: number;
  readonly #sides: [Numbers, Ruler][];

  constructor(track: Track, { x, y, projection, context }: Frame, largest: number) {
    const ratio = (this.#ratio = context.pixelRatio);
    const border = (this.border = Math.ceil((largest * ratio) / 2) + 1);
    this.#sides = [
      [track.x, x],
      [track.y, y],
    ];
    if (projection.grid === 'swapped') this.#sides.reverse();
    const span = ([, ruler]: [Numbers, Ruler]): Pair => {
      const [from, to] = ruler.range.map((unit) => place(ruler, unit) * ratio);
      return [Math.floor(Math.min(from, to)) - 2 * border, Math.ceil(Math.abs(to - from)) + 4 * border];
    };
    [this.#left, this.columns] = span(this.#sides[0]);
    [this.#top, this.rows] = span(this.#sides[1]);
  }

  /** Writes each point's cell to `cells`, or 0, which is in the border, when it is out of view. */
  locate(from: number, to: number, cells: Int32Array): void {
    const [[, across], [, down]] = this.#sides;
    const [xs, ys] = this.#sides.map(([units]) => units.subarray(from, to));
    const { columns } = this;
    const border = this.border;
    const xOrigin = across.origin;
    const yOrigin = down.origin;
    const xScale = across.scale * this.#ratio;
    const yScale = down.scale * this.#ratio;
    const xStart = across.start * this.#ratio - this.#left;
    const yStart = down.start * this.#ratio - this.#top;
    const right = columns - border;
    const bottom = this.rows - border;
    for (let i = 0; i < xs.length; i++) {
      const x = xStart + (xs[i] - xOrigin) * xScale;
      const y = yStart + (ys[i] - yOrigin) * yScale;
      // With no branch, since a processor cannot guess which points are in view.
      const isIn = +(x >= border) & +(x < right) & +(y >= border) & +(y < bottom);
      cells[i] = (Math.imul(y, columns) + (x | 0)) & -isIn;
    }
  }

  /** A sprite as cell offsets and coverages. */
  brush({ shape, size }: Stamp): [offsets: Int32Array, coverages: Float32Array] {
    const sprite = spriteOf(shape, size * this.#ratio);
    const cells = { length: sprite.length / 3 };
    return [
      Int32Array.from(cells, (_, i) => sprite[3 * i] + sprite[3 * i + 1] * this.columns),
      Float32Array.from(cells, (_, i) => sprite[3 * i + 2]),
    ];
  }

  shape(pixels: Uint8ClampedArray<ArrayBuffer>): RasterShape {
    const [x, y, width, height] = [this.#left, this.#top, this.columns, this.rows].map(
      (at) => at / this.#ratio,
    );
    return { kind: 'raster', box: { x, y, width, height }, columns: this.columns, pixels };
  }
}

// Points are located a batch at a time, so that the cells stay in the processor's cache.
const BATCH = 4096;
const cells = new Int32Array(BATCH);
const BLACK: Rgba = [0, 0, 0, 255];

const countMemory = reusedMemory();

function countInto(counts: Uint8ClampedArray, length: number): void {
  for (let i = 0; i < length; i++) counts[cells[i]]++;
}

/** Markers that all look alike: points are counted per pixel, and each pixel is stamped once. */
export function stampAlike(
  track: Track,
  frame: Frame,
  [from, to]: Pair,
  stamp: Stamp,
  opacity: number,
  memory: Memory,
): RasterShape {
  const grid = new Grid(track, frame, stamp.size);
  const counts = countMemory(grid.columns * grid.rows);
  const { rows, dataset } = track.series;
  const rowWeights = dataset.weights;
  for (let start = from; start < to; start += BATCH) {
    const end = Math.min(start + BATCH, to);
    grid.locate(start, end, cells);
    if (!rowWeights) countInto(counts, end - start);
    else
      for (let at = start; at < end; at++)
        counts[cells[at - start]] += rowWeights[rows.indexAt(rowAt(track, at))];
  }
  counts[0] = 0;
  const rgba = frame.context.rgba(stamp.color) ?? BLACK;
  const ink = Math.min(0.998, (opacity * rgba[3]) / 255);
  const dabs = dabsOf(spriteOf(stamp.shape, stamp.size * frame.context.pixelRatio), ink);
  const shades = shadesOf(rgba, ink, ink < 0.5 && track.series.spec.opacity === undefined);
  const pixels = memory(4 * counts.length);
  inkCounts(counts, grid.columns, grid.border, dabs, shades, new Int32Array(pixels.buffer));
  return grid.shape(pixels);
}

/** Markers that differ, laid over each other in order. `stampAt` gives nothing for a point with no marker. */
export function stampEach(
  track: Track,
  frame: Frame,
  [from, to]: Pair,
  stampAt: (position: number) => Stamp | undefined,
  largest: number,
  opacity: number,
): RasterShape {
  const grid = new Grid(track, frame, largest);
  const pixels = new Uint8ClampedArray(4 * grid.columns * grid.rows);
  const brushes = new Map<string, Map<number, [Int32Array, Float32Array]>>();
  const colors = new Map<string, Rgba>();
  // From the top down, so that a pixel which is already opaque costs one comparison.
  for (let end = to; end > from; end -= BATCH) {
    const start = Math.max(from, end - BATCH);
    grid.locate(start, end, cells);
    for (let position = end - 1; position >= start; position--) {
      const cell = cells[position - start];
      const stamp = cell && stampAt(position);
      if (!stamp) continue;
      const size = Math.min(largest, Math.round(stamp.size * 2) / 2);
      const sizes = cached(brushes, stamp.shape, () => new Map());
      const [offsets, coverages] = cached(sizes, size, () => grid.brush({ ...stamp, size }));
      const rgba = cached(colors, stamp.color, () => frame.context.rgba(stamp.color) ?? BLACK);
      for (let i = 0; i < offsets.length; i++) {
        const at = 4 * (cell + offsets[i]);
        const above = pixels[at + 3];
        if (above > 253) continue;
        const added = ((255 - above) * coverages[i] * opacity * rgba[3]) / 255;
        const share = added / (above + added);
        for (let channel = 0; channel < 3; channel++) {
          pixels[at + channel] += (rgba[channel] - pixels[at + channel]) * share;
        }
        pixels[at + 3] = above + added;
      }
    }
  }
  return grid.shape(pixels);
}
