import { cached } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { numberFormat } from '../../base/format/intl.js';
import { tokenText } from '../../base/format/tokens.js';
import type { Point } from '../../base/geometry.js';
import { defineWords } from '../../base/words.js';
import type { Dataset } from '../../table/dataset.js';
import { cellText, type Column } from '../../table/table.js';
import type { Coloring } from '../../visual/color/color-by.js';
import type { ColorBar, Hit, Lane } from '../../visual/figure.js';
import type { Shape } from '../../visual/scene/scene.js';
import { rowTokens } from '../../visual/series/row-tokens.js';
import type { Bounds } from './fit.js';
import type { LabelPlacer } from './labels.js';
import type { LatLon, Projection, Viewport, World } from './mercator.js';

/** What a layer hands to its map. It draws itself, so the map knows no kinds of layer. */
export interface Layer<View extends Projection = Viewport> {
  /** It covers the whole map, which then needs no graticule. */
  tiled?: boolean;
  /** It shows where things are, so the graticule needs no labels. */
  outlined?: boolean;
  attribution?: string;
  coloring?: Coloring;
  /** What its sizes mean, for `size-legend`. */
  sizeKey?(): ColorBar | undefined;
  addTo?(bounds: Bounds): void;
  place(view: View, context: Context, overTiles: boolean): PlacedLayer;
}

/** A layer that is made anew for each projection that it is shown in. */
export function inAnyWorld<View extends Projection>(make: (world?: World) => Layer<View>): Layer<View> {
  const plain = make();
  const made = new WeakMap<World, Layer<View>>();
  const layerIn = (world?: World): Layer<View> => (world ? cached(made, world, () => make(world)) : plain);
  return {
    ...plain,
    addTo: (bounds) => layerIn(bounds.world).addTo?.(bounds),
    place: (view, ...rest) => layerIn(view.world).place(view, ...rest),
  };
}

/** A layer at one view. */
export interface PlacedLayer {
  lane?: Lane;
  shapes(): Shape[];
  label?(placer: LabelPlacer): void;
  /** What lies at a pixel: a point, a cluster, or nothing. */
  pick?(pixel: Point, reach: number): Hit | Cluster | null;
  /** Spreads out what lies hidden under a point of this layer, and tells whether anything did. */
  uncover?(hit: Hit): boolean;
}

/** Several icons drawn as one. */
export interface Cluster {
  bounds: Bounds;
  /** The topmost of them, with their `count`. */
  hit(): Hit;
  /** Whether a zoom would part any of them. */
  partsAt(zoom: number): boolean;
  /** Spreads them out where they are. */
  fanOut(): void;
}

/** The rows of a layer, and how they are to be told. */
export interface Rows {
  name: string;
  element: unknown;
  dataset: Dataset;
  /** `z` is the column of `color-by`; `x2` and `y2` are where a route ends. */
  columns: Partial<Record<'label' | 'tooltip' | 'z' | 'size' | 'x2' | 'y2', Column>>;
  coloring?: Coloring;
  format?: string;
}

const say = defineWords({
  north: '{degrees}°N',
  south: '{degrees}°S',
  east: '{degrees}°E',
  west: '{degrees}°W',
});

export function degreesText(value: number, isLat: boolean, { locale }: Context, digits = 4): string {
  const degrees = numberFormat(locale, { maximumFractionDigits: digits }).format(Math.abs(value));
  if (Math.abs(value) % 180 < 1e-9) return `${degrees}°`;
  return say(isLat ? (value > 0 ? 'north' : 'south') : value > 0 ? 'east' : 'west', locale, { degrees });
}

export const textAt = (column: Column | undefined, row: number): string =>
  column ? cellText(column, row) : '';

interface Placing extends Pick<Lane, 'locate' | 'emphasize' | 'emphasizeAll'> {
  placeOf(position: number): LatLon;
  colorOf(position: number): string;
}

/** The lane of a layer that draws the source rows `order`. */
export function laneOf(
  rows: Rows,
  order: ArrayLike<number> & Pick<number[], 'indexOf'>,
  placing: Placing,
  context: Context,
): Lane {
  const { name, element, dataset, columns, format } = rows;
  const { placeOf, colorOf } = placing;
  // A column of CSS colours is no value to tell a reader.
  const measure = (rows.coloring?.items ?? rows.coloring?.bar) && columns.z;
  const tokens: Lane['tokens'] = (position) => {
    const { lat, lon } = placeOf(position);
    const fromRow = rowTokens(rows, order[position], context);
    const [X2, Y2] = [columns.x2, columns.y2].map((column) => column?.values[order[position]]);
    const own: Record<string, unknown> = { X: lon, Y: lat, X2, Y2 };
    return (token, field) => (own[token] === undefined ? fromRow(token, field) : { value: own[token] });
  };
  return {
    ...placing,
    name,
    element,
    format,
    columns: { ...columns, tooltip: undefined, z: measure },
    locate(position) {
      const pixel = placing.locate(position);
      // A globe needs the place, to turn to what is on its far side.
      return isNaN(pixel.x) ? { ...pixel, ...placeOf(position) } : pixel;
    },
    length: order.length,
    tokens,
    positionOf: (index) => order.indexOf(index),
    hitAt(position) {
      const index = order[position];
      return {
        series: name,
        element,
        index,
        ...placeOf(position),
        ...(measure && { z: measure.values[index] }),
        color: colorOf(position),
        datum: dataset.row(index),
      };
    },
    caption(position) {
      const { lat, lon } = placeOf(position);
      const text = (token: string): string => tokenText(tokens(position)(token), context);
      return {
        title: textAt(columns.label, order[position]),
        value:
          text('TOOLTIP') ||
          [...new Set([measure && text('Z'), text('BUBBLESIZE')])].filter(Boolean).join(' · ') ||
          `${degreesText(lat, true, context)}, ${degreesText(lon, false, context)}`,
      };
    },
  };
}
