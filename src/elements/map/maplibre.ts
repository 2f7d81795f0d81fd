import { clamp, RADIANS, type Point } from '../../core/base/geometry.js';
import { latLonAt, worldX, worldY } from '../../core/charts/map/mercator.js';
import { inAnyCopy, type Adapter, type LibraryMap, type Listen } from './adapter.js';

interface LngLat {
  lat: number;
  lng: number;
}

export interface MapLibre extends LibraryMap {
  /** The camera, which knows nothing of terrain. */
  transform?: {
    locationToScreenPoint?(place: LngLat): Point;
    screenPointToLocation(pixel: Point): LngLat;
  };
  getCanvas(): HTMLElement;
  project(place: LngLat): Point;
  unproject(pixel: Point): LngLat;
  getPitch(): number;
  getProjection?(): { type?: unknown } | undefined;
  getTerrain?(): unknown;
  easeTo(view: object): unknown;
}

/** A globe shows the poles. This many world units past Mercator's edge is within a metre of them. */
const POLAR_REACH = 2.2;

function isGlobe(map: MapLibre): boolean {
  try {
    return (map.getProjection?.()?.type ?? 'mercator') !== 'mercator';
  } catch {
    // It throws until the map has a style.
    return false;
  }
}

export function adaptMapLibre(
  map: MapLibre,
  overlay: HTMLElement,
  listen: Listen,
  redraw: () => void,
): Adapter {
  map.getCanvas().after(overlay);
  Object.assign(overlay.style, { inset: 0, height: '100%' });
  for (const type of ['move', 'projectiontransition', 'style.load', 'terrain']) listen(type, redraw);
  // Heights arrive with their tiles.
  listen('idle', () => map.getTerrain?.() && redraw());

  /** What shows at a place's pixel. Over terrain, `unproject` would wait for the GPU, so that is left aside. */
  const seenAt = (place: LngLat, pixel: Point): LngLat => {
    if (!map.getTerrain?.()) return map.unproject(pixel);
    const camera = map.transform;
    return camera?.locationToScreenPoint
      ? camera.screenPointToLocation(camera.locationToScreenPoint(place))
      : place;
  };
  // Its world is 512 px round at zoom 0, so its zooms are one less than ours.
  return {
    world: { pointOf: (lat, lon) => ({ x: worldX(lon), y: worldY(lat, POLAR_REACH) }) },
    look(plot) {
      const hasPoles = isGlobe(map);
      const hidesPlaces = hasPoles || map.getPitch() > 0;
      const zoom = map.getZoom() + 1;
      const pixelOf = (x: number, y: number): Point => {
        const place = { lat: latLonAt(x, hasPoles ? y : clamp(y, 0, 1)).lat, lng: (x - 0.5) * 360 };
        const pixel = map.project(place);
        if (!hidesPlaces) return pixel;
        // A place behind the camera, or the globe, has a pixel at which some other place shows.
        const { lat, lng } = seenAt(place, pixel);
        const across = Math.sin(((lng - place.lng) * RADIANS) / 2) * 115 * Math.cos(lat * RADIANS);
        return Math.hypot(lat - place.lat, across) > 30 / 2 ** zoom ? { x: NaN, y: NaN } : pixel;
      };
      return { plot, zoom, pixelOf: inAnyCopy(pixelOf, worldX(map.getCenter().lng), plot) };
    },
    maxZoom: () => map.getMaxZoom() + 1,
    visit: ({ x, y, zoom }) => map.easeTo({ center: latLonAt(x, y), zoom: zoom - 1 }),
  };
}
