import { lazy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { clamp, type Pair, type Point, type Rect } from '../../base/geometry.js';
import { Memo } from '../../base/memo.js';
import { MapFigure, worldBox } from '../../charts/map/figure.js';
import { Bounds, MAX_FIT_ZOOM } from '../../charts/map/fit.js';
import { graticule } from '../../charts/map/graticule.js';
import type { Layer } from '../../charts/map/layer.js';
import {
  latLonAt,
  Viewport,
  worldX,
  worldY,
  type LatLon,
  type MapPosition,
} from '../../charts/map/mercator.js';
import type { Legend } from '../../visual/figure.js';
import { HostTag } from '../hosts/host.js';
import { number } from '../parsers.js';
import type { Scope } from '../scope.js';
import { attribute, observeAttribute } from '../tag.js';
import { gatherLayers } from './gather.js';
import type { LayerTag } from './layer.js';
import { checked, edges, place, zoomLevel } from './parsers.js';

export interface MoveOptions {
  /** Glides there, unless the reader prefers reduced motion. */
  animate?: boolean;
}

export interface Glider {
  /** Calls `go` with each position on the way, and at the end with none. False if it will not glide. */
  start(from: MapPosition, to: MapPosition, go: (position?: MapPosition) => void): boolean;
  stop(): void;
}

const isSame = (a: MapPosition, b: MapPosition): boolean =>
  Math.abs(a.lat - b.lat) + Math.abs((a.lon - b.lon) % 360) + Math.abs(a.zoom - b.zoom) < 1e-11;

/** `<map-view>` */
export class MapViewTag<Element = unknown> extends HostTag<MapFigure, Element> {
  /** The least zoom. By default 0, or less where everything would not fit. */
  @attribute(zoomLevel) minZoom?: number;
  /** The greatest zoom. */
  @attribute(zoomLevel, 22) maxZoom!: number;
  /** What to fit in place of everything: the south, west, north and east edges in degrees. */
  @attribute(edges) bounds?: number[] | string;
  /** The px kept free round what the map fits. */
  @attribute(number(0), 16) padding!: number;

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
  /** On a page: what moves the map smoothly. @internal */
  glider?: Glider;

  /** The latitude and longitude in the middle. Without it the map fits everything. */
  get center(): Pair {
    const { lat, lon } = this.view;
    return [lat, lon];
  }

  @observeAttribute set center(given: Pair | LatLon | string | null | undefined) {
    const center = this.write('center', given, place);
    this.#setHome((this.#center = center && checked(center)));
  }

  /** The world is 256 × 2^zoom px round. Without it the map fits everything. */
  get zoom(): number {
    return this.view.zoom;
  }

  @observeAttribute set zoom(given: number | string | null | undefined) {
    const zoom = (this.#zoom = this.write('zoom', given, zoomLevel));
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
    if (!animate || !this.glider?.start(from(), this.#limit(target), (at) => this.#go(at ?? target)))
      this.#go(target);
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
    const zoom = this.zoomAfter(view, x === 1 ? y : x, maxScale);
    return zoom !== view.zoom && this.#shift(about, about, zoom);
  }

  /** @internal */
  panBy(distance: Point): boolean {
    return this.#shift({ x: 0, y: 0 }, distance, this.zoom);
  }

  /** Goes to a position, for the reader. @internal */
  visit(position: MapPosition): void {
    this.#visited ||= !this.zoomers.size;
    this.#go(position);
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
    if (this.hasButtons) figure.covered = { x: area.x + area.width - 40, y: area.y, width: 40, height: 70 };
    return figure;
  }

  /** @internal */
  get hasButtons(): boolean {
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

  /** `maxScale` counts from the home view. @internal */
  zoomAfter({ position, plot, zoom }: Viewport, factor: number, maxScale = Infinity): number {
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
    this.glider?.stop();
    this.#moved = position;
    this.pipeline.invalidateLayout();
  }
}
