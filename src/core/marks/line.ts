import { clamp, distanceToSegment, type Point } from '../geometry.js';
import { lowerBound } from '../numbers/arrays.js';
import { Path } from '../scene/path.js';
import type { Shape } from '../scene/scene.js';
import { drawCurve } from './curves.js';
import { inView, locate } from './frame.js';
import { ON_INK, place, unplace, type Frame, type Mark, type Pick, type Track } from './mark.js';
import { drawMarkers, emphasizeMarker, markerSize } from './markers.js';
import { pickPoint } from './nearest.js';
import { trace } from './trace.js';

/** Lines get finer as points crowd, so that detail is not lost in ink. */
function defaultWidth(track: Track, frame: Frame): number {
  const [from, to] = inView(track, frame);
  const length = (frame.x.range[1] - frame.x.range[0]) * Math.abs(frame.x.scale);
  return clamp(2.25 - (1.25 * (to - from)) / length, 1, 2);
}

export function drawLine(track: Track, frame: Frame): Shape[] {
  const { spec, color } = track.series;
  const { projection, context } = frame;
  const { stroke = color, strokeWidth = defaultWidth(track, frame), dash, opacity, curve = 'linear' } = spec;
  if (stroke === 'none' || !strokeWidth) return [];
  const { runs, columns } = trace(track.outline ?? track, frame);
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

/** The position whose segment spans a pixel's x, which is then `share` of the way to the next. */
export function segmentAt({ x }: Track, frame: Frame, pixel: Point): [position: number, share: number] {
  const unit = unplace(frame.x, frame.projection.invert(pixel).x);
  const position = Math.max(0, lowerBound(x, unit) - 1);
  return [position, (unit - x[position]) / (x[position + 1] - x[position])];
}

export function pickLine(track: Track, frame: Frame, pixel: Point, reach: number): Pick | undefined {
  let best = pickPoint(track, frame, pixel, reach);
  const [middle] = segmentAt(track, frame, pixel);
  const searchable = track.sorted;
  const to = Math.min(track.x.length - 1, searchable ? middle + 3 : 20_000);
  for (let i = searchable ? Math.max(0, middle - 2) : 0; i < to; i++) {
    const [from, next] = [locate(track, frame, i), locate(track, frame, i + 1)];
    const isStep = track.series.spec.curve === 'step';
    const corner = isStep
      ? frame.projection.point(place(frame.x, track.x[i + 1]), place(frame.y, track.y[i]))
      : from;
    const gap = Math.min(distanceToSegment(pixel, from, corner), distanceToSegment(pixel, corner, next));
    const distance = ON_INK + Math.max(-0.5, gap - 4);
    // A vertex in reach is a better answer than the segment that leads to it.
    if (distance <= ON_INK + reach && (!best || (distance < best.distance && distance < ON_INK))) {
      const toward = ({ x, y }: Point): number => Math.hypot(x - pixel.x, y - pixel.y);
      best = { position: toward(from) <= toward(next) ? i : i + 1, distance };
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
