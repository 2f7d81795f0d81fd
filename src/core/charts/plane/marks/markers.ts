import { clamp } from '../../../base/geometry.js';
import type { Shape } from '../../../visual/scene/scene.js';
import { locate, styleAt } from './frame.js';
import type { Frame, Track } from './mark.js';
import type { Stamp } from './stamp.js';

export const BUBBLE_SIZE = 40;

/** The diameter of a series' markers, or of its largest bubble; 0 for none. */
export function markerSize({ series, sizes, x }: Track): number {
  const { pointSize, pointShape, kind } = series.spec;
  if (pointSize !== undefined) return pointSize;
  if (sizes) return BUBBLE_SIZE;
  // The more points, the smaller each, so that a crowd keeps its shape. A server's cells are a crowd.
  if (!kind.connected)
    return clamp(Math.round(12 - 2 * Math.log10(series.dataset.weights ? 1e6 : x.length)), 2, 8);
  return pointShape || series.styleAt ? 7 : 0;
}

export function stampAt(track: Track, position: number, size = markerSize(track)): Stamp | undefined {
  const { series, sizes } = track;
  const { fill, pointShape = 'circle', kind } = series.spec;
  const style = styleAt(track, position);
  if (sizes)
    size =
      sizes.values[position] >= 0
        ? Math.max(3.5, size * Math.sqrt(sizes.values[position] / (sizes.max || 1)))
        : 0;
  size = style?.size ?? size;
  if (!(size > 0)) return undefined;
  const color = style?.color ?? (kind.connected ? undefined : fill) ?? series.color;
  return { size, color, shape: style?.shape ?? pointShape };
}

export function emphasizeMarker(track: Track, frame: Frame, position: number, color?: string): Shape[] {
  const { x, y } = locate(track, frame, position);
  const stamp = stampAt(track, position);
  const shape = stamp?.shape ?? 'circle';
  const size = Math.max(9, (stamp?.size ?? 0) + 3);
  const fill = color ?? (stamp && stamp.color !== 'none' ? stamp.color : track.series.color);
  const stroke = frame.context.theme.background;
  return [
    { kind: 'markers', shape: 'circle', points: [x, y, size + 9], fill, opacity: 0.25 },
    { kind: 'markers', shape, points: [x, y, size], fill, stroke, strokeWidth: 1.5 },
  ];
}
