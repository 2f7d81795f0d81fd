import type { Pair } from '../../../base/geometry.js';
import { countsFrom } from '../../../base/numbers/counting.js';
import { Extremes } from '../../../base/numbers/extremes.js';
import { eachColumn, inView, isDense } from './frame.js';
import { place, type Frame, type Points } from './mark.js';

/** A line in the plane: runs to stroke (a, b, a, b…), and columns to fill (a, lowest b, highest b…). */
export interface Trace {
  runs: number[][];
  columns: number[];
}

// A spline's shape at the edge of the view depends on this many points beyond it.
export const CURVE_REACH = 3;
// Beyond this many gaps inside one pixel column, the rest of the column is drawn as one.
const MAX_PIECES = 16;
// Stroking steep zigzags is what makes big lines slow; taller columns than this are filled.
const MAX_STROKED_RISE = 4;

/** The unbroken stretches of positions in a range. */
export function stretches({ x, y }: Points, [from, to]: Pair): Pair[] {
  const found: Pair[] = [];
  for (let i = from; i < to; i++) {
    const start = i;
    while (i < to && !isNaN(x[i] + y[i])) i++;
    if (i > start) found.push([start, i]);
  }
  return found;
}

function traceEvery(points: Points, frame: Frame): Trace {
  const { x, y } = points;
  // An unsorted path cannot be reduced by column, but steps within a pixel still add nothing.
  const least = x.length > 5000 && !points.sorted ? 0.5 / frame.context.pixelRatio : 0;
  const runs = stretches(points, inView(points, frame, 0, CURVE_REACH)).map(([from, to]) => {
    const run: number[] = [];
    for (let i = from, lastA = NaN, lastB = NaN; i < to; i++) {
      const a = place(frame.x, x[i]);
      const b = place(frame.y, y[i]);
      if (Math.abs(a - lastA) + Math.abs(b - lastB) < least && i < to - 1) continue;
      run.push((lastA = a), (lastB = b));
    }
    return run;
  });
  return { runs, columns: [] };
}

function traceColumns(points: Points, frame: Frame): Trace {
  const { x, y } = points;
  const extremes = new Extremes(y);
  const first = countsFrom(x);
  const aAt = (position: number): number =>
    place(frame.x, first === undefined ? x[position] : first + position);
  const pixel = 1 / frame.context.pixelRatio;
  const runs: number[][] = [];
  const columns: number[] = [];
  /** The run that ends at the last point seen, if that point was stroked. */
  let run: number[] | undefined;
  let lastEdge = NaN;

  const addPiece = (from: number, to: number, edge: number): void => {
    if (!extremes.scan(from, to)) return void (run = undefined);
    const minB = place(frame.y, extremes.min);
    const maxB = place(frame.y, extremes.max);
    const low = Math.min(minB, maxB);
    const high = Math.max(minB, maxB);
    const firstA = aAt(from);
    const firstB = place(frame.y, y[from]);
    const lastB = place(frame.y, y[to - 1]);
    const beforeA = from ? aAt(from - 1) : NaN;
    const beforeB = from ? place(frame.y, y[from - 1]) : NaN;
    const joined = !isNaN(firstB + beforeB + lastEdge);
    const isSmooth = high - low <= Math.abs(lastB - firstB) + pixel / 4 && extremes.gapAfter(from) >= to;
    const adjacent = Math.abs(edge - lastEdge) < pixel * 1.5;
    if (joined && adjacent) {
      // The link to the column before crosses the edge between them, so each column draws its own part.
      const border = Math.max(edge, lastEdge);
      const crossing = beforeB + ((firstB - beforeB) * (border - beforeA)) / (firstA - beforeA || 1);
      if (!isSmooth || Math.abs(lastB - beforeB) > MAX_STROKED_RISE) {
        if (run) run.push(border, crossing);
        else {
          const end = columns.length;
          columns[end - 2] = Math.min(columns[end - 2], crossing);
          columns[end - 1] = Math.max(columns[end - 1], crossing);
        }
        columns.push(edge, Math.min(low, crossing), Math.max(high, crossing));
        return void (run = undefined);
      }
    }
    if (!joined) run = undefined;
    else if (!run) runs.push((run = [beforeA, beforeB]));
    if (isSmooth) {
      if (!run) runs.push((run = []));
      run.push(firstA, firstB);
      if (to - from > 1) run.push(aAt(to - 1), lastB);
    } else {
      run?.push(firstA, firstB);
      run = undefined;
      columns.push(edge, low, high);
    }
  };

  eachColumn(x, inView(points, frame, 0, 1), frame, (from, to, edge) => {
    for (let piece = 1; from < to; piece++) {
      const end = piece < MAX_PIECES ? Math.min(to, extremes.gapAfter(from)) : to;
      addPiece(from, end, edge);
      from = end;
    }
    lastEdge = edge;
  });
  return { runs, columns };
}

/** The line through the points in view. When they outnumber the pixels, its cost follows the pixels. */
export const trace = (points: Points, frame: Frame): Trace =>
  isDense(points, frame) ? traceColumns(points, frame) : traceEvery(points, frame);
