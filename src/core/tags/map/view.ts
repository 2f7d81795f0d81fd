import { lazy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import type { Pair, Point, Rect } from '../../base/geometry.js';
import { keepGeo } from '../../charts/map/features.js';
import { MapFigure } from '../../charts/map/figure.js';
import { MAX_FIT_ZOOM } from '../../charts/map/fit.js';
import type { Layer } from '../../charts/map/layer.js';
import { mercatorMapping, PROJECTIONS, type ProjectionName, type Target } from '../../charts/map/mapping.js';
import type { LatLon, MapPosition, Viewport } from '../../charts/map/mercator.js';
import { projectionCode } from '../../charts/map/projection-code.js';
import type { Facet, Legend } from '../../visual/figure.js';
import type { PanelPart } from '../facets/facets.js';
import { HostTag } from '../hosts/host.js';
import { flag, keyword, number } from '../parsers.js';
import type { Scope } from '../scope.js';
import { attribute, observeAttribute } from '../tag.js';
import { Framing } from './framing.js';
import { gatherLayers } from './gather.js';
import type { LayerTag } from './layer.js';
import { checked, edges, flatEdges, flatPlace, place, zoomLevel } from './parsers.js';

export interface MoveOptions {
  /** Glides there, unless the reader prefers reduced motion. */
  animate?: boolean;
}

export interface Glider {
  /** Calls `go` with each position on the way, and at the end with none. False if it will not glide. */
  start(from: MapPosition, to: MapPosition, go: (position?: MapPosition) => void): boolean;
  stop(): void;
}

/** `<map-view>` */
export class MapViewTag<Element = unknown> extends HostTag<MapFigure, Element> {
  /** How the earth is laid flat. `conic` suits itself to the layers, and `flat` takes coordinates as they are. */
  @attribute(keyword(PROJECTIONS), 'mercator') projection!: ProjectionName;
  /** Draws meridians and parallels. By default only Mercator with no tiles has them. */
  @attribute(flag) graticule?: boolean;
  /** The least zoom. By default 0, or less where everything would not fit. */
  @attribute(zoomLevel) minZoom?: number;
  /** The greatest zoom. */
  @attribute(zoomLevel, 22) maxZoom!: number;
  /** The px kept free round what the map fits. */
  @attribute(number(0), 16) padding!: number;

  /** The controllers that let a reader zoom. @internal */
  readonly zoomers = new Set<{ options: { maxScale?: number } }>();

  #layers: Layer[] = [];
  #tags: LayerTag[] = [];
  readonly #framing = new Framing(this);
  /** The projection's code is on its way, and Mercator stands in. */
  #isLoading = false;
  /** As they were given: what they may hold depends on the projection. */
  readonly #given: Record<string, unknown> = {};
  /** Where a reader or a program has gone since. Until then the map follows its data and its size. */
  #moved?: MapPosition;
  /** A cluster has taken the reader in, who then needs a way out. */
  #visited = false;
  /** On a page: what moves the map smoothly. @internal */
  glider?: Glider;

  /** What to fit in place of everything: the south, west, north and east edges in degrees. */
  get bounds(): number[] | undefined {
    return this.parsed.get('bounds') as number[] | undefined;
  }

  @observeAttribute set bounds(given: number[] | string | null | undefined) {
    if (this.holds('bounds', given)) return;
    this.write('bounds', (this.#given.bounds = given), this.#isFlat ? flatEdges : edges);
    this.attributeSet('bounds');
  }

  /** The latitude and longitude in the middle. Without it the map fits everything. */
  get center(): Pair {
    const { lat, lon } = this.view;
    return [lat, lon];
  }

  @observeAttribute set center(given: Pair | LatLon | string | null | undefined) {
    const center = this.write('center', (this.#given.center = given), this.#isFlat ? flatPlace : place);
    this.#setHome((this.#framing.center = center && checked(center, true)));
  }

  /** The world is 256 × 2^zoom px round. Without it the map fits everything. */
  get zoom(): number {
    return this.view.zoom;
  }

  @observeAttribute set zoom(given: number | string | null | undefined) {
    const zoom = (this.#framing.zoom = this.write('zoom', given, zoomLevel));
    this.#setHome(zoom === undefined ? zoom : { zoom });
  }

  /** The present center and zoom. */
  get view(): MapPosition {
    const { lat, lon, zoom } = this.figure.view.position;
    return { lat, lon, zoom };
  }

  /** @internal */
  get zoomed(): boolean {
    if (!this.#moved) return false;
    const { view } = this.figure;
    return !this.#framing.isAt(view, this.#framing.home(view.plot));
  }

  /** Goes to a center and zoom. What is left out stays as it is. */
  setView(view: Partial<MapPosition>, { animate }: MoveOptions = {}): void {
    // Read only if needed, as the present view may take a fit of all the data.
    const from = lazy(() => this.figure.view.position);
    const target = {
      // A position may carry more than its three numbers.
      ...(view.lat === undefined ? from() : view),
      ...checked([view.lat ?? from().lat, view.lon ?? from().lon], this.#isFlat),
      zoom: Number(view.zoom ?? from().zoom),
    };
    if (isNaN(target.zoom)) throw new RangeError(`zoom ${view.zoom} is no number.`);
    if (
      !animate ||
      this.#isFlat ||
      !this.glider?.start(from(), this.#framing.limit(target, this.figure.view.plot), (at) =>
        this.#go(at ?? target),
      )
    )
      this.#go(target);
  }

  /** Goes to the closest view that shows these places, by the short way across the antimeridian. */
  fitBounds(
    points: Iterable<LatLon | Readonly<Pair>>,
    options: MoveOptions & { padding?: number } = {},
  ): void {
    const places = Array.from(points, (point) => checked(point, this.#isFlat));
    const target: Target = { addTo: (bounds) => places.forEach(({ lat, lon }) => bounds.addPlace(lat, lon)) };
    const request = {
      area: this.figure.view.plot,
      padding: options.padding ?? this.padding,
      maxZoom: MAX_FIT_ZOOM,
    };
    this.setView(this.#framing.mapping.fit([target], request), options);
  }

  /** Goes back to the view of `center` and `zoom`, or to the one that fits everything. */
  resetZoom(): void {
    this.#go(undefined);
  }

  /** The pixel of a place, in the copy of the world nearest the center. NaN where the map does not show it. */
  toPixel({ lat, lon }: LatLon, where?: { facet?: Facet }): Point {
    const { figure } = this;
    return (figure.panelOf?.(where?.facet) ?? figure).view.pixelOfPlace(lat, lon);
  }

  /** The place at a pixel. NaN off the edge of the world. */
  toValue(pixel: Point): LatLon & { facet?: Facet } {
    const { view, panelAt, facetOf } = this.figure;
    const panel = panelAt?.(pixel);
    return panel ? { ...panel.view.placeAt(pixel), facet: facetOf!(panel) } : view.placeAt(pixel);
  }

  /** @internal */
  zoomBy({ x, y }: Point, about: Point, maxScale?: number): boolean {
    const { view, into } = this.figure;
    about = into?.(about) ?? about;
    const zoom = this.zoomAfter(view, x === 1 ? y : x, maxScale);
    return zoom !== view.zoom && this.#shift(about, about, zoom);
  }

  /** @internal */
  panBy(distance: Point): boolean {
    return this.#shift({ x: 0, y: 0 }, distance, this.zoom);
  }

  /** Turns a globe to a point on its far side, which has a place but no pixel. @internal */
  turnTo(point: Point & Partial<LatLon>): boolean {
    const turns = this.projection === 'globe' && point.lat !== undefined;
    if (turns) this.setView({ lat: point.lat, lon: point.lon });
    return turns;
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
    const { projection } = this;
    const { context } = scope;
    const isMercator = projection === 'mercator';
    const code = isMercator ? undefined : context.need(projectionCode);
    const isLoading = (this.#isLoading = !isMercator && !code);
    // The layers start on their files meanwhile, but cannot yet tell what is wrong with them.
    const quiet = { ...scope, context: { ...context, warn() {}, error() {} } };
    const gather = (scope: Scope): [Layer[], Legend] => gatherLayers(this, scope, code?.worldFor(projection));
    const [layers, legend] = isLoading
      ? gather(quiet)
      : (this.facets?.layers(scope, gather, keepGeo) ?? gather(scope));
    this.#layers = layers.filter(({ tiled }) => isMercator || (code && !tiled));
    if (!isMercator && layers.some(({ tiled }) => tiled))
      context.error(`Tiles need projection="mercator", not "${projection}". Remove one or the other.`);
    const framing = this.#framing;
    framing.layers = this.#layers;
    framing.mapping = code?.mappingFor(projection, framing.targets, this.bounds) ?? mercatorMapping;
    this.#tags = scope.parts(this, 'series');
    if (this.minZoom! > this.maxZoom) scope.context.error('min-zoom is above max-zoom. Swap them.');
    return legend;
  }

  /** @internal */
  layOut(area: Rect, context: Context): MapFigure {
    const all = this.#layers;
    const panel = (box: Rect, { layers, isLast }: PanelPart): MapFigure => {
      const figure = this.#place(
        all.filter((layer) => layers.includes(layer)),
        box,
        context,
      );
      // One credit does for all.
      if (!isLast) figure.attribution = '';
      return Object.assign(figure, { covered: undefined });
    };
    return this.facets?.repeat(area, context, panel, this.#framing.shape) ?? this.#place(all, area, context);
  }

  #place(layers: Layer[], area: Rect, context: Context): MapFigure {
    const { mapping } = this.#framing;
    const view = mapping.viewAt(
      this.#moved ? this.#framing.limit(this.#moved, area) : this.#framing.home(area),
      area,
    );
    const isTiled = layers.some((layer) => layer.tiled);
    const placed = layers.map((layer) => layer.place(view, context, isTiled));
    const hasGraticule = this.graticule ?? (!isTiled && !view.world);
    const isLabelled = !layers.some((layer) => layer.outlined || layer.tiled);
    // It lies over the tiles, and under all else.
    const level = layers.findLastIndex((layer) => layer.tiled) + 1;
    if (!this.#isLoading) placed.splice(level, 0, mapping.backdrop(view, hasGraticule, isLabelled, context));
    const figure = new MapFigure(view, placed, context);
    figure.attribution = [...new Set(layers.flatMap((layer) => layer.attribution ?? []))].join(' · ');
    if (this.hasButtons) figure.covered = { x: area.x + area.width - 40, y: area.y, width: 40, height: 70 };
    return figure;
  }

  /** As high as what it fits is, at the map's width. @internal */
  override autoHeight(chrome: number): number {
    return Math.ceil(chrome + this.#framing.heightAt(this.figure.view.plot.width));
  }

  /** @internal */
  get hasButtons(): boolean {
    return this.zoomers.size > 0 || this.#visited;
  }

  /** @internal */
  override attributeSet(name: string): void {
    if (name === 'projection') {
      this.write('bounds', this.#given.bounds, this.#isFlat ? flatEdges : edges);
      this.center = this.#given.center as string;
      this.#go(undefined);
    }
    super.attributeSet(name);
  }

  get #isFlat(): boolean {
    return this.projection === 'flat';
  }

  /** `maxScale` counts from the home view. @internal */
  zoomAfter({ position, plot, zoom }: Viewport, factor: number, maxScale = Infinity): number {
    const deepest = Math.max(zoom, this.#framing.home(plot).zoom + Math.log2(maxScale));
    return this.#framing.limit({ ...position, zoom: Math.min(deepest, zoom + Math.log2(factor)) }, plot).zoom;
  }

  /** An attribute moves the present view too. Without its value the map goes home. */
  #setHome(change: Partial<MapPosition> | undefined): void {
    this.#go(change && this.#moved && { ...this.#moved, ...change });
  }

  #shift(from: Point, to: Point, zoom: number): boolean {
    const { view } = this.figure;
    const position = view.moved(from, to, zoom);
    if (isNaN(position.lat + position.lon + zoom) || this.#framing.isAt(view, position)) return false;
    this.#go(position);
    return true;
  }

  #go(position: MapPosition | undefined): void {
    this.glider?.stop();
    this.#moved = position;
    this.pipeline.invalidateLayout();
  }
}
