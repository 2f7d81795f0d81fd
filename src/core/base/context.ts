import type { Rect, Size } from './geometry.js';
import type { OnDemand } from './on-demand.js';
import type { Problem, Reporter } from './problem.js';

/** Red, green, blue and alpha, each 0–255. */
export type Rgba = readonly [number, number, number, number];

/** What `emphasis`, a `palette` by name and `legend="direct"` do at each stage of a chart's update. */
export interface Finish {
  /** Colours by name. */
  named: Map<string, string>;
  /** The colour of a named part that is no series: its own by name, or grey if others are picked out. */
  colorOf(name: string, usual: string): string;
  /** Takes the series, once they have their usual colours. */
  bound(series: object[]): void;
  prepared(legend: object): void;
  /** The px to leave right of the plot, for the series' names. */
  endRoom(area: Rect): number;
  laidOut(figure: object): void;
}

export interface Theme {
  dark: boolean;
  palette: readonly string[];
  /** The palette is the chart's own, and starts again after its last colour. */
  wraps?: boolean;
  finish?: Finish;
  /** The opaque colour behind the chart, whether the chart or the page paints it. */
  background: string;
  text: string;
  /** Secondary text, such as tick labels. */
  muted: string;
  axis: string;
  grid: string;
  stripe: string;
  fontSize: number;
  fontFamily: string;
  lineHeight: number;
}

export const NUMBER_STYLES = ['readable', 'scientific', 'plain'] as const;
export type NumberStyle = (typeof NUMBER_STYLES)[number];

export interface FormatSettings {
  locale: string;
  currency?: string;
  /** An IANA name; absent for the reader's zone. */
  timeZone?: string;
  numberStyle?: NumberStyle;
}

/** All that core knows of the page. A host provides it; tests in Node fake it. */
export interface Context extends FormatSettings, Reporter {
  theme: Theme;
  pixelRatio: number;
  /** What one chart keeps from update to update, under a key of the keeper's own. */
  memory: Map<unknown, unknown>;
  /** In a panel of facets: the largest value of a column in any panel, given that in this one. */
  largest?(column: string, own: number): number;
  /** The width in px of one line of text in the chart's font. */
  measure(text: string, bold?: boolean): number;
  /** Any CSS colour, or undefined for text that is none. */
  rgba(color: string): Rgba | undefined;
  /** An image's natural size. Asking starts the load; the chart is drawn again when it ends. */
  image(url: string, onFailure?: Problem['severity']): Size | undefined;
  /** Code that arrives on demand. Asking starts the load; the chart is drawn when it ends. */
  need<Code>(demanded: OnDemand<Code>): Code | undefined;
}
