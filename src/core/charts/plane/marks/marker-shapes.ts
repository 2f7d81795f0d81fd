import { clamp, type Pair } from '../../../base/geometry.js';
import { drawRaster } from '../../../visual/scene/raster.js';
import type { MarkersShape, Shape } from '../../../visual/scene/scene.js';
import { isImageShape, SYMBOLS } from '../../../visual/scene/symbols.js';
import { inView, locate } from './frame.js';
import type { Frame, Track } from './mark.js';
import { BUBBLE_SIZE, markerSize, stampAt } from './markers.js';
import { pointsNear } from './nearby.js';
import { stampAlike, stampEach } from './stamp.js';

// Up to here a canvas draws markers one by one in a few milliseconds.
const MAX_DRAWN_SINGLY = 4000;

export function markerShapes(track: Track, frame: Frame): Shape[] {
  const { series, sizes, x, y } = track;
  const { spec } = series;
  const size = markerSize(track);
  if ((!size && !series.styleAt) || spec.pointShape === 'none') return [];
  if (frame.flat) {
    const [{ x, y }, flat] = frame.flat();
    return markerShapes({ ...track, x, y, sorted: false }, flat);
  }
  const range = inView(track, frame, size / 2);
  const crowding = spec.kind.connected
    ? 1
    : clamp(1.9 - 0.33 * Math.log10(track.series.dataset.weights ? 1e6 : x.length), 0.3, 1);
  const opacity = spec.opacity ?? Math.min(crowding, sizes ? 0.7 : 1);
  const shape = spec.pointShape ?? 'circle';
  const crowded = range[1] - range[0] > MAX_DRAWN_SINGLY;

  if (crowded && SYMBOLS.has(shape) && spec.fill !== 'none') {
    const largest = spec.pointStyle ? Math.max(size, BUBBLE_SIZE) : size;
    const near = series.dataset.weights ? undefined : pointsNear(track, frame, largest + 2);
    const shown: [Track, Frame, Pair] = near
      ? [{ ...track, x: near.x, y: near.y }, frame, [0, near.x.length]]
      : [track, frame, range];
    if (!sizes && !series.styleAt)
      return [drawRaster((memory) => stampAlike(...shown, stampAt(track, 0)!, opacity, memory))];
    return [stampEach(...shown, (at) => stampAt(track, near?.positions[at] ?? at, size), largest, opacity)];
  }

  const stroke = (spec.kind.connected ? undefined : spec.stroke) ?? (sizes && frame.context.theme.background);
  const strokeWidth = (spec.kind.connected ? undefined : spec.strokeWidth) ?? 1;
  const positions: number[] = [];
  const taken = new Set<number>();
  const [xRoom, yRoom] = [frame.x, frame.y].map(({ scale }) => Math.max(size, BUBBLE_SIZE) / Math.abs(scale));
  const within = (unit: number, [min, max]: number[], room: number): boolean =>
    unit >= min - room && unit <= max + room;
  for (let i = range[1] - 1; i >= range[0]; i--) {
    if (!within(x[i], frame.x.range, xRoom) || !within(y[i], frame.y.range, yRoom)) continue;
    if (crowded && !sizes) {
      const pixel = locate(track, frame, i);
      if (taken.size === taken.add(Math.round(pixel.y) * 65536 + Math.round(pixel.x)).size) continue;
    }
    positions.push(i);
  }
  positions.reverse();
  // Large bubbles go first, so that they bury no small ones.
  if (sizes) positions.sort((a, b) => (sizes.values[b] || 0) - (sizes.values[a] || 0));

  const shapes: MarkersShape[] = [];
  for (const position of positions) {
    const stamp = stampAt(track, position, size);
    if (!stamp || (isImageShape(stamp.shape) && !frame.context.image(stamp.shape))) continue;
    let last = shapes.at(-1);
    if (last?.fill !== stamp.color || last.shape !== stamp.shape) {
      last = {
        kind: 'markers',
        shape: stamp.shape,
        points: [],
        fill: stamp.color,
        stroke,
        strokeWidth,
        opacity,
      };
      shapes.push(last);
    }
    const pixel = locate(track, frame, position);
    last.points.push(pixel.x, pixel.y, stamp.size);
  }
  return shapes;
}
