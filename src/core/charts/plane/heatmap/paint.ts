import { clamp, rectBetween, type Pair, type Point } from '../../../base/geometry.js';
import { lowerBound, upperBound } from '../../../base/numbers/arrays.js';
import { isCounting } from '../../../base/numbers/counting.js';
import { drawRaster, type Memory } from '../../../visual/scene/raster.js';
import type { RasterShape, Shape } from '../../../visual/scene/scene.js';
import { BoxesByColor } from '../marks/bands.js';
import { place, unplace, type Frame, type Ruler } from '../marks/mark.js';
import { colorOf, painterOf } from './colors.js';
import type { Grid, HeatTrack, Side } from './grid.js';

/** With more cells than this in view, they are one image. */
const MAX_BOXES = 5000;
/** Cells of at least this many px each way have a hairline between them. */
const ROOMY = 8;
/** The rows of pixels that a page paints at a time. */
const STRIP = 64;

/** The columns or rows from…to (exclusive) that are in view. */
export const indicesIn = ({ lows, highs }: Side, { range }: Ruler): Pair => [
  upperBound(highs, range[0]),
  lowerBound(lows, range[1]),
];

/** The part of a cell that is in view, as a0, b0, a1, b1, each pair ascending. */
export function cornersOf({ grid }: HeatTrack, frame: Frame, column: number, row: number): number[] {
  const { snap, turn } = frame.projection;
  const [[a0, a1], [b0, b1]] = (['x', 'y'] as const).map((direction, at) => {
    const [{ lows, highs }, ruler, index] = [grid[direction], frame[direction], at ? row : column];
    return [lows[index], highs[index]]
      .map((unit) => snap(place(ruler, turn && !at ? unit : clamp(unit, ...ruler.range))))
      .sort((a, b) => a - b);
  });
  return [a0, b0, a1, b1];
}

/** Visits the points in view, with their cells' corners. */
export function eachCell(
  track: HeatTrack,
  frame: Frame,
  visit: (position: number, corners: number[]) => void,
): void {
  const { x, y, cells } = track.grid;
  const [left, right] = frame.projection.turn ? [0, x.units.length] : indicesIn(x, frame.x);
  const [bottom, top] = indicesIn(y, frame.y);
  for (let row = bottom; row < top; row++)
    for (let column = left; column < right; column++) {
      const position = cells[row * x.units.length + column];
      if (position >= 0) visit(position, cornersOf(track, frame, column, row));
    }
}

export function isCrowded({ grid }: HeatTrack, frame: Frame): boolean {
  const [[left, right], [bottom, top]] = [indicesIn(grid.x, frame.x), indicesIn(grid.y, frame.y)];
  return (right - left) * (top - bottom) > MAX_BOXES;
}

function drawBoxes(track: HeatTrack, frame: Frame): Shape[] {
  const { opacity, stroke, strokeWidth } = track.series.spec;
  const boxes = new BoxesByColor();
  const isPlain = track.lines ?? stroke ?? strokeWidth;
  const sizeOf = (direction: 'x' | 'y'): number => {
    const { lows, highs } = track.grid[direction];
    return (highs[0] - lows[0]) * Math.abs(frame[direction].scale);
  };
  const gap = +(isPlain === undefined && Math.min(sizeOf('x'), sizeOf('y')) >= ROOMY);
  eachCell(track, frame, (position, [a0, b0, a1, b1]) =>
    boxes.add(colorOf(track, position), a0, b0, Math.max(a0 + 0.5, a1 - gap), Math.max(b0 + 0.5, b1 - gap)),
  );
  return boxes.shapes(frame, track.lines ? { opacity } : { opacity, stroke, strokeWidth });
}

/** For each device pixel along a side: the first column or row of cells that shows in it, and the one after its last. */
interface Pixels {
  start: number;
  from: Int32Array;
  to: Int32Array;
}

function pixelsAlong(side: Side, ruler: Ruler, ratio: number): Pixels {
  const [start, end] = ruler.range
    .map((unit) => Math.round(place(ruler, unit) * ratio))
    .sort((a, b) => a - b);
  const [from, to] = [0, 0].map(() => new Int32Array(end - start));
  const unitAt = (pixel: number): number => unplace(ruler, (start + pixel) / ratio);
  for (let i = 0; i < from.length; i++) {
    const one = unitAt(i);
    const middle = unitAt(i + 0.5);
    const other = unitAt(i + 1);
    // Those whose centres lie in the pixel, or else the one that covers it.
    from[i] = lowerBound(side.units, Math.min(one, other));
    to[i] = lowerBound(side.units, Math.max(one, other));
    if (from[i] < to[i]) continue;
    to[i] = upperBound(side.lows, middle);
    from[i] = to[i] - +(middle <= side.highs[to[i] - 1]);
  }
  return { start, from, to };
}

/** Writes the point that shows in each pixel of one row of an image, or −1. Its cells are rows `first`…`last`. */
function pointsIn(
  { cells, x }: Grid,
  { from, to }: Pixels,
  first: number,
  last: number,
  points: Int32Array,
): void {
  const stride = x.units.length;
  const isFull = isCounting(cells);
  for (let i = 0; i < points.length; i++) {
    // The first cell that has a point, so that a lone one among empty cells is not lost.
    let position = -1;
    for (let row = first; row < last && position < 0; row++)
      for (let column = from[i]; column < to[i] && position < 0; column++)
        position = isFull ? row * stride + column : cells[row * stride + column];
    points[i] = position;
  }
}

function commonBits(line: Int32Array): number {
  let bits = -1;
  for (let i = 0; i < line.length; i++) bits &= line[i];
  return bits;
}

function drawImage(track: HeatTrack, frame: Frame, across: Pixels, up: Pixels, memory: Memory): RasterShape {
  const { context, projection } = frame;
  const { grid } = track;
  const ratio = context.pixelRatio;
  const [width, height] = [across.from.length, up.from.length];
  const isSwapped = projection.grid === 'swapped';
  const paint = painterOf(track, context);
  const line = new Int32Array(width);
  const bytes = memory(4 * width * height);
  const pixels = new Int32Array(bytes.buffer);
  let common = -1;
  for (let j = 0; j < height; j++) {
    // A row of cells that is several pixels high is coloured once.
    if (up.from[j] !== up.from[j - 1] || up.to[j] !== up.to[j - 1]) {
      pointsIn(grid, across, up.from[j], up.to[j], line);
      paint(line);
      common &= commonBits(line);
    }
    if (isSwapped) for (let i = 0; i < width; i++) pixels[i * height + j] = line[i];
    else pixels.set(line, j * width);
  }
  const corner = (share: number): Point =>
    projection.point((across.start + share * width) / ratio, (up.start + share * height) / ratio);
  return {
    kind: 'raster',
    box: rectBetween(corner(0), corner(1)),
    columns: isSwapped ? height : width,
    pixels: bytes,
    isOpaque: common >>> 24 === 255,
  };
}

export function drawCells(track: HeatTrack, frame: Frame): Shape[] {
  if (!frame.projection.grid || !isCrowded(track, frame)) return drawBoxes(track, frame);
  const [across, up] = (['x', 'y'] as const).map((direction) =>
    pixelsAlong(track.grid[direction], frame[direction], frame.context.pixelRatio),
  );
  const rows = (first: number, end?: number) => (memory: Memory) => {
    const [from, to] = [up.from, up.to].map((cells) => cells.subarray(first, end));
    return drawImage(track, frame, across, { start: up.start + first, from, to }, memory);
  };
  const length = Math.ceil(up.from.length / STRIP);
  return [
    drawRaster(
      rows(0),
      Array.from({ length }, (_, at) => rows(at * STRIP, (at + 1) * STRIP)),
    ),
  ];
}
