import { cached } from '../../../base/cache.js';
import type { Context, Rgba } from '../../../base/context.js';
import { upperBound } from '../../../base/numbers/arrays.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import type { Gradient } from '../../../visual/color/gradient.js';
import { styleAt } from '../marks/frame.js';
import type { HeatTrack } from './grid.js';

export const colorOf = (track: HeatTrack, position: number): string =>
  styleAt(track, position)?.color ?? track.coloring.colorAt(position) ?? 'transparent';

/** The steps from one end of a gradient to the other, as in its `colorOf`. */
const SHADES = 1000;

/** Replaces each position in a list by its point's pixel, and −1 by a clear one. */
type Painter = (line: Int32Array) => void;

/** Replaces positions by the table's pixels for their values. The last is for a missing one. */
function lookUp(line: Int32Array, values: Numbers, { range, breaks }: Gradient, table: Int32Array): void {
  const low = range[0];
  const span = range[1] - low;
  for (let i = 0; i < line.length; i++) {
    if (line[i] < 0) {
      line[i] = 0;
      continue;
    }
    const value = values[line[i]];
    const offset = span > 0 ? (value - low) / span : 0.5;
    const shade = offset > 1 ? SHADES : offset > 0 ? (offset * SHADES + 0.5) | 0 : 0;
    line[i] = table[value !== value ? table.length - 1 : breaks ? upperBound(breaks, value) : shade];
  }
}

function createPainter(track: HeatTrack, context: Context): Painter {
  const { series, coloring, grid } = track;
  const { gradient } = coloring;
  const pack = ([red, green, blue, alpha]: Rgba = [0, 0, 0, 0]): number =>
    red | (green << 8) | (blue << 16) | ((alpha * (series.spec.opacity ?? 1)) << 24);
  if (gradient && !series.styleAt) {
    const shades =
      gradient.colors?.map((color) => context.rgba(color)) ??
      Array.from({ length: SHADES + 1 }, (_, shade) => gradient.at(shade / SHADES));
    // No position is NaN, so it has the colour of a missing value.
    const table = Int32Array.from([...shades, context.rgba(coloring.colorAt(NaN)!)], pack);
    return (line) => lookUp(line, grid.z.values as Numbers, gradient, table);
  }
  // Each point's pixel is 0 until it is first needed.
  const packed = new Int32Array(track.x.length);
  const known = new Map<string, number>();
  const packAt = (position: number): number => {
    const color = colorOf(track, position);
    return known.get(color) ?? cached(known, color, () => pack(context.rgba(color)));
  };
  return (line) => {
    for (let i = 0; i < line.length; i++) line[i] = line[i] < 0 ? 0 : (packed[line[i]] ||= packAt(line[i]));
  };
}

const painters = new WeakMap<HeatTrack, Painter>();

export const painterOf = (track: HeatTrack, context: Context): Painter =>
  cached(painters, track, () => createPainter(track, context));
