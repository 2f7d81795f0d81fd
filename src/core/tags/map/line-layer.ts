import type { Feature } from 'geojson';
import { groupBy } from '../../base/cache.js';
import { Memo } from '../../base/memo.js';
import { defineWords } from '../../base/words.js';
import { featuresOf } from '../../charts/map/features.js';
import { textAt, type Layer } from '../../charts/map/layer.js';
import type { World } from '../../charts/map/mercator.js';
import { readOutlines, type Outlines } from '../../charts/map/outlines.js';
import { coordinates, numbersOf, readPlaces, type Places } from '../../charts/map/places.js';
import { routeThrough } from '../../charts/map/routes.js';
import { shapeLayer, type ShapeSpec } from '../../charts/map/shapes.js';
import { hasSize, sizesOf } from '../../charts/map/sizes.js';
import type { Dataset } from '../../table/dataset.js';
import type { Column } from '../../table/table.js';
import { requireColumn } from '../../visual/series/fields.js';
import { number, text } from '../parsers.js';
import type { Scope } from '../scope.js';
import { attribute } from '../tag.js';
import { MapLayerTag, type Offer } from './layer.js';

const say = defineWords({ lines: 'Lines' });

const WIDEST_LINE = 6;

/** A layer's lines, each under the row that it starts at. */
interface Traced {
  starts: Places;
  outlines: Outlines;
  /** The columns of `lon2` and `lat2`. */
  ends?: { x2: Column; y2: Column };
  warnings: string[];
}

/** `<map-line-layer>` */
export class LineLayerTag extends MapLayerTag {
  /** The field for the latitude; by default `lat` or `latitude`. */
  @attribute(text) lat?: string;
  /** The field for the longitude; by default `lon`, `lng`, `long` or `longitude`. */
  @attribute(text) lon?: string;
  /** The field for the latitude at which each row's line ends; by default `lat2`. With none, rows are joined into a track. */
  @attribute(text) lat2?: string;
  /** The field for the longitude at which each row's line ends; by default `lon2`. */
  @attribute(text) lon2?: string;
  /** Makes a track for each value of this field, through its rows in their order. */
  @attribute(text) by?: string;
  /** The field that each line's width is in proportion to. */
  @attribute(text) widthBy?: string;
  /** The lines' width in px; with `width-by`, that of the widest. */
  @attribute(number(0, 200)) strokeWidth?: number;
  /** From 0 to 1; by default less as there are more lines. */
  @attribute(number(0, 1)) opacity?: number;

  /** Makes a painter with a quick way onto a canvas, where there is one. @internal */
  painter?: () => ShapeSpec['paint'];
  readonly #traced = new Memo<Traced>();

  /** @internal */
  layer(scope: Scope, { shared, color, world }: Offer): Layer | undefined {
    const { context } = scope;
    const dataset = this.dataOf(scope, shared);
    if (dataset && featuresOf(dataset))
      throw new Error(`<${this.localName}> draws rows. Give GeoJSON and TopoJSON to a <map-shape-layer>.`);
    if (!dataset?.length) return undefined;
    const { starts, outlines, ends, warnings } = this.#traced.get(
      [dataset, world, this.lat, this.lon, this.lat2, this.lon2, this.by, this.widthBy, this.colorBy],
      () => this.#trace(dataset, world),
    );
    const rows = this.rowsOf(dataset, outlines.rows, scope, say('lines', context.locale));
    const size = this.columnOf(dataset, this.widthBy, 'width-by');
    const look = { ...this.sampleOf(rows, color), isLine: true };
    const sizes = size && sizesOf(size, outlines.rows, this.strokeWidth ?? WIDEST_LINE, look, context);
    [...warnings, ...dataset.warnings].forEach(context.warn);
    const layer = shapeLayer({
      ...rows,
      columns: {
        ...rows.columns,
        ...ends,
        size,
        label: rows.columns.label ?? this.columnOf(dataset, this.by, 'by'),
      },
      outlines,
      color,
      strokeWidth: this.strokeWidth,
      opacity:
        this.opacity ?? (ends ? Math.max(0.3, Math.min(1, 1.3 - 0.3 * Math.log10(outlines.rows.length))) : 1),
      routes: {
        startOf: (row) => ({ lat: starts.lats[row], lon: starts.lons[row] }),
        widthOf: sizes?.at,
        isLabelled: !!this.label,
      },
      paint: this.painter?.(),
    });
    return { ...layer, sizeKey: sizes?.key };
  }

  #trace(dataset: Dataset, world?: World): Traced {
    const tag = this.localName;
    const size = this.columnOf(dataset, this.widthBy, 'width-by');
    const [lats, lons] = (['lat', 'lon'] as const).map((name) => coordinates(dataset, name, this[name], tag));
    const options = { world, noun: 'row' };
    const starts = readPlaces(lats, lons, tag, { ...options, hasSize: size && hasSize(size, 'width-by') });
    const features = Array.from<Feature>({ length: dataset.length });
    const add = (row: number, stops: number[][]): void => {
      const geometry = {
        type: 'LineString' as const,
        coordinates: world?.isFlat ? stops : routeThrough(stops),
      };
      features[row] = { type: 'Feature', properties: null, geometry };
    };
    const stopAt = (row: number): number[] => [lons[row], lats[row]];
    const warnings = [...starts.warnings];
    let ends: Traced['ends'];

    if (this.lat2 || this.lon2 || (!this.by && dataset.column('lat2'))) {
      const [y2, x2] = (['lat2', 'lon2'] as const).map((name) =>
        requireColumn(dataset, this[name] ?? name, name, tag),
      );
      const goals = readPlaces(numbersOf(y2), numbersOf(x2), tag, options);
      const hasGoal = new Set(goals.rows);
      for (const row of starts.rows)
        if (hasGoal.has(row)) add(row, [stopAt(row), [goals.lons[row], goals.lats[row]]]);
      warnings.push(...goals.warnings.map((warning) => warning.replace('lat and lon', 'lat2 and lon2')));
      ends = { x2, y2 };
    } else {
      const by = this.columnOf(dataset, this.by, 'by');
      const looks = [size, this.columnOf(dataset, this.colorBy, 'color-by')];
      const isAlike = (a: number, b: number): boolean =>
        looks.every((column) => Object.is(column?.values[a], column?.values[b]));
      for (const track of groupBy(starts.rows, (row) => textAt(by, row)).values()) {
        // A new line starts wherever the colour or the width changes.
        for (let from = 0, to = 1; to < track.length; to++) {
          if (to < track.length - 1 && isAlike(track[from], track[to])) continue;
          add(track[from], track.slice(from, to + 1).map(stopAt));
          from = to;
        }
      }
      if (!features.some(Boolean))
        warnings.push(
          `<${tag}> has no two places to join. Give it lat2 and lon2, or several rows for each track.`,
        );
    }
    const outlines = readOutlines(features, tag, world);
    return { starts, outlines, ends, warnings: [...warnings, ...outlines.warnings] };
  }
}
