import { cached } from '../../core/base/cache.js';
import { paintable } from '../../core/visual/color/rgba.js';
import type { Dataset } from '../../core/table/dataset.js';
import { datasetOfValues } from '../../core/table/read/from-values.js';
import type { Column } from '../../core/table/table.js';
import { datasetOfPlaces, featuresOf, keepGeo } from '../../core/charts/map/features.js';
import { iconLayer, type ClusterState } from '../../core/charts/map/icons.js';
import { textAt, type Layer } from '../../core/charts/map/layer.js';
import { lookOf, type IconStyle, type Look } from '../../core/charts/map/looks.js';
import type { Projection } from '../../core/charts/map/mercator.js';
import { coordinates, numbersOf, readPlaces, type Places } from '../../core/charts/map/places.js';
import type { Pair, Point } from '../../core/base/geometry.js';
import type { Problem } from '../../core/base/problem.js';
import { defineWords } from '../../core/base/words.js';
import { imageFor } from '../../paint/images.js';
import { spritePainter } from '../../paint/map/sprites.js';
import { attribute, settingsOf } from '../attributes/attribute.js';
import type { Hit } from '../hosts/chart-host.js';
import { flag, text, word } from '../attributes/parsers.js';
import type { Scope } from '../update/scope.js';
import { Memo } from '../data/memo.js';
import { foreignMap, type ForeignMap } from './foreign-map.js';
import type { MapIcon } from './map-icon.js';
import { MapLayer, type Offer } from './map-layer.js';
import { overlayOn, type MapOverlay } from './overlay.js';
import { anchor, iconSize } from './parsers.js';

const say = defineWords({ icons: 'Icons' });

const isLoading = (url: string): boolean => imageFor(url).state === 'loading';

/** A layer's rows, projected. It is kept for as long as they stay the same. */
interface Located {
  dataset: Dataset;
  places: Places;
  clusters: ClusterState;
  /** The settings of the `<map-icon>` tags, when those are the rows. */
  icons?: MapIcon[];
}

/**
 * Icons that keep their size, with their anchors on their coordinates: one for each `<map-icon>` inside it,
 * or else for each row or GeoJSON point of its data.
 *
 * @tag map-icon-layer
 * @fires {CustomEvent<Problem>} chart-problem - On another library's map: an error or warning has appeared.
 */
export class MapIconLayer extends MapLayer {
  /** The field for the latitude; by default `lat` or `latitude`. */
  @attribute(text) lat?: string;
  /** The field for the longitude; by default `lon`, `lng`, `long` or `longitude`. */
  @attribute(text) lon?: string;
  /** An image's URL, or `pin` (the default), `circle`, `square`, `triangle`, `diamond` or `cross`. */
  @attribute(word) icon?: string;
  /** Width and height in px, or the longer side alone; by default the image's own. */
  @attribute(iconSize) iconSize?: number[] | number | string;
  /** The point of the image that sits on the coordinate; by default `0.5 1`, and for a symbol its centre. */
  @attribute(anchor) anchor?: Pair | string;
  /** The field for each row's `icon`. */
  @attribute(text) iconBy?: string;
  /** The field for each row's rotation, in degrees clockwise about the anchor. */
  @attribute(text) rotationBy?: string;
  /** The field for each row's z-index: higher ones lie on top. */
  @attribute(text) zIndexBy?: string;
  /** Marks each true coordinate with a dot. */
  @attribute(flag, false) showAnchor!: boolean;
  /** Merges icons that would overlap into counts, which open on a click. */
  @attribute(flag, false) cluster!: boolean;
  /** Outside a `<map-view>`: the Leaflet or MapLibre GL map to draw on. */
  @attribute(foreignMap) map?: ForeignMap | null;

  /** @internal */
  override readonly ownedRoles = ['data', 'table', 'colorizer', 'icon'];

  readonly #located = new Memo<Located>();
  #overlay?: MapOverlay;
  #clusters?: ClusterState;

  /** On another library's map: the errors and warnings of the present state. */
  get problems(): Problem[] | undefined {
    return this.#overlay?.problems;
  }

  /** On another library's map: the topmost icon at a pixel of that map's container. */
  hitTest(pixel: Point): Hit | null {
    return this.#overlay?.hitTest(pixel) ?? null;
  }

  /** @internal */
  layer(scope: Scope, { shared, color }: Offer): Layer<Projection> | undefined {
    const { context } = scope;
    const tags = scope.parts<MapIcon>(this, 'icon');
    const own = this.source.read(scope, keepGeo);
    if (own && tags.length)
      context.warn(
        `<${this.localName}> draws its <map-icon> tags, not its data. Give each a layer of its own.`,
      );
    const source = tags.length ? undefined : own ? own.dataset : shared();
    if (!tags.length && !source) return undefined;
    const revision = tags.reduce((latest, tag) => Math.max(latest, tag.revision), 0);
    const { dataset, places, clusters, icons } = this.#located.get(
      [source, this.lat, this.lon, this.zIndexBy, tags.length, revision],
      () => (source ? this.#locateRows(source) : this.#locateTags(tags)),
    );
    if (!dataset.length) return undefined;

    const tagColumn = (name: string, read: (icon: MapIcon) => string | undefined): Column | undefined =>
      icons!.some(read) ? { name, type: 'text', values: icons!.map((icon) => read(icon) ?? '') } : undefined;
    const rows = this.rowsOf(
      dataset,
      scope,
      say('icons', context.locale),
      icons && {
        label: tagColumn('label', (icon) => icon.label),
        tooltip: tagColumn('tooltip', (icon) => icon.tooltip),
      },
    );
    const images = icons ? undefined : this.columnOf(dataset, this.iconBy, 'icon-by');
    const turns = icons ? undefined : this.columnOf(dataset, this.rotationBy, 'rotation-by');
    const defaults = settingsOf<MapIconLayer>(this);
    const known = new Map<string, Look>();
    const looks = places.rows.map((row) => {
      const tag = icons?.[row];
      const icon = tag?.icon ?? (textAt(images, row).trim() || defaults.icon);
      const tint = paintable(tag?.color, 'color', context) ?? rows.coloring?.colorAt(row) ?? color;
      const style = {
        icon,
        color: tint,
        iconSize: tag?.iconSize ?? defaults.iconSize,
        anchor: tag?.anchor ?? defaults.anchor,
      };
      const key = tag ? JSON.stringify(style) : images ? `${icon} ${tint}` : tint;
      return cached(known, key, () => lookOf(style as IconStyle, context, isLoading));
    });
    [...places.warnings, ...dataset.warnings].forEach(context.warn);
    return iconLayer({
      ...rows,
      places,
      looks,
      color,
      rotations: icons?.map((icon) => icon.rotation ?? 0) ?? (turns && numbersOf(turns)),
      showsAnchor: (row) => icons?.[row].showAnchor ?? defaults.showAnchor,
      merges: this.cluster,
      clusters: (this.#clusters = clusters),
      painter: spritePainter,
    });
  }

  /** Puts back the icons that are spread out, and tells whether there were any. @internal */
  fold(): boolean {
    const isOpen = !!this.#clusters?.fan;
    if (isOpen) this.#clusters!.fan = undefined;
    return isOpen;
  }

  /** @internal */
  override attributeSet(name: string): void {
    super.attributeSet(name);
    if (name === 'map' || (this.isConnected && !this.#overlay)) {
      this.#overlay?.detach();
      this.#overlay = this.map ? overlayOn(this.map, this) : undefined;
    }
    this.#overlay?.partChanged();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#overlay?.detach();
    this.#overlay = undefined;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.#overlay?.updateComplete;
    return true;
  }

  #locateRows(source: Dataset): Located {
    const features = featuresOf(source);
    const dataset = features ? datasetOfPlaces(features) : source;
    if (!dataset.length) return this.#locate(dataset, [], []);
    const ranks = this.columnOf(dataset, this.zIndexBy, 'z-index-by');
    const lats = coordinates(dataset, 'lat', this.lat, this.localName);
    const lons = coordinates(dataset, 'lon', this.lon, this.localName);
    return this.#locate(dataset, lats, lons, ranks && numbersOf(ranks));
  }

  #locateTags(tags: MapIcon[]): Located {
    const icons = tags.map(settingsOf);
    const lats = icons.map((icon) => Number(icon.lat));
    const lons = icons.map((icon) => Number(icon.lon));
    const rows = icons.map((icon, at) => ({ ...icon, lat: lats[at], lon: lons[at] }));
    return {
      ...this.#locate(
        datasetOfValues(rows),
        lats,
        lons,
        icons.map((icon) => icon.zIndex ?? 0),
      ),
      icons,
    };
  }

  #locate(
    dataset: Dataset,
    lats: ArrayLike<number>,
    lons: ArrayLike<number>,
    ranks?: ArrayLike<number>,
  ): Located {
    return {
      dataset,
      places: readPlaces(lats, lons, this.localName, ranks),
      clusters: { levels: new Map() },
    };
  }
}
