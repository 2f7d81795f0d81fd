import { clamp, distanceToSegment, type Point } from '../../../base/geometry.js';
import { lowerBound, nearestIndex } from '../../../base/numbers/arrays.js';
import { Path } from '../../../visual/scene/path.js';
import type { Shape } from '../../../visual/scene/scene.js';
import { drawCurve } from './curves.js';
import { inView, locate } from './frame.js';
import { ON_INK, unplace, type Frame, type Mark, type Pick, type Points, type Track } from './mark.js';
import { drawMarkers } from './draw-markers.js';
import { emphasizeMarker, markerSize } from './markers.js';
import { pickPoint } from './nearest.js';
import { segmentCorners } from './segment.js';
import { trace } from './trace.js';

/** Lines get finer as points crowd or zigzag, so that detail is not lost in ink. */
function defaultWidth(track: Track, frame: Frame, runs: number[][]): number {
  const [from, to] = inView(track, frame);
  const length = (frame.x.range[1] - frame.x.range[0]) * Math.abs(frame.x.scale);
  let climb = 0;
  for (const run of runs) for (let i = 3; i < run.length; i += 2) climb += Math.abs(run[i] - run[i - 2]);
  // Deep in a zoom a few points make long climbs, mostly off screen.
  const zigzag = Math.min(climb / 15 - length / 3, 8 * (to - from));
  return clamp(2.25 - (1.25 * Math.max(to - from, zigzag)) / length, 1, 2);
}

export function drawLine(track: Track, frame: Frame): Shape[] {
  const { spec, color } = track.series;
  const { projection, context } = frame;
  const { stroke = color, dash, opacity, curve = 'linear' } = spec;
  if (stroke === 'none' || spec.strokeWidth === 0) return [];
  const { runs, columns } = trace(track.outline ?? track, frame);
  const { strokeWidth = defaultWidth(track, frame, runs) } = spec;
  const path = new Path();
  const pen = projection.pen(path);
  const dots: number[] = [];
  for (const run of runs) {
    if (run.length > 2) drawCurve(pen, curve, track.sorted, run);
    else {
      const { x, y } = projection.point(run[0], run[1]);
      dots.push(x, y, columns.length ? strokeWidth : strokeWidth + 3);
    }
  }
  const pixel = 1 / context.pixelRatio;
  const width = Math.max(pixel, projection.snap(strokeWidth));
  const inset = projection.snap((width - pixel) / 2 - pixel / 4);
  const corners: number[] = [];
  for (let i = 0; i < columns.length; i += 3) {
    const a = columns[i] - inset;
    corners.push(a, columns[i + 1] - strokeWidth / 2, a + width, columns[i + 2] + strokeWidth / 2);
  }
  return [
    { kind: 'path', path, stroke, strokeWidth, dash, opacity },
    projection.boxes(corners, { fill: stroke, opacity }),
    { kind: 'markers', shape: 'circle', points: dots, fill: stroke, opacity },
  ];
}

/** Beyond this many points in no order, a spline is searched as straight segments. */
const MAX_CURVED = 300;

/** The segments that may pass within `radius` px of a pixel's x, by their first positions. */
export function segmentsNear({ x, sorted }: Points, frame: Frame, pixel: Point, radius = 0): number[] {
  const unit = unplace(frame.x, frame.projection.invert(pixel).x);
  const room =
    sorted || x.length <= MAX_CURVED || !frame.projection.grid ? Infinity : radius / Math.abs(frame.x.scale);
  const from = sorted ? Math.max(0, lowerBound(x, unit) - 3) : 0;
  const found: number[] = [];
  for (let i = from; i < Math.min(x.length - 1, from + (sorted ? 5 : 20_000)); i++) {
    if (Math.min(x[i], x[i + 1]) - room <= unit && unit <= Math.max(x[i], x[i + 1]) + room) found.push(i);
  }
  return found;
}

/** A segment of a track's line as corners on screen. */
export function inkOf(track: Track, frame: Frame, position: number): Point[] {
  const { curve = 'linear' } = track.series.spec;
  const isStraight = !track.sorted && track.x.length > MAX_CURVED && curve !== 'step';
  return segmentCorners(track.outline ?? track, frame, isStraight ? 'linear' : curve, position).map(
    ({ x, y }) => frame.projection.point(x, y),
  );
}

export function pickLine(track: Track, frame: Frame, pixel: Point, reach: number): Pick | undefined {
  const { outline } = track;
  const half = Math.max(4, (track.series.spec.strokeWidth ?? 0) / 2);
  let best = pickPoint(track, frame, pixel, reach);
  const toward = (position: number): number => {
    const { x, y } = locate(track, frame, position);
    return Math.hypot(x - pixel.x, y - pixel.y);
  };
  for (const i of segmentsNear(outline ?? track, frame, pixel, half + reach)) {
    const corners = inkOf(track, frame, i);
    let gap = Infinity;
    for (let at = 1; at < corners.length; at++)
      gap = Math.min(gap, distanceToSegment(pixel, corners[at - 1], corners[at]));
    const distance = ON_INK + Math.max(-0.5, gap - half);
    // A vertex in reach is a better answer than the segment that leads to it.
    if (distance <= ON_INK + reach && (!best || (distance < best.distance && distance < ON_INK))) {
      const [from, next] = [i, i + 1].map((at) => (outline ? nearestIndex(track.x, outline.x[at]) : at));
      best = { position: toward(from) <= toward(next) ? from : next, distance };
    }
  }
  return best;
}

export const lineMark: Mark = {
  space: 'plane',
  measures: ['y'],
  swatch: 'line',
  merge: ['mean'],
  connected: true,
  margin: (track) => markerSize(track) / 2,
  draw: (track, frame) => [...drawLine(track, frame), ...drawMarkers(track, frame)],
  pick: pickLine,
  emphasize: emphasizeMarker,
};
