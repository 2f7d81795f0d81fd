import type { Theme } from '../../base/context.js';
import { SUMMARIES } from '../../base/numbers/aggregate.js';
import type { Dataset } from '../../table/dataset.js';
import type { Column } from '../../table/table.js';
import type { ColorizerSpec } from '../color/gradient.js';
import type { Swatch } from '../figure.js';
import type { Channel } from './channels.js';

export const AGGREGATES = [...SUMMARIES, 'none'] as const;
export type Aggregate = (typeof AGGREGATES)[number];

export const LABEL_POINTS = ['all', 'first', 'last', 'min', 'max'] as const;
export const LABEL_POSITIONS = ['auto', 'inside', 'outside', 'center'] as const;
export type LabelPoint = (typeof LABEL_POINTS)[number];
export type LabelPosition = (typeof LABEL_POSITIONS)[number];

/** How one point differs from its series: a CSS color, a diameter in px, a `point-shape`. */
export interface PointStyle {
  color?: string;
  size?: number;
  shape?: string;
}

/** What binding needs to know of a type of series. */
export interface SeriesKind {
  /** The family of hosts that can draw it: `plane` for cartesian and polar. */
  space: string;
  /** The channels that carry its values; the last is the one a `Hit` reports. */
  measures: readonly Channel[];
  swatch: Swatch;
  /** Takes the place of the palette's colour. */
  defaultColor?(theme: Theme): string;
}

/** Whether a kind reads a y, rather than prices that each have a name. */
export const readsY = ({ measures }: SeriesKind): boolean => measures.includes('y');

/** How a series on a plane is bound and built when its chart has a link or a brush. See tags/links/member.ts. */
export interface SeriesLink {
  bind<Spec, Series>(spec: Spec, bind: (spec: Spec) => Series[]): Series[];
  build<Series, Options, Model>(
    all: Series[],
    options: Options,
    build: (all: Series[], options: Options) => Model,
  ): Model;
}

/** A series tag as plain data. Each channel holds a field's name. */
export interface SeriesSpec<Kind extends SeriesKind = SeriesKind> extends Partial<Record<Channel, string>> {
  kind: Kind;
  element: unknown;
  /** The tag's name, for messages. */
  tag: string;
  /** `stroke` only outlines the marks, so it is not the series' colour. */
  outlined?: boolean;
  /** Absent while there is no data. */
  dataset?: Dataset;
  /** The tags whose filters and steps are yet to shape the dataset. */
  stages?: unknown[];
  /** The fields of `<chart-facet>`. Its plan groups by those that its table has, as it does by `by`. */
  facets?: string[];
  /** The facet's `sort`, and once it is shaped the order that this gives each field's values. */
  facetSort?: string;
  facetOrder?: string[][];
  /** The value of each field, when only one panel is to be shaped. */
  panel?: string[];
  link?: SeriesLink;
  xBin?: string;
  yBin?: string;
  sort?: string;
  limit?: number;
  byLimit?: number;
  other?: string;
  /** Once it is shaped: the fields that y lists, and the categories of its x axis in their order. */
  ys?: string[];
  xOrder?: Column;
  colorizer?: ColorizerSpec;
  name?: string;
  color?: string;
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  opacity?: number;
  visible?: boolean;
  /** The parts that a reader has toggled away from `visible`, by key. */
  toggled?: ReadonlySet<string>;
  aggregate?: Aggregate;
  /** The `categories` attribute, when the data came from it. */
  categories?: unknown;
  labelFormat?: string;
  labelPoints?: LabelPoint[];
  labelPosition?: LabelPosition;
  tooltipFormat?: string;
  pointStyle?(datum: unknown): PointStyle | null | undefined;
}

export const kebab = (name: string): string => name.replace(/[A-Z]/g, (letter) => '-' + letter.toLowerCase());

/** Whether a `label-format` turns labels off. */
export const isNone = (format: string): boolean => format.trim().toLowerCase() === 'none';
