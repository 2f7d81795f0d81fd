import { lerp, type Point } from '../../core/base/geometry.js';
import { scaleAt, shortWay, zoomAt } from '../../core/charts/map/mercator.js';
import { createElement } from '../chrome/dom.js';
import { inAnyCopy, type Adapter, type LibraryMap, type Listen } from './adapter.js';

export interface Leaflet extends LibraryMap {
  options: { crs: { wrapLng?: number[] } };
  getPane(name: string): HTMLElement;
  getSize(): Point;
  getZoomScale(to: number, from: number): number;
  getScaleZoom(scale: number, from: number): number;
  project(place: unknown, zoom?: number): Point;
  unproject(point: number[], zoom: number): unknown;
  getPixelOrigin(): Point;
  containerPointToLayerPoint(point: number[]): Point;
  setView(center: unknown, zoom: number): unknown;
  whenReady(listener: () => void): unknown;
}

/** In px at zoom 0: so wide that a world which does not repeat never meets itself. */
const FLAT_WORLD = 2 ** 24;

export function adaptLeaflet(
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
  let hasView = false;
  map.whenReady(() => (hasView = true));
  listen('load', redraw);

  // The world is the map's own plane, whatever its CRS, so that icons merge by their distance on screen.
  const [west, east] = map.options.crs.wrapLng?.map((lon) => map.project([0, lon], 0).x) ?? [0, 0];
  const isFlat = !(east - west >= 1);
  const side = isFlat ? FLAT_WORLD : east - west;
  const pointOf = (lat: number, lon: number): Point => {
    const { x, y } = map.project([lat, lon], 0);
    return { x: x / side, y: y / side };
  };
  const scaleOf = (zoom: number): number => side * map.getZoomScale(zoom, 0);
  return {
    world: { pointOf, isFlat },
    look(plot) {
      if (!hasView) return undefined;
      const corner = map.containerPointToLayerPoint([0, 0]);
      const origin = map.getPixelOrigin();
      const size = map.getSize();
      const scale = scaleOf(map.getZoom());
      const { lat, lng } = map.getCenter();
      Object.assign(overlay.style, { left: `${corner.x}px`, top: `${corner.y}px` });
      const done = growth === 1 ? 1 : new DOMMatrix(getComputedStyle(probe).transform).a;
      const animated = (final: number, length: number, moved: number): number =>
        lerp((final - length / 2) / growth + length / 2 + moved, final, done);
      const pixelOf = (x: number, y: number): Point => ({
        x: animated(x * scale - origin.x - corner.x, size.x, shift.x),
        y: animated(y * scale - origin.y - corner.y, size.y, shift.y),
      });
      return {
        plot,
        zoom: zoomAt(scale),
        pixelOf: isFlat ? pixelOf : inAnyCopy(pixelOf, pointOf(lat, lng).x, plot),
      };
    },
    maxZoom: () => zoomAt(scaleOf(Math.min(22, map.getMaxZoom()))),
    visit({ x, y, zoom }) {
      const middle = isFlat ? 0 : west / side + 0.5;
      const center = map.unproject([(middle + shortWay(x - middle)) * side, y * side], 0);
      map.setView(center, Math.floor(map.getScaleZoom(scaleAt(zoom) / side, 0) + 1e-9));
    },
  };
}
