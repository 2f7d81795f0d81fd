import type { Context } from '../../../base/context.js';
import type { Pair, Point, Rect } from '../../../base/geometry.js';
import type { Summary } from '../../../base/numbers/aggregate.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import type { Lane } from '../../../visual/figure.js';
import type { AxisSpec, AxisValue, Scale } from '../../../visual/scale/scale.js';
import type { Path, Pen } from '../../../visual/scene/path.js';
import type { Label, Paint, Shape } from '../../../visual/scene/scene.js';
import type { Series } from '../../../visual/series/series.js';
import type { SeriesKind, SeriesSpec } from '../../../visual/series/spec.js';

export const CURVES = ['linear', 'spline', 'step', 'bspline'] as const;
export const COMBINES = ['cluster', 'stack', 'stack100', 'stream', 'none'] as const;
export type Curve = (typeof CURVES)[number];
export type Combine = (typeof COMBINES)[number];

export interface MarkSpec extends SeriesSpec<Mark> {
  xAxis?: string;
  yAxis?: string;
  curve?: Curve;
  combine?: Combine;
  stackGroup?: string;
  order?: 'x' | 'data';
  pointShape?: string;
  pointSize?: number;
  dash?: number[];
  upColor?: string;
  downColor?: string;
  baseline?: AxisValue;
  barWidth?: number;
  cornerRadius?: number;
}

/** Points in axis units, in drawing order. */
export interface Points {
  x: Numbers;
  /** The top of the stack for a stacked series. NaN is a gap. */
  y: Numbers;
  /** The bottom of the stack; absent when the series stands on the baseline. */
  base?: Numbers;
  /** x is ascending, so what is in view can be found by search. */
  sorted: boolean;
  /** The units of x that they cover, where that is more than from the first to the last. */
  extent?: Pair;
}

/** A series made ready to draw: sorted, merged and stacked, in axis units. */
export interface Track extends Points {
  series: Series<MarkSpec>;
  axes: Record<'x' | 'y', BandAxis>;
  /** x and each measure as values: not stacked, and not yet on a log scale. */
  xValues: Numbers;
  values: Numbers[];
  /** Each of the mark's measures in units; the last is `y`. */
  measures: Numbers[];
  /** Each point's position among the series' rows, plus `dropped`; absent when they are the same. See `rowAt`. */
  positions?: Numbers;
  dropped?: number;
  /**
   * For a stacked line or area: its edges at every x of the stack, so that neighbours meet. On a round
   * plane: the line in the order that it winds.
   */
  outline?: Points;
  /** For a stacked series: the sum of a point's stack, and the sum of its absolute values. */
  stack?(position: number): [sum: number, magnitude: number];
  /** From a point's x to the two sides of its bar, in units. */
  band: Pair;
  /** For bars of their own widths: the units from each x to either side. `band` is then that of the widest. */
  halves?: Numbers;
  /** For such bars: the x2 of each of the series' rows. */
  x2Values?: Numbers;
  /** For such bars: the x of the one that holds a unit. */
  centreOf?(unit: number): number | undefined;
  /** The y unit that its `baseline` puts in the place of zero. */
  floor?: number;
  /** For bubbles: each point's size, and the largest on the chart. */
  sizes?: { values: Numbers; max: number };
}

/** What a mark may know of an axis. */
export interface BandAxis {
  spec: AxisSpec;
  scale: Scale;
  /** `min` and `max` in units; NaN where the data decides. */
  limits: Pair;
  tracks: Track[];
  /** On an x axis with bars: the units from one bar, or cluster of bars, to the next. */
  pitch: number;
}

/** The units that a cluster of bars takes up. */
export const bandWidthOf = ({ pitch, spec }: BandAxis): number => pitch * (1 - (spec.gap ?? 0.3));

/** Maps one axis's units to the plane: `start + (unit − origin) × scale`. */
export interface Ruler {
  origin: number;
  start: number;
  scale: number;
  /** The units in view. */
  range: Pair;
}

export const place = ({ start, origin, scale }: Ruler, unit: number): number =>
  start + (unit - origin) * scale;
export const unplace = ({ start, origin, scale }: Ruler, at: number): number => origin + (at - start) / scale;

/** What lines and areas are drawn with: a plain pen, or one that takes whole curves, to bend and close them. */
export type CurvePen = Pen | BendingPen;

export interface BendingPen {
  /** As `drawCurve`. */
  curve(curve: Curve, sorted: boolean, run: number[], floor?: number[]): void;
}

/**
 * Lays the plane on the screen. Marks draw in the plane, where `a` runs along x and `b` along y, both in
 * about px, and never learn whether the result is vertical, horizontal or round.
 */
export interface Projection {
  /** Set when the plane is the screen itself, as it is or with its sides swapped. */
  grid?: 'upright' | 'swapped';
  /** Set when the plane is rolled up: the `a` after which it repeats. */
  turn?: number;
  point(a: number, b: number): Point;
  /** A pixel's a and b, as x and y. */
  invert(pixel: Point): Point;
  /** A pen that takes plane coordinates and records pixels. */
  pen(path: Path): CurvePen;
  /** Boxes given as a0, b0, a1, b1 each. */
  boxes(corners: number[], paint: Paint): Shape;
  /** Rounds a coordinate to the device's pixels. */
  snap(at: number): number;
}

export interface Frame {
  x: Ruler;
  y: Ruler;
  /** The y unit that bars and areas rise from: zero, or the nearest end of the view. */
  baseline: number;
  projection: Projection;
  context: Context;
  /** Where the plane is not the screen: the track's points as pixels, in a frame that is. */
  flat?(): [Track, Frame];
}

/** Up to this distance a pick is on the mark; the excess is how many px it misses by. */
export const ON_INK = 6;

export interface Pick {
  position: number;
  /** The px to a vertex or a marker's centre; `ON_INK` inside a filled shape. */
  distance: number;
  /** It hides whatever was drawn before it. */
  solid?: boolean;
}

/** One type of series. See "Adding a series" in docs/architecture.md. */
export interface Mark extends SeriesKind {
  space: 'plane';
  /** How each measure merges when rows share a slot; absent for loose points, and empty for ranges, which merge only when asked. */
  merge?: Summary[];
  combine?: Combine;
  /** It takes up width along x, as a bar does. */
  banded?: boolean;
  /** With bins, it draws from x to x2 and from y to y2 itself. Other marks are put at the middle of each bin. */
  takesEdges?: boolean;
  /** The channel whose field lies along x, where that is not x. */
  alongX?: 'y';
  /** It rises from zero, which the value axis must include. */
  grounded?: boolean;
  /** Its points are joined by a line. */
  connected?: boolean;
  /** Changes a series' columns, name or colour once all the chart's series are bound. */
  adapt?(series: Series<MarkSpec>, all: Series<MarkSpec>[], context: Context): void;
  /** Suits the x axis to its bands. `units` is where they all lie, unless the axis has slots. */
  fitAxis?(axis: BandAxis, units: Numbers | undefined, context: Context): void;
  /** Puts statistics in the place of a track's rows, before it is stacked and clustered. */
  reduce?(track: Track, context: Context): void;
  /** Finishes a track once it is on its axes, stacked and clustered. */
  settle?(track: Track, context: Context): void;
  /** Adds to the hits, tokens and captions that every series has. */
  describe?(lane: Lane, track: Track, frame: Frame): Partial<Lane>;
  /** Places its own point labels, within `room` and clear of the `taken` boxes. */
  label?(
    track: Track,
    frame: Frame,
    textAt: (position: number) => string,
    room: Rect,
    taken: Rect[],
  ): Label[];
  /** The px it reaches beyond a point. */
  margin?(track: Track): number;
  /** A point's colour, for a mark that has rules of its own. */
  colorAt?(track: Track, frame: Frame, position: number): string;
  draw(track: Track, frame: Frame): Shape[];
  pick(track: Track, frame: Frame, pixel: Point, reach: number): Pick | undefined;
  /** One point as hovered, or with a colour as selected. */
  emphasize(track: Track, frame: Frame, position: number, color?: string): Shape[];
}

/** It stands beside the others at its x. */
export const clusters = ({ series: { spec } }: Track): boolean =>
  (spec.combine ?? spec.kind.combine) === 'cluster';
