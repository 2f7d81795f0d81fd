import type { Feature } from 'geojson';
import { paintable } from '../../core/visual/color/rgba.js';
import type { Dataset } from '../../core/table/dataset.js';
import { datasetOfFeatures, featuresOf, keepGeo } from '../../core/charts/map/features.js';
import { textAt, type Layer } from '../../core/charts/map/layer.js';
import { readOutlines, type Outlines } from '../../core/charts/map/outlines.js';
import { shapeLayer } from '../../core/charts/map/shapes.js';
import { quote } from '../../core/base/problem.js';
import { defineWords } from '../../core/base/words.js';
import { scrollingPainter } from '../../paint/map/scrolling.js';
import { attribute } from '../attributes/attribute.js';
import { number, text, word } from '../attributes/parsers.js';
import type { Scope } from '../update/scope.js';
import { Memo } from '../data/memo.js';
import { MapLayer, type Offer } from './map-layer.js';

const say = defineWords({ shapes: 'Shapes' });

/** Codes match whether or not a file kept their leading zeros. */
const keyOf = (code: string): string =>
  code
    .trim()
    .toLowerCase()
    .replace(/^0+(?=\d+$)/, '');

/**
 * The polygons, lines and points of GeoJSON or TopoJSON. Its fields are each feature's `id` and properties.
 *
 * @tag map-shape-layer
 */
export class MapShapeLayer extends MapLayer {
  /** The object of a TopoJSON file to draw; by default the one with the most shapes. */
  @attribute(word) object?: string;
  /** The colour of polygons, or `none`. */
  @attribute(word) fill?: string;
  /** The colour of borders and lines, or `none`. */
  @attribute(word) stroke?: string;
  /** The width of borders and lines in px. */
  @attribute(number(0, 200)) strokeWidth?: number;
  /** From 0 to 1; over tiles, polygons with no `fill` default to 0.5. */
  @attribute(number(0, 1)) opacity?: number;
  /** A field of the map's own data. Each shape takes the fields of the row where it equals the shape's `join-key`. */
  @attribute(text) join?: string;
  /** The shapes' field for `join`. */
  @attribute(text, 'id') joinKey!: string;

  readonly #read = new Memo<[Feature[], Outlines]>();
  readonly #rows = new Memo<Dataset>();

  /** @internal */
  layer(scope: Scope, { shared, color }: Offer): Layer | undefined {
    const { context } = scope;
    const own = this.source.read(scope, keepGeo);
    const source = own ? own.dataset : shared();
    if (!source) return undefined;
    const [features, outlines] = this.#read.get([source, this.object], () => {
      const found = featuresOf(source, this.object);
      if (!found && source.length)
        throw new Error(`<${this.localName}> cannot draw plain rows. Give it GeoJSON or TopoJSON.`);
      return [found ?? [], readOutlines(found ?? [], this.localName)];
    });
    const table = this.join ? shared() : undefined;
    if (!features.length || (this.join && !table)) return undefined;
    const dataset = this.#rows.get([features, table, this.join, this.joinKey], () => {
      const plain = datasetOfFeatures(features);
      return table ? this.#joined(features, plain, table) : plain;
    });
    const rows = this.rowsOf(dataset, scope, say('shapes', context.locale));
    [...outlines.warnings, ...dataset.warnings, ...(table?.warnings ?? [])].forEach(context.warn);
    return shapeLayer({
      ...rows,
      outlines,
      color,
      fill: paintable(this.fill, 'fill', context),
      stroke: paintable(this.stroke, 'stroke', context),
      strokeWidth: this.strokeWidth,
      opacity: this.opacity,
      paint: scrollingPainter(),
    });
  }

  #joined(features: Feature[], plain: Dataset, table: Dataset): Dataset {
    const codes = this.columnOf(table, this.join, 'join');
    const keys = this.columnOf(plain, this.joinKey, 'join-key');
    const byCode = new Map(
      Array.from({ length: table.length }, (_, row) => [keyOf(textAt(codes, row)), row]),
    );
    byCode.delete('');
    const matches = features.map((_, at) => byCode.get(keyOf(textAt(keys, at))));
    const dataset = datasetOfFeatures(features, (at) => matches[at] !== undefined && table.row(matches[at]));
    if (matches.every((row) => row === undefined)) {
      throw new Error(
        `join=${quote(this.join)} matches no shape's ${quote(this.joinKey)}. Name the shapes' field with join-key.`,
      );
    }
    return dataset;
  }
}
