import type { Feature } from 'geojson';
import { Memo } from '../../base/memo.js';
import { quote } from '../../base/problem.js';
import { defineWords } from '../../base/words.js';
import { datasetOfFeatures, featuresOf } from '../../charts/map/features.js';
import { matchShapes } from '../../charts/map/join.js';
import { textAt, type Layer } from '../../charts/map/layer.js';
import { partsIn, readOutlines, type Outlines, type Part } from '../../charts/map/outlines.js';
import { leftOut, OFF_THE_MAP } from '../../charts/map/places.js';
import { landColor, shapeLayer, type ShapeSpec } from '../../charts/map/shapes.js';
import type { Dataset } from '../../table/dataset.js';
import { paintable } from '../../visual/color/rgba.js';
import { number, text, word } from '../parsers.js';
import type { Scope } from '../scope.js';
import { attribute } from '../tag.js';
import { MapLayerTag, type Offer } from './layer.js';

const say = defineWords({ shapes: 'Shapes' });

const areaOf = (parts: Part[]): number => parts.reduce((sum, { width, height }) => sum + width * height, 0);

/** `<map-shape-layer>` */
export class ShapeLayerTag extends MapLayerTag {
  /** The object of a TopoJSON file to draw; by default the one with the most shapes. */
  @attribute(word) object?: string;
  /** The color of polygons, or `none`. */
  @attribute(word) fill?: string;
  /** The color of borders and lines, or `none`. */
  @attribute(word) stroke?: string;
  /** The width of borders and lines in px. */
  @attribute(number(0, 200)) strokeWidth?: number;
  /** From 0 to 1; over tiles, polygons with no `fill` default to 0.5. */
  @attribute(number(0, 1)) opacity?: number;
  /** A field of the map's own data. Each shape takes the fields of the row where it equals the shape's `join-key`. */
  @attribute(text) join?: string;
  /** The shapes' field for `join`. */
  @attribute(text, 'id') joinKey!: string;

  /** Makes a painter with a quick way onto a canvas, where there is one. @internal */
  painter?: () => ShapeSpec['paint'];
  readonly #read = new Memo<[Feature[], Outlines]>();
  readonly #rows = new Memo<[Dataset, warnings: string[]]>();

  /** @internal */
  layer(scope: Scope, { shared, color, world }: Offer): Layer | undefined {
    const { context } = scope;
    const source = this.dataOf(scope, shared);
    if (!source) return undefined;
    const [features, outlines] = this.#read.get([source, this.object, world], () => {
      const found = featuresOf(source, this.object);
      if (!found && source.length)
        throw new Error(`<${this.localName}> cannot draw plain rows. Give it GeoJSON or TopoJSON.`);
      return [found ?? [], readOutlines(found ?? [], this.localName, world)];
    });
    let table = this.join ? shared() : undefined;
    if (table && scope.panel) table = scope.panel.pick(table, this);
    if (!features.length || (this.join && !table)) return undefined;
    const [dataset, joinWarnings] = this.#rows.get([features, table, this.join, this.joinKey], () => {
      const plain = datasetOfFeatures(features);
      return table ? this.#joined(features, plain, table) : [plain, []];
    });
    const fill = paintable(this.fill, 'fill', context);
    const hasAreas = outlines.parts.some(([part]) => part.dimension > 1);
    const blank = hasAreas ? (fill ?? landColor(context)) : undefined;
    const parts = partsIn(outlines, world);
    const shown = outlines.rows.filter((_, at) => parts[at].length);
    const areUnseen = (blanks: number[]): boolean => {
      const own = new Set(blanks);
      const small = parts.filter((_, at) => own.has(outlines.rows[at])).flat();
      // A few px of a wide map, and far less than a usual shape, which readers would zoom in to see.
      const speck = areaOf(parts.flat()) / Math.max(10_000, 50 * parts.length);
      return small.every(({ dimension }) => dimension > 1) && areaOf(small) < speck;
    };
    const name = say('shapes', context.locale);
    const rows = this.rowsOf(dataset, shown, scope, name, undefined, blank, areUnseen);
    [...outlines.warnings, ...joinWarnings, ...dataset.warnings, ...(table?.warnings ?? [])].forEach(
      context.warn,
    );
    const lost = outlines.rows.filter((_, at) => !parts[at].length);
    const first = lost.length ? textAt(rows.columns.label ?? dataset.column('id'), lost[0]) : '';
    leftOut(this.localName, 'shape', lost, OFF_THE_MAP, first).forEach(context.warn);
    return shapeLayer({
      isFlat: world?.isFlat,
      ...rows,
      outlines,
      color,
      fill,
      stroke: paintable(this.stroke, 'stroke', context),
      strokeWidth: this.strokeWidth,
      opacity: this.opacity,
      paint: this.painter?.(),
    });
  }

  #joined(features: Feature[], plain: Dataset, table: Dataset): [Dataset, string[]] {
    const codes = this.columnOf(table, this.join, 'join')!;
    const { rows, warnings } = matchShapes(this.columnOf(plain, this.joinKey || 'id', 'join-key')!, codes);
    if (table.length && rows.every((row) => row === undefined)) {
      throw new Error(
        `join=${quote(this.join)} matches no shape's ${quote(this.joinKey)}. Name the shapes' field with join-key.`,
      );
    }
    return [datasetOfFeatures(features, (at) => rows[at] !== undefined && table.row(rows[at])), warnings];
  }
}
