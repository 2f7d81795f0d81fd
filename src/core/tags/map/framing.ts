import { lazy } from '../../base/cache.js';
import { clamp, type Rect } from '../../base/geometry.js';
import { Memo } from '../../base/memo.js';
import { MAX_FIT_ZOOM } from '../../charts/map/fit.js';
import { mercatorMapping, type Mapping, type Target } from '../../charts/map/mapping.js';
import type { LatLon, MapPosition, Viewport } from '../../charts/map/mercator.js';

/** The attributes of a map that bear on its framing. */
interface Settings {
  projection: string;
  padding: number;
  minZoom?: number;
  maxZoom: number;
  bounds?: number[];
}

const MOST_AUTO_HEIGHT = 480;

/** Fits a map's view to what it shows, and keeps its zoom within limits. */
export class Framing {
  /** What the attributes ask for; the rest of the home view is fitted. */
  center?: LatLon;
  zoom?: number;
  layers: Target[] = [];
  mapping: Mapping = mercatorMapping;
  readonly #settings: Settings;
  readonly #shareOfHeight = new Memo<number>();
  readonly #shape = new Memo<number>();
  readonly #fitted = new Memo<MapPosition>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  get targets(): Target[] {
    const box = this.#settings.bounds;
    return box ? [{ addTo: (bounds) => bounds.addBox(box) }] : this.layers;
  }

  /** The height of what it fits, as a share of its width. */
  get shape(): number {
    return this.#shape.get([this.layers], () => clamp(this.#shareOf(200, 200), 0.5, 1.4));
  }

  /** As high as what it fits is, at this width. */
  heightAt(width: number): number {
    const { padding } = this.#settings;
    const share = this.#shareOfHeight.get([this.layers, this.center, this.zoom, width], () =>
      Math.min(1, this.#shareOf(width, MOST_AUTO_HEIGHT)),
    );
    return Math.max(120, 2 * padding + share * (MOST_AUTO_HEIGHT - 2 * padding));
  }

  /** Where the map is until it is moved. */
  home(area: Rect): MapPosition {
    const fit = lazy(() => this.#fit(area));
    return this.limit({ ...(this.center ?? fit()), zoom: this.zoom ?? fit().zoom }, area);
  }

  limit(position: MapPosition, area: Rect): MapPosition {
    const { projection, minZoom, maxZoom } = this.#settings;
    // Coordinates in metres make a world far larger than 360 across.
    const floor = projection === 'flat' ? -Infinity : -4;
    const least = minZoom ?? (position.zoom < 0 ? clamp(this.#fit(area).zoom, floor, 0) : 0);
    return { ...position, zoom: clamp(position.zoom, least, maxZoom) };
  }

  /** Whether going to a position would leave a view as it is. */
  isAt(view: Viewport, position: MapPosition): boolean {
    const other = this.mapping.viewAt(position, view.plot);
    const across = view.center.x - other.center.x;
    const apart = Math.abs(view.world ? across : across % 1) + Math.abs(view.center.y - other.center.y);
    // A globe's centre holds still as it turns.
    const turn =
      Math.abs(view.position.lat - other.position.lat) +
      (view.world?.isFlat ? 0 : Math.abs((view.position.lon - other.position.lon) % 360));
    return apart + turn + Math.abs(view.zoom - other.zoom) < 1e-11;
  }

  /** How much of a height is filled by what just fills a width. */
  #shareOf(width: number, height: number): number {
    const zoomIn = (width: number, height: number): number =>
      this.#fitAfresh({ x: 0, y: 0, width, height }).zoom;
    return 2 ** (zoomIn(width, 1e5) - zoomIn(1e5, height));
  }

  #fit(area: Rect): MapPosition {
    const inputs = [this.layers, this.center, this.zoom, area.width, area.height];
    return this.#fitted.get(inputs, () => this.#fitAfresh(area));
  }

  #fitAfresh(area: Rect): MapPosition {
    const { projection, padding, minZoom = projection === 'flat' ? -Infinity : 0 } = this.#settings;
    const maxZoom = clamp(this.zoom ?? MAX_FIT_ZOOM, minZoom, this.#settings.maxZoom);
    return this.mapping.fit(this.targets, { area, padding, maxZoom, center: this.center });
  }
}
