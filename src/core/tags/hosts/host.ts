import { NUMBER_STYLES, type Context, type NumberStyle } from '../../base/context.js';
import { dateFormat, numberFormat } from '../../base/format/intl.js';
import { clamp, type Point, type Rect } from '../../base/geometry.js';
import type { Problem } from '../../base/problem.js';
import { defineWords } from '../../base/words.js';
import type { Figure, Hit, Legend } from '../../visual/figure.js';
import type { Side } from '../../visual/scale/scale.js';
import { DataSource, type ChartDataInput } from '../data/source.js';
import type { Facets } from '../facets/facets.js';
import type { Member } from '../links/member.js';
import type { Brush } from '../links/range.js';
import {
  anything,
  colors,
  expected,
  flag,
  intlName,
  keyword,
  localeName,
  number,
  text,
  word,
} from '../parsers.js';
import type { PartTag } from '../part.js';
import type { Pipeline } from '../pipeline.js';
import type { Scope } from '../scope.js';
import { attribute, Tag, type Parser } from '../tag.js';

const say = defineWords({ chart: 'Chart' });

export const LEGEND_PLACES = ['auto', 'top', 'bottom', 'left', 'right', 'direct', 'none'] as const;
export type LegendPlace = (typeof LEGEND_PLACES)[number];

const MAX_HEIGHT = 16_000;

const height: Parser<number | 'auto'> = (given) =>
  /^\s*auto\s*$/i.test(given as string) ? 'auto' : number(0, MAX_HEIGHT)(given);

const palette: Parser<string[]> = (given) => colors(/:/.test(given as string) ? [given].flat() : given);

const names: Parser<string | string[]> = (given) => (Array.isArray(given) ? given.map(String) : `${given}`);

const link: Parser<string> = (given) =>
  /^\s*(https?:\/\/|$)/i.test(given as string) ? word(given) : expected('an http or https address');

/**
 * What every host shares. A subclass turns its children into a model in `prepare`, and that into a `Figure`
 * in `layOut`; the rest follows from the figure. `Element` is what stands for a series in a hit.
 */
export abstract class HostTag<F extends Figure = Figure, Element = unknown> extends Tag {
  /** The chart's title. */
  @attribute(text) heading?: string;
  /** A line under the heading. */
  @attribute(text) description?: string;
  /** Where the legend goes. `auto` shows it on top when there is something to tell apart; `direct` names lines, areas and stacks at their ends. */
  @attribute(keyword(LEGEND_PLACES), 'auto') legend!: LegendPlace;
  /** Adds a legend for the sizes of bubbles and of a map's symbols, and for the widths of its lines. */
  @attribute(flag, false) sizeLegend!: boolean;
  /** CSS colors for the series, wrapping round, or by name: `Apples: red, Pears: #7a3`. */
  @attribute(palette) palette?: string[];
  /** The series or categories that keep their color while the rest are gray. Even empty, it lets the reader pick one out in the legend. */
  @attribute(names) emphasis?: string | string[];
  /** A line at the foot that says where the data comes from. */
  @attribute(text) credit?: string;
  /** The http or https address that the credit links to. */
  @attribute(link) creditHref?: string;
  /** A remark at the foot, above the credit. */
  @attribute(text) note?: string;
  /** Leaves out axes, legend and margins, and fits the chart into a line of text. */
  @attribute(flag, false) sparkline!: boolean;
  /** The height in px, or `auto` to grow until every category down the side is named. A height set in CSS wins. */
  @attribute(height) height?: number | 'auto';
  /** The language of numbers and dates; by default the nearest `lang`. */
  @attribute(localeName) locale?: string;
  /** The ISO code for currency formats; by default the locale's, else USD. */
  @attribute(intlName((currency) => numberFormat('en', { currency }), 'a code such as "EUR"'))
  currency?: string;
  /** The IANA zone that times are shown in, and that times without a zone are read in. */
  @attribute(intlName((timeZone) => dateFormat('en', { timeZone }), 'an IANA name such as "Europe/Paris"'))
  timeZone?: string;
  /** How numbers without a format are written. Ticks default to `readable`, as in 1.2M. */
  @attribute(keyword(NUMBER_STYLES)) numberStyle?: NumberStyle;
  /** Rows, columns, or CSV or JSON text, for the series that have no data of their own. */
  @attribute(anything) data?: ChartDataInput;
  /** The URL of a data file, or the `#id` of a `<chart-data>`, a table or a data script on the page. */
  @attribute(word) src?: string;
  /** A formula that the rows of its data must meet, such as `year = 2005`. */
  @attribute(text) filter?: string;

  /** Charts with the same name filter each other by their brushes and selections, and by any `<chart-input>` that has it. */
  @attribute(word) link?: string;
  /** What becomes of the rows that the link filters out: `filter` removes them, and `fade` draws them in gray. */
  @attribute(keyword(['filter', 'fade'])) linkMode?: 'filter' | 'fade';

  /** Its brushes, and its part in a link once it has had either. @internal */
  declare brushes?: Set<Brush>;
  /** @internal */
  declare linked?: Member;
  /** The name that the reader points at, which takes the place of `emphasis`. @internal */
  hovered?: string;
  /** The present pass of its `<chart-facet>`. @internal */
  facets?: Facets;
  /** Set by the element, or by `createChart`, before any attribute. @internal */
  pipeline!: Pipeline<F>;
  /** @internal */
  readonly source: DataSource = new DataSource(this, () => this.partChanged());

  /** Reads the children and their data. @internal */
  abstract prepare(scope: Scope): Legend;
  /** Fits the prepared data into an area. It must cope with none. @internal */
  abstract layOut(area: Rect, context: Context): F;

  /** The errors and warnings of the present state. */
  get problems(): Problem[] {
    return [...this.pipeline.problems];
  }

  /** Where the data is drawn, in CSS px from the host's top-left corner. */
  get plotRect(): Rect {
    return { ...this.figure.plot };
  }

  /** @internal */
  get figure(): F {
    return this.pipeline.figure;
  }

  /** The topmost point at a pixel, or failing that the nearest within `reach` px. */
  hitTest(pixel: Point, reach?: number): Hit<Element> | null {
    return this.figure.hitTest(pixel, reach) as Hit<Element> | null;
  }

  /** Reads all data again, after rows were changed in place. */
  invalidate(): void {
    this.pipeline.generation++;
    this.pipeline.invalidateData();
  }

  /** What the chart is called where it has no other name. @internal */
  get ownName(): string {
    return this.heading || say('chart', this.pipeline.context?.locale ?? 'en');
  }

  /** The px that it is high when nothing says otherwise. @internal */
  get usualHeight(): number {
    return this.sparkline ? 20 : 360;
  }

  /** With `height="auto"`: the height to take, when heading and legend take `chrome` px of it. @internal */
  autoHeight(chrome: number): number {
    return clamp(chrome + (this.figure.wantedHeight ?? 0), this.usualHeight, MAX_HEIGHT);
  }

  /** Where the legend shows, if it does. @internal */
  get legendPlace(): Side | undefined {
    const { items, bars, wanted } = this.pipeline.legend;
    const { legend } = this;
    if (legend === 'none' || this.sparkline || !(items.length + bars.length)) return undefined;
    if (legend === 'auto' || legend === 'direct') return wanted ? 'top' : undefined;
    return this.pipeline.isNarrow && legend !== 'top' ? 'bottom' : legend;
  }

  /** The host's own data is loaded only for as long as a series asks for it. @internal */
  prepared(): void {
    if (!this.source.isWanted) this.source.stop();
    this.source.isWanted = false;
  }

  /** A figure has been drawn. @internal */
  drawn(_figure: F): void {}

  /** @internal */
  partChanged(_part?: PartTag, _cause?: string): void {
    this.pipeline.invalidateData();
  }

  /** @internal */
  override attributeSet(name: string): void {
    this.source.attributeSet(name);
    this.pipeline.invalidateData();
    super.attributeSet(name);
  }
}
