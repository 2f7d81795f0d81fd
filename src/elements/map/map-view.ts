import { html, nothing } from 'lit';
import { lazy } from '../../core/base/cache.js';
import type { Context } from '../../core/base/context.js';
import type { Legend } from '../../core/visual/figure.js';
import { MapFigure, worldBox } from '../../core/charts/map/figure.js';
import { Bounds, MAX_FIT_ZOOM } from '../../core/charts/map/fit.js';
import { graticule } from '../../core/charts/map/graticule.js';
import type { Layer } from '../../core/charts/map/layer.js';
import {
  between,
  latLonAt,
  Viewport,
  worldX,
  worldY,
  type LatLon,
  type MapPosition,
} from '../../core/charts/map/mercator.js';
import { clamp, type Pair, type Point, type Rect } from '../../core/base/geometry.js';
import { defineWords } from '../../core/base/words.js';
import { attribute, observeAttribute, writeAttribute } from '../attributes/attribute.js';
import { ChartHost } from '../hosts/chart-host.js';
import { number } from '../attributes/parsers.js';
import type { Scope } from '../update/scope.js';
import { Memo } from '../data/memo.js';
import { gatherLayers } from './gather.js';
import type { LayerTag } from './map-layer.js';
import { checked, edges, place, zoomLevel } from './parsers.js';
import { mapStyles } from './styles.js';
import { listenForTaps } from './taps.js';

export interface MoveOptions {
  /** Glides there, unless the reader prefers reduced motion. */
  animate?: boolean;
}

const say = defineWords({ zoomIn: 'Zoom in', zoomOut: 'Zoom out' });

const GLIDE_TIME = 400;

const isSame = (a: MapPosition, b: MapPosition): boolean =>
  Math.abs(a.lat - b.lat) + Math.abs((a.lon - b.lon) % 360) + Math.abs(a.zoom - b.zoom) < 1e-11;

/**
 * A Web Mercator map of icons, shapes and tiles.
 *
 * @tag map-view
 * @csspart map-label - Each label on the map; an icon's or a shape's is also `point-label`.
 * @csspart cluster-label - A cluster's count.
 * @csspart attribution - The tile layers' credits.
 * @csspart zoom-button - Each zoom button; also `zoom-in` or `zoom-out`.
 * @fires {CustomEvent<{ view: MapPosition }>} chart-view-change - A reader has moved the map.
 */
export class MapView extends ChartHost<MapFigure> {
  static override styles = [ChartHost.styles, mapStyles];

  /** The least zoom. By default 0, or less where everything would not fit. */
  @attribute(zoomLevel) minZoom?: number;
  /** The greatest zoom. */
  @attribute(zoomLevel, 22) maxZoom!: number;
  /** What to fit in place of everything: the south, west, north and east edges in degrees. */
  @attribute(edges) bounds?: number[] | string;
  /** The px kept free round what the map fits. */
  @attribute(number(0), 16) padding!: number;

  /** @internal */
  readonly isMap = true;
  /** The controllers that let a reader zoom. @internal */
  readonly zoomers = new Set<{ options: { maxScale?: number } }>();

  #layers: Layer[] = [];
  #tags: LayerTag[] = [];
  readonly #fitted = new Memo<MapPosition>();
  /** What the attributes ask for; the rest of the home view is fitted. */
  #center?: LatLon;
  #zoom?: number;
  /** Where a reader or a program has gone since. Until then the map follows its data and its size. */
  #moved?: MapPosition;
  /** A cluster has taken the reader in, who then needs a way out. */
  #visited = false;
  #glide = 0;

  constructor() {
    super();
    listenForTaps(this, this);
  }

  /** The latitude and longitude in the middle. Without it the map fits everything. */
  get center(): Pair {
    const { lat, lon } = this.view;
    return [lat, lon];
  }

  @observeAttribute set center(given: Pair | LatLon | string | null | undefined) {
    const center = writeAttribute(this, 'center', given, place);
    this.#setHome((this.#center = center && checked(center)));
  }

  /** The world is 256 × 2^zoom px round. Without it the map fits everything. */
  get zoom(): number {
    return this.view.zoom;
  }

  @observeAttribute set zoom(given: number | string | null | undefined) {
    const zoom = (this.#zoom = writeAttribute(this, 'zoom', given, zoomLevel));
    this.#setHome(zoom === undefined ? zoom : { zoom });
  }

  /** The present centre and zoom. */
  get view(): MapPosition {
    return { ...this.figure.view.position };
  }

  /** @internal */
  get zoomed(): boolean {
    return !!this.#moved && !isSame(this.view, this.#home(this.figure.plot));
  }

  /** Goes to a centre and zoom. What is left out stays as it is. */
  setView(view: Partial<MapPosition>, { animate }: MoveOptions = {}): void {
    // Read only if needed, as the present view may take a fit of all the data.
    const from = lazy(() => this.view);
    const target = {
      ...checked([view.lat ?? from().lat, view.lon ?? from().lon]),
      zoom: Number(view.zoom ?? from().zoom),
    };
    if (isNaN(target.zoom)) throw new RangeError(`zoom ${view.zoom} is no number.`);
    if (!animate || matchMedia('(prefers-reduced-motion)').matches) return this.#go(target);
    const start = performance.now();
    const step = (): void => {
      const share = (performance.now() - start) / GLIDE_TIME;
      this.#go(share < 1 ? between(from(), this.#limit(target), 1 - (1 - share) ** 3) : target);
      if (share < 1) this.#glide = requestAnimationFrame(step);
    };
    step();
  }

  /** Goes to the closest view that shows these places, by the short way across the antimeridian. */
  fitBounds(
    points: Iterable<LatLon | Readonly<Pair>>,
    options: MoveOptions & { padding?: number } = {},
  ): void {
    const bounds = new Bounds();
    for (const { lat, lon } of Array.from(points, checked)) bounds.add(worldX(lon), worldY(lat));
    this.setView(bounds.fit(this.figure.plot, options.padding ?? this.padding), options);
  }

  /** Goes back to the view of `center` and `zoom`, or to the one that fits everything. */
  resetZoom(): void {
    this.#go(undefined);
  }

  /** The pixel of a place, in the copy of the world nearest the centre. */
  toPixel({ lat, lon }: LatLon): Point {
    return this.figure.view.pixelOf(worldX(lon), worldY(lat));
  }

  /** The place at a pixel. */
  toValue(pixel: Point): LatLon {
    const { x, y } = this.figure.view.worldAt(pixel);
    return latLonAt(x, y);
  }

  /** @internal */
  zoomBy({ x, y }: Point, about: Point, maxScale?: number): boolean {
    const { view } = this.figure;
    const zoom = this.#zoomAfter(view, x === 1 ? y : x, maxScale);
    return zoom !== view.zoom && this.#shift(about, about, zoom);
  }

  /** @internal */
  panBy(distance: Point): boolean {
    return this.#shift({ x: 0, y: 0 }, distance, this.zoom);
  }

  /** @internal */
  visit(position: MapPosition): void {
    this.#visited ||= !this.zoomers.size;
    this.#go(position);
    this.dispatchEvent(
      new CustomEvent('chart-view-change', { detail: { view: this.view }, bubbles: true, composed: true }),
    );
  }

  /** @internal */
  fold(): boolean {
    return this.#tags.filter((tag) => tag.fold?.()).length > 0;
  }

  /** @internal */
  prepare(scope: Scope): Legend {
    const [layers, legend] = gatherLayers(this, scope);
    this.#layers = layers;
    this.#tags = scope.parts(this, 'series');
    if (this.minZoom! > this.maxZoom) scope.context.error('min-zoom is above max-zoom. Swap them.');
    return legend;
  }

  /** @internal */
  layOut(area: Rect, context: Context): MapFigure {
    const layers = this.#layers;
    const view = new Viewport(this.#moved ? this.#limit(this.#moved, area) : this.#home(area), area);
    const isTiled = layers.some((layer) => layer.tiled);
    const placed = layers.map((layer) => layer.place(view, context, isTiled));
    if (!isTiled)
      placed.unshift(graticule(view, worldBox(view), !layers.some((layer) => layer.outlined), context));
    const figure = new MapFigure(view, placed, context);
    figure.attribution = [...new Set(layers.flatMap((layer) => layer.attribution ?? []))].join(' · ');
    if (this.#hasButtons) figure.covered = { x: area.x + area.width - 40, y: area.y, width: 40, height: 70 };
    return figure;
  }

  /** @internal */
  protected override renderExtras(): unknown {
    const { painted, context } = this.pipeline;
    if (!this.#hasButtons || !painted) return nothing;
    const button = (part: string, sign: string, words: 'zoomIn' | 'zoomOut', factor: number): unknown => {
      const [maxScale] = Array.from(this.zoomers, (zoomer) => zoomer.options.maxScale);
      const name = say(words, context.locale);
      const isSpent = this.#zoomAfter(painted.view, factor, maxScale) === painted.view.zoom;
      const click = (): void => {
        const { view } = this.figure;
        const zoom = this.#zoomAfter(view, factor, maxScale);
        if (zoom !== view.zoom) this.visit({ ...view.position, zoom });
      };
      return html`<button part="zoom-button ${part}" type="button" title=${name} aria-label=${name} aria-disabled=${isSpent} @click=${click}>${sign}</button>`;
    };
    return html`<div class="zoom">${button('zoom-in', '+', 'zoomIn', 2)}${button('zoom-out', '−', 'zoomOut', 0.5)}</div>`;
  }

  get #hasButtons(): boolean {
    return this.zoomers.size > 0 || this.#visited;
  }

  #fit(area: Rect): MapPosition {
    const { padding, minZoom = 0, maxZoom } = this;
    const center = this.#center;
    return this.#fitted.get([this.#layers, center, this.#zoom, area.width, area.height], () => {
      const bounds = new Bounds();
      if (this.bounds) bounds.addBox(this.bounds as number[]);
      else for (const layer of this.#layers) layer.addTo?.(bounds);
      const deepest = clamp(this.#zoom ?? MAX_FIT_ZOOM, minZoom, maxZoom);
      if (!center) return bounds.fit(area, padding, deepest);
      const middle = { x: worldX(center.lon), y: worldY(center.lat) };
      return { ...center, zoom: bounds.zoomAbout(middle, area, padding, deepest) };
    });
  }

  #home(area: Rect): MapPosition {
    const fit = lazy(() => this.#fit(area));
    return this.#limit({ ...(this.#center ?? fit()), zoom: this.#zoom ?? fit().zoom }, area);
  }

  #limit(position: MapPosition, area = this.figure.plot): MapPosition {
    const least = this.minZoom ?? (position.zoom < 0 ? clamp(this.#fit(area).zoom, -4, 0) : 0);
    return { ...position, zoom: clamp(position.zoom, least, this.maxZoom) };
  }

  /** `maxScale` counts from the home view. */
  #zoomAfter({ position, plot, zoom }: Viewport, factor: number, maxScale = Infinity): number {
    const deepest = Math.max(zoom, this.#home(plot).zoom + Math.log2(maxScale));
    return this.#limit({ ...position, zoom: Math.min(deepest, zoom + Math.log2(factor)) }, plot).zoom;
  }

  /** An attribute moves the present view too. Without its value the map goes home. */
  #setHome(change: Partial<MapPosition> | undefined): void {
    this.#go(change && this.#moved && { ...this.#moved, ...change });
  }

  #shift(from: Point, to: Point, zoom: number): boolean {
    const { view } = this.figure;
    const position = view.moved(from, to, zoom);
    if (isNaN(position.lat + position.lon + zoom) || isSame(position, view.position)) return false;
    this.#go(position);
    return true;
  }

  #go(position: MapPosition | undefined): void {
    if (this.#glide) cancelAnimationFrame(this.#glide);
    this.#moved = position;
    this.pipeline.invalidateLayout();
  }
}
