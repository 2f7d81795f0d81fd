import { cached, groupBy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import type { PointStyle } from '../../visual/series/spec.js';
import type { Batch } from './batch.js';
import type { Vector } from './camera.js';
import { createLooseSheet, type Sheet } from './sheet.js';
import type { Placed, SurfaceAxis } from './spec.js';

const LINE_WIDTH = 2;

/** The stretches of points that are joined. Each category on y has a line of its own; a missing z is a gap. */
function runsOf({ series, units: [x, y, z], merged }: Placed, axes: SurfaceAxis[]): number[][] {
  const [hasColumns, hasRows] = axes.map(({ scale }) => scale.slots !== undefined);
  const points = [...x.keys()].filter((point) => !merged?.[point] && !isNaN(x[point] + y[point]));
  const { order = hasColumns || hasRows ? 'x' : 'data' } = series.spec;
  const runs: number[][] = [];
  for (const line of groupBy(points, (point) => hasRows && y[point]).values()) {
    if (order === 'x') line.sort((a, b) => x[a] - x[b]);
    runs.push([]);
    for (const point of line) {
      if (isNaN(z[point])) runs.push([]);
      else runs.at(-1)!.push(point);
    }
  }
  return runs;
}

/** The ends of each segment, joining only every `stride`th point of a run, and its last. */
function segmentsOf(runs: number[][], stride: number): Uint32Array {
  const ends: number[] = [];
  for (const run of runs)
    for (let at = 0; at < run.length - 1; at += stride)
      ends.push(run[at], run[Math.min(at + stride, run.length - 1)]);
  return Uint32Array.from(ends);
}

export function createLineSheet(placed: Placed, axes: SurfaceAxis[], half: Vector, context: Context): Sheet {
  const { series } = placed;
  const { opacity = 1, stroke, strokeWidth = LINE_WIDTH, pointSize } = series.spec;
  const runs = runsOf(placed, axes);
  // A point with no neighbour would not show without a marker.
  const lone = new Set(runs.flatMap((run) => (run.length === 1 ? run : [])));
  const marked = (point: number): PointStyle => {
    const style = series.styleAt?.(point);
    return { ...style, size: style?.size ?? (lone.has(point) ? 3 * strokeWidth : 0) };
  };
  const dotted =
    lone.size && !pointSize
      ? { ...series, styleAt: marked, spec: { ...series.spec, pointSize: [0] } }
      : series;
  const sheet = createLooseSheet({ ...placed, series: dotted }, axes, half, false, context);
  const segments = segmentsOf(stroke === 'none' || !strokeWidth ? [] : runs, 1);
  const line = { ...sheet.shading, positions: sheet.mesh.positions, opacity, lineWidth: strokeWidth };
  const made = new Map<number, Batch[]>();
  const batchesAt = (cells: number): Batch[] => {
    const stride = Math.ceil(segments.length / 2 / cells ** 2);
    const indices = stride > 1 ? segmentsOf(runs, stride) : segments;
    return [...(segments.length ? [{ ...line, indices }] : []), ...sheet.batches(cells)];
  };
  return { ...sheet, segments, batches: (cells) => cached(made, cells, () => batchesAt(cells)) };
}
