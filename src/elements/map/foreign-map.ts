import { lerp, type Point } from '../../core/base/geometry.js';
import type { LatLon, MapPosition } from '../../core/charts/map/mercator.js';
import { expected } from '../../core/tags/parsers.js';
import type { Parser } from '../../core/tags/tag.js';
import { createElement } from '../chrome/dom.js';

/** A map of Leaflet or MapLibre GL. */
export interface ForeignMap {
  getContainer(): HTMLElement;
  getZoom(): number;
}

interface Shared extends ForeignMap {
  getCenter(): { lat: number; lng: number };
  getMaxZoom(): number;
  on(type: string, listener: (event: never) => void): unknown;
  off(type: string, listener: (event: never) => void): unknown;
}

interface Leaflet extends Shared {
  getPane(name: string): HTMLElement;
  getSize(): Point;
  getZoomScale(to: number, from: number): number;
  project(place: unknown, zoom?: number): Point;
  getPixelOrigin(): Point;
  containerPointToLayerPoint(point: number[]): Point;
  setView(center: number[], zoom: number): unknown;
}

interface MapLibre extends Shared {
  getCanvas(): HTMLElement;
  project(place: number[]): Point;
  unproject(point: Point): { lat: number; lng: number };
  getPitch(): number;
  getProjection?(): { type: unknown } | undefined;
  easeTo(view: object): unknown;
}

export const foreignMap: Parser<ForeignMap> = (given) =>
  (given as Shared).getContainer && (given as Leaflet).project
    ? (given as ForeignMap)
    : expected('a Leaflet or MapLibre GL map, set as a property');

/** Another library's map, in our terms. */
export interface Adapter {
  /** Gives the view of this moment: its zoom and longitude, and the pixel of any place in the container. */
  look(): { zoom: number; lon: number; project(place: LatLon): Point };
  maxZoom(): number;
  visit(position: MapPosition): void;
}

type Listen = (type: string, listener: (event: never) => void) => void;

function adaptLeaflet(
  map: Leaflet,
  overlay: HTMLElement,
  listen: Listen,
  redraw: () => void,
  signal: AbortSignal,
): Adapter {
  // While Leaflet animates a zoom it reports the final view, and CSS moves its layers. An element that the
  // same CSS moves tells how far they have come.
  const probe = createElement('div', 'leaflet-zoom-animated');
  map.getPane('markerPane').append(overlay, probe);
  signal.onabort = (): void => probe.remove();
  let growth = 1;
  let shift = { x: 0, y: 0 };
  const follow = (): void => {
    if (growth === 1 || signal.aborted) return;
    redraw();
    requestAnimationFrame(follow);
  };
  listen('zoomanim', ({ center, zoom }: { center: unknown; zoom: number }) => {
    const [before, after] = [map.project(map.getCenter()), map.project(center)];
    if (growth === 1) requestAnimationFrame(follow);
    growth = map.getZoomScale(zoom, map.getZoom());
    shift = { x: after.x - before.x, y: after.y - before.y };
    probe.style.transition = 'none';
    probe.style.transform = 'scale(0)';
    probe.getBoundingClientRect();
    probe.style.transition = '';
    probe.style.transform = 'scale(1)';
  });
  listen('zoomend', () => {
    growth = 1;
    redraw();
  });
  // A pane has no size of its own to fill.
  const resize = (): void => {
    const { clientWidth, clientHeight } = map.getContainer();
    Object.assign(overlay.style, { width: `${clientWidth}px`, height: `${clientHeight}px` });
  };
  resize();
  listen('resize viewreset', resize);
  listen('move zoom resize viewreset', redraw);
  return {
    look() {
      const corner = map.containerPointToLayerPoint([0, 0]);
      const origin = map.getPixelOrigin();
      const size = map.getSize();
      Object.assign(overlay.style, { left: `${corner.x}px`, top: `${corner.y}px` });
      const done = growth === 1 ? 1 : new DOMMatrix(getComputedStyle(probe).transform).a;
      const animated = (final: number, length: number, moved: number): number =>
        lerp((final - length / 2) / growth + length / 2 + moved, final, done);
      return {
        zoom: map.getZoom(),
        lon: map.getCenter().lng,
        project({ lat, lon }) {
          const { x, y } = map.project([lat, lon]);
          return {
            x: animated(x - origin.x - corner.x, size.x, shift.x),
            y: animated(y - origin.y - corner.y, size.y, shift.y),
          };
        },
      };
    },
    maxZoom: () => Math.min(22, map.getMaxZoom()),
    visit: ({ lat, lon, zoom }) => map.setView([lat, lon], Math.floor(zoom)),
  };
}

function adaptMapLibre(map: MapLibre, overlay: HTMLElement, listen: Listen, redraw: () => void): Adapter {
  map.getCanvas().after(overlay);
  Object.assign(overlay.style, { inset: 0, height: '100%' });
  listen('move', redraw);
  listen('projectiontransition', redraw);
  // Its world is 512 px round at zoom 0, so its zooms are one less than ours.
  return {
    look() {
      const hidesPlaces = map.getPitch() > 0 || (map.getProjection?.()?.type ?? 'mercator') !== 'mercator';
      const zoom = map.getZoom() + 1;
      return {
        zoom,
        lon: map.getCenter().lng,
        project({ lat, lon }) {
          const pixel = map.project([lon, lat]);
          const seen = hidesPlaces && map.unproject(pixel);
          // A place behind the camera, or the globe, has a pixel at which some other place shows.
          const isHidden =
            seen &&
            Math.hypot(seen.lat - lat, Math.sin(((seen.lng - lon) * Math.PI) / 360) * 115) > 30 / 2 ** zoom;
          return isHidden ? { x: NaN, y: NaN } : pixel;
        },
      };
    },
    maxZoom: () => map.getMaxZoom() + 1,
    visit: ({ lat, lon, zoom }) => map.easeTo({ center: [lon, lat], zoom: zoom - 1 }),
  };
}

/** Puts an overlay into a map, and until the signal tells when that moves or is destroyed. */
export function adapt(
  map: ForeignMap,
  overlay: HTMLElement,
  redraw: () => void,
  destroyed: () => void,
  signal: AbortSignal,
): Adapter {
  const listen: Listen = (type, listener) => {
    (map as Shared).on(type, listener);
    signal.addEventListener('abort', () => (map as Shared).off(type, listener));
  };
  for (const type of ['unload', 'remove']) listen(type, destroyed);
  return 'getPane' in map
    ? adaptLeaflet(map as Leaflet, overlay, listen, redraw, signal)
    : adaptMapLibre(map as MapLibre, overlay, listen, redraw);
}
