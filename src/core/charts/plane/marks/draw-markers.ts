import { onDemand } from '../../../base/on-demand.js';
import type { Shape } from '../../../visual/scene/scene.js';
import type { Frame, Track } from './mark.js';
import { markerSize } from './markers.js';

/** A scatter series supplies it; a line loads it if it has markers. */
export const markerCode = onDemand(() => import('./marker-shapes.js'));

export function drawMarkers(track: Track, frame: Frame): Shape[] {
  const hasAny = markerSize(track) || track.series.styleAt;
  return (hasAny && frame.context.need(markerCode)?.markerShapes(track, frame)) || [];
}
