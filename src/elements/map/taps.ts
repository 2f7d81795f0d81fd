import { Placement } from '../../controllers/support/placement.js';
import { lazy } from '../../core/base/cache.js';
import type { MapFigure } from '../../core/charts/map/figure.js';
import { MAX_FIT_ZOOM } from '../../core/charts/map/fit.js';
import type { Projection, WorldPosition } from '../../core/charts/map/mercator.js';
import { clamp, type Point } from '../../core/base/geometry.js';
import type { ChartHost } from '../hosts/chart-host.js';
import type { LayerTag } from '../../core/tags/map/layer.js';

export interface ClusterHost extends ChartHost {
  readonly figure: MapFigure<Projection>;
  readonly maxZoom: number;
  /** Closes every cluster that is spread out, and tells whether there was one. */
  fold(): boolean;
  /** Goes to a position, for the reader. */
  enter(position: WorldPosition): void;
}

const TAP_SLOP = 5;
const PADDING = 48;
/** What lies over the icons and has keys of its own: our table, and the other libraries' popups. */
const PANELS = '.data,.leaflet-popup,.maplibregl-popup';
const CONTROLS = `${PANELS},button,a,.leaflet-control,.leaflet-marker-icon,.maplibregl-ctrl,.maplibregl-marker`;

/** Whether an event comes from such an element inside `target`. */
function comesFrom(event: Event, selector: string, target: Element): boolean {
  const path = event.composedPath() as Element[];
  return path.slice(0, Math.max(0, path.indexOf(target))).some((node) => node.matches?.(selector));
}

/** Makes Escape close what a tap has spread out. Call the result with each tap. */
function foldOnEscape(host: ClusterHost, target: HTMLElement): (tap: Event) => void {
  let tapped: EventTarget[] = [];
  let page: Document | undefined;
  const stop = (): void => page?.removeEventListener('keydown', escape, true);
  const escape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || comesFrom(event, PANELS, target)) return;
    // A tap on a map that takes no focus leaves it with something round the map, such as a dialog.
    const path = event.composedPath();
    if (!path.includes(target) && !tapped.includes(path[0])) return;
    stop();
    if (!host.fold()) return;
    // It is used up, and closes no dialog.
    event.preventDefault();
    host.pipeline.invalidateLayout();
  };
  const start = (): void => (page = host.ownerDocument).addEventListener('keydown', escape, true);
  host.addController({ hostConnected: () => page && start(), hostDisconnected: stop });
  return (tap) => {
    tapped = tap.composedPath();
    start();
  };
}

function open(host: ClusterHost, pixel: Point): boolean {
  const { figure, maxZoom } = host;
  const cluster = figure.clusterAt(pixel);
  const { zoom } = figure.view;
  const hit = figure.hitTest(pixel, 0);
  // A tap on an icon may be meant for one of the fan, which then stays open.
  const isOnIcon = !!(hit?.element as LayerTag | undefined)?.fold;
  // The first behavior gives the plot this role. Without one, a tap moves no icon.
  const isInteractive = !!host.renderRoot.querySelector('[role=application]');
  if (isOnIcon ? isInteractive && figure.uncover(hit!) : host.fold()) host.pipeline.invalidateLayout();
  if (!cluster) return false;
  if (zoom < maxZoom && cluster.partsAt(maxZoom)) {
    let deepest = Math.max(MAX_FIT_ZOOM, zoom + 2);
    while (deepest < maxZoom && !cluster.partsAt(deepest)) deepest++;
    const fit = cluster.bounds.fitInWorld((figure.panelAt?.() ?? figure).plot, PADDING, deepest);
    host.enter({ ...fit, zoom: clamp(fit.zoom, zoom + 1, maxZoom) });
  } else {
    cluster.fanOut();
    host.pipeline.invalidateLayout();
  }
  return true;
}

/** Opens the clusters that a reader taps on `target`. Such a tap is marked as used, so that it selects nothing. */
export function listenForTaps(host: ClusterHost, target: HTMLElement, signal?: AbortSignal): void {
  const options = { capture: true, signal };
  let press: PointerEvent | undefined;
  /** Whether the last two taps opened a cluster, the latest first. */
  let opened = [false];
  const placement = lazy(() => {
    const made = new Placement(host);
    host.pipeline.picture.element.append(...made.pins);
    return made;
  });
  const pixelOf = ({ clientX: x, clientY: y }: MouseEvent): Point => placement().fromViewport({ x, y });
  const isOnMap = (event: Event): boolean => !comesFrom(event, CONTROLS, target);
  const awaitEscape = foldOnEscape(host, target);
  const listen = (type: string, listener: (event: PointerEvent) => unknown): void =>
    target.addEventListener(type, listener as EventListener, options);

  listen('pointerdown', (event) => {
    opened = [false, opened[0]];
    press = event.isPrimary && !event.button && isOnMap(event) ? event : undefined;
  });
  listen('pointermove', (event) => {
    if (press && Math.hypot(event.x - press.x, event.y - press.y) >= TAP_SLOP) press = undefined;
    const isOver = !event.buttons && isOnMap(event) && !!host.figure.clusterAt(pixelOf(event));
    host.pipeline.picture.element.classList.toggle('on-cluster', isOver);
  });
  listen('pointerup', (event) => {
    opened[0] = !!press && open(host, pixelOf(event));
    if (press) awaitEscape(event);
    press = undefined;
    if (opened[0]) event.preventDefault();
  });
  listen('click', (event) => opened[0] && event.preventDefault());
  // Two quick taps on counts are no wish to reset the view.
  listen('dblclick', (event) => opened.includes(true) && event.preventDefault());
}
