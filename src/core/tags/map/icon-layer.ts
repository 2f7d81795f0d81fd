import { cached } from '../../base/cache.js';
import type { Pair } from '../../base/geometry.js';
import { Memo } from '../../base/memo.js';
import { defineWords } from '../../base/words.js';
import { datasetOfPlaces, featuresOf, keepGeo } from '../../charts/map/features.js';
import type { IconPainter } from '../../charts/map/icon.js';
import { iconLayer, type ClusterState } from '../../charts/map/icons.js';
import { textAt, type Layer } from '../../charts/map/layer.js';
import { lookOf, type IconStyle, type Look } from '../../charts/map/looks.js';
import type { Projection, World } from '../../charts/map/mercator.js';
import {
  coordinates,
  numbersOf,
  readPlaces,
  type PlaceOptions,
  type Places,
} from '../../charts/map/places.js';
import { hasSize, sizesOf } from '../../charts/map/sizes.js';
import type { Dataset } from '../../table/dataset.js';
import { datasetOfValues } from '../../table/read/from-values.js';
import type { Column } from '../../table/table.js';
import { paintable } from '../../visual/color/rgba.js';
import { flag, text, word } from '../parsers.js';
import { revisionOf } from '../part.js';
import type { Scope } from '../scope.js';
import { attribute, settingsOf } from '../tag.js';
import type { MapIconTag } from './icon.js';
import { MapLayerTag, type Offer } from './layer.js';
import { anchor, iconSize } from './parsers.js';

const say = defineWords({ icons: 'Icons' });

const LARGEST_SYMBOL = 32;

/** A layer's rows, projected. It is kept for as long as they stay the same. */
interface Located {
  dataset: Dataset;
  places: Places;
  clusters: ClusterState;
  /** The settings of the `<map-icon>` tags, when those are the rows. */
  icons?: MapIconTag[];
}

/** `<map-icon-layer>` */
export class IconLayerTag extends MapLayerTag {
  /** The field for the latitude; by default `lat` or `latitude`. */
  @attribute(text) lat?: string;
  /** The field for the longitude; by default `lon`, `lng`, `long` or `longitude`. */
  @attribute(text) lon?: string;
  /** An image's URL, or `pin` (the default), `circle`, `square`, `triangle`, `diamond` or `cross`. */
  @attribute(word) icon?: string;
  /** Width and height in px, or the longer side alone; by default the image's own. */
  @attribute(iconSize) iconSize?: number[] | number | string;
  /** The point of the image that sits on the coordinate; by default `0.5 1`, and for a symbol its center. */
  @attribute(anchor) anchor?: Pair | string;
  /** The field that sizes each icon, by area. `icon-size` is then that of the largest, and `icon` a circle by default. */
  @attribute(text) sizeBy?: string;
  /** The object of a TopoJSON file to draw; by default the one with the most shapes. */
  @attribute(word) object?: string;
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

  /** @internal */
  override readonly ownedRoles = ['data', 'table', 'colorizer', 'step', 'icon'];

  /** A page has a quick way onto a canvas, and knows which pixels of an image show. @internal */
  painter: IconPainter = { paint() {}, covers: () => true };
  /** @internal */
  isLoading = (_url: string): boolean => false;
  readonly #located = new Memo<Located>();
  #clusters?: ClusterState;

  /** @internal */
  layer(scope: Scope, { shared, color, world }: Offer): Layer<Projection> | undefined {
    const { context } = scope;
    const tags = scope.parts<MapIconTag>(this, 'icon');
    if (tags.length && this.source.readRaw(scope, keepGeo) !== undefined)
      context.warn(
        `<${this.localName}> draws its <map-icon> tags, not its data. Give each a layer of its own.`,
      );
    const source = tags.length ? undefined : this.dataOf(scope, shared);
    if (!tags.length && !source) return undefined;
    const { dataset, places, clusters, icons } = this.#located.get(
      [
        source,
        world,
        this.lat,
        this.lon,
        this.zIndexBy,
        this.sizeBy,
        this.object,
        tags.length,
        revisionOf(tags),
      ],
      () => (source ? this.#locateRows(source, world) : this.#locateTags(tags, world)),
    );
    if (!dataset.length) return undefined;

    const tagColumn = (name: string, read: (icon: MapIconTag) => string | undefined): Column | undefined =>
      icons!.some(read) ? { name, type: 'text', values: icons!.map((icon) => read(icon) ?? '') } : undefined;
    const rows = this.rowsOf(
      dataset,
      places.rows,
      scope,
      say('icons', context.locale),
      icons && {
        label: tagColumn('label', (icon) => icon.label),
        tooltip: tagColumn('tooltip', (icon) => icon.tooltip),
      },
    );
    const images = icons ? undefined : this.columnOf(dataset, this.iconBy, 'icon-by');
    const turns = icons ? undefined : this.columnOf(dataset, this.rotationBy, 'rotation-by');
    const defaults = settingsOf<IconLayerTag>(this);
    const size = (rows.columns.size = icons ? undefined : this.columnOf(dataset, this.sizeBy, 'size-by'));
    const sides = (defaults.iconSize as number[] | undefined) ?? [LARGEST_SYMBOL];
    const largest = Math.max(...sides);
    const sizes = size && sizesOf(size, places.rows, largest, this.sampleOf(rows, color), context);
    const known = new Map<string, Look>();
    const looks = places.rows.map((row) => {
      const tag = icons?.[row];
      const icon = tag?.icon ?? (textAt(images, row).trim() || (defaults.icon ?? (size && 'circle')));
      // In steps too fine to see, so that many rows share a picture.
      const px = sizes && Math.round(sizes.at(row) * 8) / 8;
      const tint = paintable(tag?.color, 'color', context) ?? rows.coloring?.colorAt(row) ?? color;
      const style = {
        icon,
        color: tint,
        iconSize: px ? sides.map((side) => (side * px) / largest) : (tag?.iconSize ?? defaults.iconSize),
        isSized: !!px,
        anchor: tag?.anchor ?? defaults.anchor,
      };
      const key = tag ? JSON.stringify(style) : images || px ? `${icon} ${tint} ${px}` : tint;
      return cached(known, key, () => lookOf(style as IconStyle, context, this.isLoading));
    });
    [...places.warnings, ...dataset.warnings].forEach(context.warn);
    const layer = iconLayer({
      ...rows,
      places,
      looks,
      color,
      rotations: icons?.map((icon) => icon.rotation ?? 0) ?? (turns && numbersOf(turns)),
      showsAnchor: (row) => icons?.[row].showAnchor ?? defaults.showAnchor,
      merges: this.cluster,
      clusters: (this.#clusters = clusters),
      painter: this.painter,
    });
    return { ...layer, sizeKey: sizes?.key };
  }

  /** Puts back the icons that are spread out, and tells whether there were any. @internal */
  fold(): boolean {
    const isOpen = !!this.#clusters?.fan;
    if (isOpen) this.#clusters!.fan = undefined;
    return isOpen;
  }

  #locateRows(source: Dataset, world?: World): Located {
    const features = featuresOf(source, this.object);
    const dataset = features ? datasetOfPlaces(features) : source;
    if (!dataset.length) return this.#locate(dataset, [], [], { world });
    const ranks = this.columnOf(dataset, this.zIndexBy, 'z-index-by');
    const lats = coordinates(dataset, 'lat', this.lat, this.localName);
    const lons = coordinates(dataset, 'lon', this.lon, this.localName);
    const size = this.columnOf(dataset, this.sizeBy, 'size-by');
    return this.#locate(dataset, lats, lons, {
      world,
      hasSize: size && hasSize(size, 'size-by'),
      // Large symbols go first, so that they bury no small ones.
      ranks: ranks ? numbersOf(ranks) : size && Float64Array.from(numbersOf(size), (value) => -value),
    });
  }

  #locateTags(tags: MapIconTag[], world?: World): Located {
    const icons = tags.map(settingsOf);
    const lats = icons.map((icon) => Number(icon.lat));
    const lons = icons.map((icon) => Number(icon.lon));
    const rows = icons.map((icon, at) => ({ ...icon, lat: lats[at], lon: lons[at] }));
    return {
      ...this.#locate(datasetOfValues(rows), lats, lons, {
        world,
        ranks: icons.map((icon) => icon.zIndex ?? 0),
      }),
      icons,
    };
  }

  #locate(
    dataset: Dataset,
    lats: ArrayLike<number>,
    lons: ArrayLike<number>,
    options: PlaceOptions,
  ): Located {
    return {
      dataset,
      places: readPlaces(lats, lons, this.localName, options),
      clusters: { levels: new Map() },
    };
  }
}
