import type { Context } from '../../base/context.js';
import type { Rect } from '../../base/geometry.js';
import { worldBox } from './figure.js';
import { Bounds } from './fit.js';
import { graticule } from './graticule.js';
import type { Layer, PlacedLayer } from './layer.js';
import { Viewport, worldX, worldY, type LatLon, type MapPosition } from './mercator.js';

export const PROJECTIONS = ['mercator', 'equal-earth', 'albers-usa', 'conic', 'globe', 'flat'] as const;
export type ProjectionName = (typeof PROJECTIONS)[number];

/** Something to be kept in view. */
export type Target = Pick<Layer, 'addTo'>;

export interface FitRequest {
  area: Rect;
  padding: number;
  maxZoom: number;
  /** The place that must lie in the middle. */
  center?: LatLon;
}

/** What differs from one projection to another. */
export interface Mapping {
  viewAt(position: MapPosition, plot: Rect): Viewport;
  /** The closest view that shows all the targets. */
  fit(targets: Target[], request: FitRequest): MapPosition;
  /** What lies under the layers: the world's edge, and a graticule if it is wanted. */
  backdrop(view: Viewport, hasGraticule: boolean, isLabelled: boolean, context: Context): PlacedLayer;
}

export function boundsOf(targets: Target[], bounds = new Bounds()): Bounds {
  for (const target of targets) target.addTo?.(bounds);
  return bounds;
}

export const mercatorMapping: Mapping = {
  viewAt: (position, plot) => new Viewport(position, plot),
  fit(targets, { area, padding, maxZoom, center }) {
    const bounds = boundsOf(targets);
    if (!center) return bounds.fit(area, padding, maxZoom);
    const middle = { x: worldX(center.lon), y: worldY(center.lat) };
    return { ...center, zoom: bounds.zoomAbout(middle, area, padding, maxZoom) };
  },
  backdrop: (view, hasGraticule, isLabelled, context) =>
    hasGraticule ? graticule(view, worldBox(view), isLabelled, context) : { shapes: () => [] },
};
