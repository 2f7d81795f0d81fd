import type { MapFigure } from '../../core/charts/map/figure.js';
import { MAX_FIT_ZOOM } from '../../core/charts/map/fit.js';
import type { MapPosition, Projection } from '../../core/charts/map/mercator.js';
import { clamp, type Point } from '../../core/base/geometry.js';
import type { ChartHost } from '../hosts/chart-host.js';
import type { LayerTag } from '../../core/tags/map/layer.js';

export interface ClusterHost extends ChartHost {
  readonly figure: MapFigure<Projection>;
  readonly maxZoom: number;
  /** Closes every cluster that is spread out, and tells whether there was one. */
  fold(): boolean;
  /** Goes to a position, for the reader. */
  visit(position: MapPosition): void;
}

const TAP_SLOP = 5;
const PADDING = 48;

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
    const fit = cluster.bounds.fit(figure.plot, PADDING, Math.max(MAX_FIT_ZOOM, zoom + 2));
    host.visit({ ...fit, zoom: clamp(fit.zoom, zoom + 1, maxZoom) });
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
  const pixelOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top, width } = host.getBoundingClientRect();
    const scale = width / host.offsetWidth;
    return { x: (clientX - left) / scale, y: (clientY - top) / scale };
  };
  const isOnMap = (event: Event): boolean => !(event.composedPath()[0] as Element).closest?.('button,a');
  const listen = (type: string, listener: (event: PointerEvent) => unknown): void =>
    target.addEventListener(type, listener as EventListener, options);

  listen('pointerdown', (event) => {
    opened = [false, opened[0]];
    press = event.isPrimary && !event.button && isOnMap(event) ? event : undefined;
  });
  listen('pointermove', (event) => {
    if (press && Math.hypot(event.x - press.x, event.y - press.y) >= TAP_SLOP) press = undefined;
    const isOver = !event.buttons && !!host.figure.clusterAt(pixelOf(event));
    host.pipeline.picture.element.classList.toggle('on-cluster', isOver);
  });
  listen('pointerup', (event) => {
    opened[0] = !!press && open(host, pixelOf(event));
    press = undefined;
    if (opened[0]) event.preventDefault();
  });
  listen('click', (event) => opened[0] && event.preventDefault());
  // Two quick taps on counts are no wish to reset the view.
  listen('dblclick', (event) => opened.includes(true) && event.preventDefault());
  listen('keydown', (event) => {
    if ((event as Event as KeyboardEvent).key === 'Escape' && host.fold()) host.pipeline.invalidateLayout();
  });
}
