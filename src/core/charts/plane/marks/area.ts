import type { Point } from '../../../base/geometry.js';
import { cached } from '../../../base/cache.js';
import { nearestIndex } from '../../../base/numbers/arrays.js';
import { Path } from '../../../visual/scene/path.js';
import type { Shape } from '../../../visual/scene/scene.js';
import { drawCurve } from './curves.js';
import { baseAt, inView, isDense } from './frame.js';
import { drawLine, lineMark, pickLine, segmentsNear } from './line.js';
import {
  ON_INK,
  place,
  unplace,
  type Curve,
  type CurvePen,
  type Frame,
  type Mark,
  type Pick,
  type Points,
  type Track,
} from './mark.js';
import { drawMarkers } from './draw-markers.js';
import { emphasizeMarker } from './markers.js';
import { rangeParts, settleFloor } from './range.js';
import { heightAt, segmentCorners } from './segment.js';
import { eachSpan } from './spans.js';
import { CURVE_REACH, stretches } from './trace.js';

function outlineEvery(points: Points, frame: Frame, curve: Curve, pen: CurvePen): void {
  for (const [from, to] of stretches(points, inView(points, frame, 0, CURVE_REACH))) {
    const top: number[] = [];
    const floor: number[] = [];
    for (let i = from; i < to; i++) {
      const a = place(frame.x, points.x[i]);
      top.push(a, place(frame.y, points.y[i]));
      floor.push(a, baseAt(points, frame, i));
    }
    drawCurve(pen, curve, points.sorted, top, floor);
  }
}

/** A box for each pixel column that holds points; the stretches between such columns go to the pen. */
function outlineColumns(points: Points, frame: Frame, curve: Curve, pen: CurvePen): number[] {
  const pixel = 1 / frame.context.pixelRatio;
  const corners: number[] = [];
  let lastEdge = NaN;
  eachSpan(points, inView(points, frame, 0, 1), frame, (edge, low, high, from) => {
    corners.push(edge, low, edge + pixel, high);
    if (Math.abs(edge - lastEdge) > pixel * 1.5 && !isNaN(points.y[from - 1] + points.y[from])) {
      const [start, end] = edge > lastEdge ? [lastEdge + pixel, edge] : [lastEdge, edge + pixel];
      const top = [start, place(frame.y, points.y[from - 1]), end, place(frame.y, points.y[from])];
      const floor = [start, baseAt(points, frame, from - 1), end, baseAt(points, frame, from)];
      drawCurve(pen, curve, true, top, floor);
    }
    lastEdge = edge;
  });
  return corners;
}

function drawFill(track: Track, frame: Frame): Shape[] {
  const { spec, color } = track.series;
  const { fill = color, curve = 'linear' } = spec;
  // Stacked areas hide nothing and can be strong; others must let what is behind them show.
  const opacity = spec.opacity ?? (spec.fill ? 1 : track.stack ? 0.85 : 0.25);
  const points = track.outline ?? track;
  const path = new Path();
  const pen = frame.projection.pen(path);
  let corners: number[] = [];
  if (isDense(points, frame)) corners = outlineColumns(points, frame, curve, pen);
  else outlineEvery(points, frame, curve, pen);
  return [{ kind: 'path', path, fill, opacity }, frame.projection.boxes(corners, { fill, opacity })];
}

/** The line along an edge, with its markers. */
function drawEdge(track: Track, frame: Frame, width?: number, opacity?: number): Shape[] {
  const { series } = track;
  const spec = { ...series.spec, opacity, strokeWidth: series.spec.strokeWidth ?? width };
  return [...drawLine({ ...track, series: { ...series, spec } }, frame), ...drawMarkers(track, frame)];
}

function pickInside(track: Track, frame: Frame, pixel: Point): Pick | undefined {
  const { fill, curve = 'linear' } = track.series.spec;
  if (!track.sorted || fill === 'none') return undefined;
  const points = track.outline ?? track;
  const { x: a, y: b } = frame.projection.invert(pixel);
  const from = segmentsNear(points, frame, pixel).find((i) => {
    const [top, floor] = [undefined, (at: number) => baseAt(points, frame, at)].map((bAt) =>
      heightAt(segmentCorners(points, frame, curve, i, bAt), a),
    );
    return (b - top) * (b - floor) <= 0;
  });
  if (from === undefined) return undefined;
  const position = nearestIndex(track.x, curve === 'step' ? points.x[from] : unplace(frame.x, a));
  return { position, distance: ON_INK };
}

export const areaMark: Mark = {
  ...lineMark,
  swatch: 'box',
  grounded: true,
  settle: settleFloor,
  draw: (track, frame) => [...drawFill(track, frame), ...drawEdge(track, frame, track.stack && 1)],
  pick(track, frame, pixel, reach) {
    const onEdge = pickLine(track, frame, pixel, reach);
    return onEdge && onEdge.distance <= ON_INK ? onEdge : (pickInside(track, frame, pixel) ?? onEdge);
  },
};

const otherEdges = new WeakMap<Track, Track>();

/** A band's two edges, each as a track of its own. */
const edgesOf = (track: Track): Track[] => [
  track,
  cached(otherEdges, track, () => {
    const { y, base, outline } = track;
    return { ...track, y: base!, base: y, outline: outline && { ...outline, y: outline.base! } };
  }),
];

/** On a round plane, markers go by a track's points as pixels, which are those of y alone. */
const frameFor = (frame: Frame, edge: number): Frame => (edge ? { ...frame, flat: undefined } : frame);

export const bandMark: Mark = {
  ...areaMark,
  ...rangeParts,
  draw(track, frame) {
    const { stroke, strokeWidth } = track.series.spec;
    // Faint edges leave the eye to the line that a band mostly goes with, yet show a band of no width.
    const opacity = (stroke ?? strokeWidth) === undefined ? 0.45 : undefined;
    const edges = edgesOf(track).flatMap((edge, at) => drawEdge(edge, frameFor(frame, at), 1, opacity));
    return [...drawFill(track, frame), ...edges];
  },
  pick(track, frame, pixel, reach) {
    const [one, other] = edgesOf(track).map((edge) => areaMark.pick(edge, frame, pixel, reach));
    return !one || (other && other.distance < one.distance) ? other : one;
  },
  emphasize: (track, frame, position, color) =>
    edgesOf(track).flatMap((edge) => emphasizeMarker(edge, frame, position, color)),
};
