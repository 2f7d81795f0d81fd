import { html, LitElement, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { NUMBER_STYLES, type Context, type NumberStyle } from '../../core/base/context.js';
import { emphasize } from '../../core/visual/emphasis.js';
import { toCsv } from '../../core/visual/export/csv.js';
import { plottedTable } from '../../core/visual/export/table.js';
import type { Figure, Hit as CoreHit, Legend } from '../../core/visual/figure.js';
import { dateFormat, numberFormat } from '../../core/base/format/intl.js';
import type { Point, Rect } from '../../core/base/geometry.js';
import type { Problem } from '../../core/base/problem.js';
import type { Shape } from '../../core/visual/scene/scene.js';
import { defineWords } from '../../core/base/words.js';
import { DataSource, type ChartDataInput } from '../data/source.js';
import { exportPng, exportSvg } from '../export/export.js';
import { attribute } from '../attributes/attribute.js';
import { chromeTemplate, LEGEND_PLACES, type LegendPlace } from '../chrome/chrome.js';
import { DataTable, TABLE_BUTTONS, type TableButton } from '../chrome/data-table.js';
import { anything, colors, intlName, keyword, number, text, word } from '../attributes/parsers.js';
import type { ChartPart } from '../attributes/part.js';
import { Pipeline } from '../update/pipeline.js';
import type { Scope } from '../update/scope.js';
import { hostStyles } from '../chrome/styles.js';

const say = defineWords({ chart: 'Chart' });

/** One plotted point, with the tag of its series. */
export type Hit = CoreHit<HTMLElement>;

/**
 * What every host shares. A subclass turns its children into a model in `prepare`, and that into a `Figure`
 * in `layOut`; the rest follows from the figure.
 *
 * @csspart heading - The heading.
 * @csspart description - The line under the heading.
 * @csspart plot - The box that the data is drawn in.
 * @csspart tick-label - Each tick's label; also `x-tick-label`, `y-tick-label` or `z-tick-label`.
 * @csspart axis-label - An axis's title.
 * @csspart point-label - A point's label.
 * @csspart legend - The legend.
 * @csspart legend-item - Each entry of the legend.
 * @csspart color-bar - The legend of a gradient.
 * @csspart table-button - The button that shows the data as a table.
 * @csspart table - That table.
 * @csspart message - Errors (also `error`), or why there is no picture (also `status`).
 * @cssprop --chart-color-1 - The first series' colour, and so on up to `--chart-color-10`.
 * @cssprop --chart-background - The chart's background; none by default.
 * @cssprop --chart-grid-color - Grid lines.
 * @cssprop --chart-axis-color - Axis lines and tick marks.
 * @cssprop --chart-text-color - All text; by default the inherited colour.
 * @cssprop --chart-font-size - Labels and legend; 12px by default.
 * @fires {CustomEvent<Problem>} chart-problem - An error or warning has appeared.
 */
export abstract class ChartHost<F extends Figure = Figure> extends LitElement {
  static override styles: CSSResultGroup = hostStyles;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label'];
  }

  /** The chart's title. */
  @attribute(text) heading?: string;
  /** A line under the heading. */
  @attribute(text) description?: string;
  /** Where the legend goes. `auto` shows it on top when there is something to tell apart. */
  @attribute(keyword(LEGEND_PLACES), 'auto') legend!: LegendPlace;
  /** CSS colours for the series, wrapping round. */
  @attribute(colors) palette?: string[];
  /** The height in px. A height set in CSS wins. */
  @attribute(number(0, 16_000)) height?: number;
  /** The language of numbers and dates; by default the nearest `lang`. */
  @attribute(intlName((name) => numberFormat(name, {}), 'a language tag such as "en-GB"')) locale?: string;
  /** The ISO code for currency formats; by default the locale's, else USD. */
  @attribute(intlName((currency) => numberFormat('en', { currency }), 'a code such as "EUR"'))
  currency?: string;
  /** The IANA zone that times are shown in, and that times without a zone are read in. */
  @attribute(intlName((timeZone) => dateFormat('en', { timeZone }), 'an IANA name such as "Europe/Paris"'))
  timeZone?: string;
  /** How numbers without a format are written. Ticks default to `readable`, as in 1.2M. */
  @attribute(keyword(NUMBER_STYLES)) numberStyle?: NumberStyle;
  /** The button that shows the data as a table. With `auto` it appears when the keyboard reaches it. */
  @attribute(keyword(TABLE_BUTTONS), 'auto') tableButton!: TableButton;
  /** Rows, columns, or CSV or JSON text, for the series that have no data of their own. */
  @attribute(anything) data?: ChartDataInput;
  /** The URL of a data file, or the `#id` of a table or data script on the page. */
  @attribute(word) src?: string;

  /** @internal */
  readonly pipeline: Pipeline<F> = new Pipeline(this);
  /** @internal */
  readonly source: DataSource = new DataSource(this, () => this.partChanged());
  /** What is laid over the picture, by who asked for it. Each is asked again after every draw. */
  readonly #overlays = new Map<unknown, (figure: Figure) => Shape[]>();
  /** What `highlight` was last given, for tooltips to follow. @internal */
  highlighted?: Hit | null;
  readonly #table: DataTable = new DataTable(this);
  #heightRule?: CSSStyleSheet;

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
  hitTest(pixel: Point, reach?: number): Hit | null {
    return this.figure.hitTest(pixel, reach) as Hit | null;
  }

  /** Shows a point as if hovered, or with `null` none. */
  highlight(hit: Hit | null): void {
    this.setOverlay('highlight', hit ? (figure) => emphasize(figure, hit) : undefined);
    this.highlighted = hit;
    this.requestUpdate();
  }

  /** Reads all data again, after rows were changed in place. */
  invalidate(): void {
    this.pipeline.generation++;
    this.pipeline.invalidateData();
  }

  /** The chart as it is on screen, as a standalone SVG document. */
  toSVG(): Promise<string> {
    return exportSvg(this);
  }

  /** The chart as it is on screen, as a PNG at the screen's pixel ratio. */
  toBlob(): Promise<Blob> {
    return exportPng(this);
  }

  /** The data of the visible series as CSV, whatever the zoom. */
  async toCSV(): Promise<string> {
    await this.updateComplete;
    return toCsv(plottedTable(this.figure.lanes));
  }

  /** @internal */
  get accessibleName(): string {
    return (
      this.getAttribute('aria-label') || this.heading || say('chart', this.pipeline.context?.locale ?? 'en')
    );
  }

  /** @internal */
  overlayShapes(figure: F): Shape[] {
    return [...this.#overlays.values()].flatMap((shapes) => shapes(figure));
  }

  /** Lays shapes over the picture, or takes an owner's away, without repainting the series. @internal */
  setOverlay(owner: unknown, shapes?: (figure: Figure) => Shape[]): void {
    if (shapes) this.#overlays.set(owner, shapes);
    else if (!this.#overlays.delete(owner)) return;
    this.#drawOverlays(this.figure);
  }

  /** A new picture is on screen. Controllers hear of it through `hostUpdated`. @internal */
  drawn(figure: F): void {
    this.#drawOverlays(figure);
    this.renderNow();
  }

  /** @internal */
  partChanged(_part?: ChartPart, _cause?: string): void {
    this.pipeline.invalidateData();
  }

  /** @internal */
  attributeSet(name: string): void {
    this.source.attributeSet(name);
    if (name === 'height') this.#applyHeight();
    this.pipeline.invalidateData();
  }

  /** @internal */
  renderNow(): void {
    if (!this.isConnected) return;
    this.requestUpdate();
    this.performUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'aria-label') this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.renderNow();
    this.#applyHeight();
    this.pipeline.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.pipeline.disconnect();
    this.source.release();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.pipeline.settle();
    return true;
  }

  /** What a subclass adds to the frame, such as a slot or buttons. @internal */
  protected renderExtras(): unknown {
    return nothing;
  }

  protected override render(): TemplateResult {
    const { picture, stage, probe, legend, problems, status } = this.pipeline;
    const { heading, description, legend: place } = this;
    const errors = problems.filter(({ severity }) => severity === 'error').map(({ message }) => message);
    const chrome = chromeTemplate({ heading, description, place, legend, errors, status });
    return html`<div class="frame ${this.#table.open ? 'covered' : ''}" role="figure" aria-label=${this.accessibleName}>${picture.element}${stage}${probe}${chrome}${this.renderExtras()}${this.#table.render()}</div>`;
  }

  #drawOverlays(figure: F): void {
    this.pipeline.picture.drawOverlay(this.overlayShapes(figure));
  }

  /** Through a style sheet, since the `style` attribute belongs to the page and its framework. */
  #applyHeight(): void {
    const { height, shadowRoot } = this;
    if (!shadowRoot || (height === undefined && !this.#heightRule)) return;
    if (!this.#heightRule) {
      this.#heightRule = new CSSStyleSheet();
      shadowRoot.adoptedStyleSheets = [...shadowRoot.adoptedStyleSheets, this.#heightRule];
    }
    this.#heightRule.replaceSync(height === undefined ? '' : `:host{height:${height}px}`);
  }
}
