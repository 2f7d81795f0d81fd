import { attribute } from '../tag.js';
import { compileExpression } from '../../base/format/expression.js';
import { attempt } from '../../base/problem.js';
import type { Layer, Rows } from '../../charts/map/layer.js';
import type { World } from '../../charts/map/mercator.js';
import type { Dataset } from '../../table/dataset.js';
import type { Column } from '../../table/table.js';
import { colorBy } from '../../visual/color/color-by.js';
import { requireColumn } from '../../visual/series/fields.js';
import { rowTokens } from '../../visual/series/row-tokens.js';
import { DataPartTag } from '../data/data-part.js';
import type { ColorizerTag } from '../guides/colorizer.js';
import { flag, text, word } from '../parsers.js';
import type { PartTag } from '../part.js';
import type { Scope } from '../scope.js';
import { shapingCode } from '../shaping/shaping-code.js';
import { layerData } from './layer-data.js';

/** What a map gives a layer to go on. */
export interface Offer {
  /** The map's own data, loaded only if a layer asks for it. */
  shared(): Dataset | undefined;
  /** The layer's colour: its own, or the next of the palette. */
  color: string;
  /** Where places lie, on another library's map, or one that is flat or shows only some. */
  world?: World;
}

/** A tag that a map can draw. To other hosts it is a series of the wrong kind, which they report. */
export interface LayerTag extends PartTag {
  readonly kind: { space: string };
  name?: string;
  color?: string;
  visible: boolean;
  /** On a layer of icons: closes the cluster that is spread out, and tells whether there was one. */
  fold?(): boolean;
  /** Nothing while its data loads. Throws when it cannot be drawn. */
  layer(scope: Scope, offer: Offer): Layer | undefined;
}

/** A column with every cell missing but those of some rows. */
function keepOnly(column: Column, rows: number[]): Column {
  const { length } = column.values;
  if (rows.length === length) return column;
  const values = column.type === 'text' ? Array<string>(length).fill('') : new Float64Array(length).fill(NaN);
  for (const row of rows) values[row] = column.values[row];
  return { ...column, values } as Column;
}

/** What the layers that draw rows of data share. */
export abstract class MapLayerTag extends DataPartTag {
  /** The layer's name in hits, tooltips and its color bar. Two or more layers with names get a legend. */
  @attribute(text) name?: string;
  /** A CSS color for icons, lines and points; by default one of the palette. */
  @attribute(word) color?: string;
  /** The field that colors each row: CSS colors as they are, other text by palette, numbers by gradient. */
  @attribute(text) colorBy?: string;
  /** The field for each row's label. A label that has no room is left out. */
  @attribute(text) label?: string;
  /** The field for each row's tooltip text. */
  @attribute(text) tooltip?: string;
  /** A format expression for the tooltip. `#X` is the longitude, `#Y` the latitude and `#Z` the `color-by` value. */
  @attribute(text) tooltipFormat?: string;
  /** `false` hides the layer, as its legend item does. */
  @attribute(flag, true) visible!: boolean;

  /** @internal */
  readonly partRole = 'series';
  /** @internal */
  readonly kind = { space: 'map' };
  /** @internal */
  override readonly ownedRoles = ['data', 'table', 'colorizer', 'step'];

  #scope?: Scope;

  /** @internal */
  abstract layer(scope: Scope, offer: Offer): Layer | undefined;

  /** @internal */
  toggle(): void {
    this.visible = !this.visible;
  }

  /** The layer's own data, or else the map's, once it is shaped. @internal */
  protected dataOf(scope: Scope, shared: Offer['shared']): Dataset | undefined {
    return layerData(this, (this.#scope = scope), shared);
  }

  /** @internal */
  protected columnOf(dataset: Dataset, field: string | undefined, attribute: string): Column | undefined {
    // The formulas of shapes wait until now, when they have been joined.
    const table =
      (field && this.#scope && shapingCode.code?.shapeFields(dataset, [field], this.#scope)) || dataset;
    return field ? requireColumn(table, field, attribute, this.localName) : undefined;
  }

  /** The title and the colour of its legend of sizes. A legend of colours takes the layer's name first. @internal */
  protected sampleOf({ coloring }: Rows, color: string): { name?: string; color?: string } {
    return { name: coloring?.bar ? undefined : this.name, color: coloring ? undefined : color };
  }

  /**
   * `drawn` lists the rows that have a place on the map. Only those have a say in the colours.
   * `areUnseen` tells whether some of them are too small to find, and so need no "No data" in the legend.
   * @internal
   */
  protected rowsOf(
    dataset: Dataset,
    drawn: number[],
    scope: Scope,
    defaultName: string,
    given?: Rows['columns'],
    blank?: string,
    areUnseen?: (rows: number[]) => boolean,
  ): Rows {
    const { context } = scope;
    scope.link?.drew(this, dataset);
    const [colorizer] = scope.parts<ColorizerTag>(this, 'colorizer');
    const columns = given ?? {
      label: this.columnOf(dataset, this.label, 'label'),
      tooltip: this.columnOf(dataset, this.tooltip, 'tooltip'),
      z: this.columnOf(dataset, this.colorBy, 'color-by'),
    };
    const blanks = areUnseen ? drawn.filter((row) => Number.isNaN(columns.z?.values[row])) : [];
    const coloring =
      columns.z &&
      (scope.panel?.colorBy?.(this) ?? colorBy)(
        keepOnly(columns.z, drawn),
        colorizer?.spec(),
        context,
        drawn.length - (blanks.length && areUnseen!(blanks) ? blanks.length : 0),
        blank,
      );
    if (coloring?.bar && this.name) coloring.bar.name = this.name;
    const format = this.tooltipFormat;
    const rows = {
      name: this.name ?? defaultName,
      element: this.element,
      dataset,
      columns,
      coloring,
      format,
    };
    // Tried now, so that what is wrong with it shows before anyone hovers.
    if (format) attempt(context, () => compileExpression(format, context, 'Y')(rowTokens(rows, 0, context)));
    return rows;
  }
}
