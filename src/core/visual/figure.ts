import type { Tokens, TokenValue } from '../base/format/tokens.js';
import type { Point, Rect } from '../base/geometry.js';
import type { ColorBar } from './scene/key.js';
import type { Scene, Shape } from './scene/scene.js';
import type { Columns } from './series/channels.js';

/** Names a panel of `<chart-facet>`: by its value, or in a grid by those of its row and column. */
export type Facet = string | [row: string, column: string];

/** One plotted point. `Tag` is the type of the series' element, which core passes through untouched. */
export interface Hit<Tag = unknown> {
  /** The series' name. */
  series: string;
  element: Tag;
  /** The row's index in its source. */
  index: number;
  x?: number | string;
  y?: number | string;
  z?: number | string;
  /** The other end of a range. */
  x2?: number | string;
  y2?: number | string;
  /** What a box summarises. Boxes that are given ready-made have no `count`. */
  stats?: { low: number; q1: number; median: number; q3: number; high: number; count?: number };
  lat?: number;
  lon?: number;
  /** On a map's cluster: how many icons it holds. The rest of the hit is the topmost of them. */
  count?: number;
  /** With `<chart-facet>`: its panel. */
  facet?: Facet;
  color: string;
  datum: unknown;
}

/** The text for a point when no format is given. */
export interface Caption {
  /** Where the point is: its x, or its label. */
  title: string;
  value: string;
}

/**
 * The points of one drawn series, by position 0…length−1 in drawing order. Highlight, selection, tooltips,
 * the keyboard and exports are written once against this.
 */
export interface Lane {
  name: string;
  element: unknown;
  length: number;
  /** In a panel: its name with the panel's, each of the facet's fields with its value, and whether a hit is of that panel. */
  title?: string;
  facets?: [header: string, cell: TokenValue][];
  holds?(hit: Hit): boolean;
  /** The series' `tooltip-format`. */
  format?: string;
  /** The columns that it was read from, which name the fields of an export. */
  columns?: Columns;
  /** The tokens of an export with their headers, where those are not its columns. */
  fields?: Record<string, string>;
  /** The token that a format with no token applies to; `Y` by default. */
  subjectOf?(format: string): string;
  /** Each point's `Y`, where that is all it has to measure. It is far quicker to read than the tokens. */
  amounts?: ArrayLike<number>;
  /** Null where the value is missing. */
  hitAt(position: number): Hit | null;
  /** The position that shows a source row, or −1. */
  positionOf(index: number): number;
  /** Where points lie on a grid: the one that an arrow key leads to. */
  beside?(position: number, arrow: Point): number;
  /** The point's pixel, which may lie outside the plot. */
  locate(position: number): Point;
  tokens(position: number): Tokens;
  /** `between` stands in for the tokens of a value that lies between two points. */
  caption(position: number, between?: Tokens): Caption;
  /** Shapes to lay over the picture: a hovered point, or with a colour a selected one. */
  emphasize(position: number, color?: string): Shape[];
  /** Shapes to lay over the picture that show the whole series as selected. */
  emphasizeAll?(color: string): Shape[];
}

/** A chart laid out at one size and view. Making one is cheap; `scene` does the drawing work. */
export interface Figure {
  plot: Rect;
  /** The visible series. With none that has a point, the host shows its empty state. */
  lanes: Lane[];
  empty: boolean;
  /**
   * The height of area, in px, at which every category down the side is named; absent when any will do.
   * It does not depend on the present height or view. Reading it may cost a layout.
   */
  readonly wantedHeight?: number | undefined;
  /** With facets: the figure of each panel, and of the one nearest a pixel. */
  panels?: Figure[];
  panelAt?(pixel?: Point): Figure;
  /** With facets: the pixel that lies in a lane's panel, by default the first, as one does in its own. */
  into?(pixel: Point, lane?: Lane): Point;
  scene(): Scene;
  /** The box that a lane is drawn within, where that is not just the plot. */
  clipOf?(lane: Lane): Rect;
  /** The topmost point at a pixel, or failing that the nearest within `reach` px. */
  hitTest(pixel: Point, reach?: number): Hit | null;
}

export type Swatch = 'line' | 'box' | 'dot' | 'square' | 'triangle' | 'diamond' | 'cross';

export interface LegendItem {
  name: string;
  color: string;
  swatch: Swatch;
  /** For a swatch that is a marker's shape: its outline, as a CSS `clip-path`. */
  clip?: string;
  /** For a swatch that is a line: the lengths of its dashes and gaps. */
  dash?: number[];
  visible: boolean;
  /** The tag whose series or slice this toggles; absent for an item that only explains a colour. */
  element?: unknown;
  /** The part of that tag to toggle; absent for the whole tag. */
  key?: string;
}

export type { ColorBar };

export interface Legend {
  items: LegendItem[];
  bars: ColorBar[];
  /** Whether `legend="auto"` shows it. */
  wanted: boolean;
}
