import {
  ReactiveElement,
  type CSSResult,
  type CSSResultGroup,
  type PropertyValues,
} from '@lit/reactive-element';
import { codeOf, onDemand, type OnDemand } from '../../core/base/on-demand.js';
import { HostTag } from '../../core/tags/hosts/host.js';
import { keyword } from '../../core/tags/parsers.js';
import { attribute } from '../../core/tags/tag.js';
import { emphasize } from '../../core/visual/emphasis.js';
import type { Figure, Hit as CoreHit } from '../../core/visual/figure.js';
import type { Side } from '../../core/visual/scale/scale.js';
import type { Shape } from '../../core/visual/scene/scene.js';
import { adoptStyles } from '../../paint/adopt-styles.js';
import { forgetFailedImages } from '../../paint/images.js';
import { withCore } from '../attributes/with-core.js';
import { Chrome } from '../chrome/chrome.js';
import { DataTable, TABLE_BUTTONS, tableCode, type TableButton } from '../chrome/data-table.js';
import { setChildren } from '../chrome/dom.js';
import { hostStyles } from '../chrome/styles.js';
import { PagePipeline } from '../update/page-pipeline.js';

export const colorBarCode = onDemand(() => import('../chrome/color-bar.js'));
export const pictureExports = onDemand(() => import('../export/export.js'));
export const linkCode = onDemand(() => import('../../controllers/links.js'));
export const pageFinishCode = onDemand(() => import('../chrome/page-finish.js'));

/** One plotted point, with the tag of its series. */
export type Hit = CoreHit<HTMLElement>;

/**
 * The element of any host: its core, with a frame round the picture, overlays and exports.
 *
 * @csspart heading - The heading.
 * @csspart description - The line under the heading.
 * @csspart plot - The box that the data is drawn in.
 * @csspart tick-label - Each tick's label; also `x-tick-label`, `y-tick-label` or `z-tick-label`.
 * @csspart axis-label - An axis's title.
 * @csspart facet-label - The title of a panel, with `<chart-facet>`.
 * @csspart point-label - A point's label.
 * @csspart series-label - A series' name at its end, with `legend="direct"`.
 * @csspart note - The note at the foot.
 * @csspart credit - The credit at the foot.
 * @csspart legend - The legend.
 * @csspart legend-item - Each entry of the legend.
 * @csspart color-bar - The legend of a gradient.
 * @csspart table-button - The button that shows the data as a table.
 * @csspart table - That table.
 * @csspart message - Errors (also `error`), or why there is no picture (also `status`).
 * @csspart progress - The bar that shows how much of a large file has been read.
 * @csspart filters - The strip that lists what a `link` has chosen.
 * @csspart filter - Each choice in it, a button that clears it.
 * @cssprop --chart-color-1 - The first series' color, and so on up to `--chart-color-10`.
 * @cssprop --chart-background - The chart's background; none by default.
 * @cssprop --chart-grid-color - Grid lines.
 * @cssprop --chart-axis-color - Axis lines and tick marks.
 * @cssprop --chart-text-color - All text; by default the inherited color.
 * @cssprop --chart-font-size - Labels and legend; 12px by default.
 * @fires {CustomEvent<Problem>} chart-problem - An error or warning has appeared.
 */
export abstract class ChartHost extends withCore(ReactiveElement, HostTag<Figure, HTMLElement>) {
  static override styles: CSSResultGroup = hostStyles;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label'];
  }

  /** The button that shows the data as a table. With `auto` it appears when the keyboard reaches it. */
  @attribute(keyword(TABLE_BUTTONS), 'auto') tableButton!: TableButton;

  /** @internal */
  override readonly pipeline: PagePipeline = (this.core.pipeline = new PagePipeline(this));
  /** What is laid over the picture, by who asked for it. Each is asked again after every draw. */
  readonly #overlays = new Map<unknown, (figure: Figure) => Shape[]>();
  /** What `highlight` was last given, for tooltips to follow. @internal */
  highlighted?: Hit | null;
  readonly #chrome = new Chrome();
  /** @internal */
  readonly dataTable: DataTable = new DataTable(this);
  /** Each gives an element that a child tag adds to the frame. @internal */
  readonly fittings = new Set<() => HTMLElement>();

  /** Reads all data again, after rows were changed in place, and asks again for the images that failed. */
  override invalidate(): void {
    forgetFailedImages();
    super.invalidate();
  }

  /** Shows a point as if hovered, or with `null` none. */
  highlight(hit: Hit | null): void {
    this.setOverlay('highlight', hit ? (figure) => emphasize(figure, hit) : undefined);
    this.highlighted = hit;
    this.requestUpdate();
  }

  /** The chart as it is on screen, as a standalone SVG document. */
  async toSVG(): Promise<string> {
    return (await codeOf(pictureExports)).exportSvg(this);
  }

  /** The chart as it is on screen, as a PNG at the screen's pixel ratio. */
  async toBlob(): Promise<Blob> {
    return (await codeOf(pictureExports)).exportPng(this);
  }

  /** The data of the visible series as CSV, whatever the zoom. `bom` adds the mark that tells Excel it is UTF-8. */
  async toCSV(options?: { bom?: boolean }): Promise<string> {
    const { toCsv, plottedTable } = await codeOf(tableCode);
    await this.updateComplete;
    return toCsv(plottedTable(this.figure.lanes), options);
  }

  /** @internal */
  get accessibleName(): string {
    return this.getAttribute('aria-label') || this.core.ownName;
  }

  /** @internal */
  overlayShapes(figure: Figure): Shape[] {
    return [...this.#overlays.values()].flatMap((shapes) => shapes(figure));
  }

  /** Lays shapes over the picture, or takes an owner's away, without repainting the series. @internal */
  setOverlay(owner: unknown, shapes?: (figure: Figure) => Shape[]): void {
    if (shapes) this.#overlays.set(owner, shapes);
    else if (!this.#overlays.delete(owner)) return;
    this.#drawOverlays(this.figure);
  }

  /** A new picture is on screen. Controllers hear of it through `hostUpdated`. @internal */
  painted(figure: Figure): void {
    this.core.drawn(figure);
    this.#drawOverlays(figure);
    const { context, legend } = this.pipeline;
    const hasLinks = figure.lanes.some(({ element }) => (element as { hrefBy?: string } | undefined)?.hrefBy);
    (hasLinks ? context.need(linkCode) : linkCode.code)?.followLinks(this, hasLinks, legend);
    this.renderNow();
  }

  /** @internal */
  protected override coreChanged(name: string): void {
    if (name === 'height') this.pipeline.applyHeight();
    // The style sheet goes by the attribute.
    if (name === 'sparkline') this.toggleAttribute(name, this.core.sparkline);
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

  /** Without Lit's style sheets, which work in one document only; they are adopted at each connection. */
  protected override createRenderRoot(): ShadowRoot {
    return this.shadowRoot ?? this.attachShadow((this.constructor as typeof ChartHost).shadowRootOptions);
  }

  override connectedCallback(): void {
    // The parser is yet to give it the shadow root with a server's picture. A comment always follows that.
    if (!this.firstChild && this.hasAttribute('data-prerendered')) {
      return new MutationObserver((_, watcher) => {
        watcher.disconnect();
        this.connectedCallback();
      }).observe(this, { childList: true });
    }
    super.connectedCallback();
    const { elementStyles } = this.constructor as typeof ChartHost;
    for (const style of elementStyles) {
      // A subclass may list a sheet of its own.
      const text =
        (style as CSSResult).cssText ??
        Array.from((style as CSSStyleSheet).cssRules, (rule) => rule.cssText).join('');
      adoptStyles(this.shadowRoot!, text);
    }
    this.renderNow();
    this.pipeline.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.pipeline.disconnect();
    // One that is back at once was only moved, and its request runs on.
    queueMicrotask(() => this.isConnected || this.core.source.stop());
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.pipeline.settle();
    return true;
  }

  /** What a subclass adds to the frame, such as a slot or buttons, brought up to date. @internal */
  protected updateExtras(): HTMLElement | undefined {
    return undefined;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const { frame, picture, stage, legend, problems, status } = this.pipeline;
    const { heading, description, legendPlace: place } = this.core;
    const errors = problems.filter(({ severity }) => severity === 'error').map(({ message }) => message);
    const need = <Code>(demanded: OnDemand<Code>): Code | undefined =>
      demanded.code ?? this.pipeline.context?.need(demanded);
    const bars = (side: Side): HTMLElement[] =>
      (legend.bars[0] && need(colorBarCode)?.colorBars(this.shadowRoot!, legend.bars, side)) ?? [];
    const chrome = this.#chrome.update({ heading, description, place, legend, bars, errors, status });
    frame.classList.toggle('covered', this.dataTable.open);
    const name = this.accessibleName;
    if (frame.getAttribute('aria-label') !== name) frame.setAttribute('aria-label', name);
    const { core } = this;
    const hasFinish =
      (core.credit ?? core.creditHref ?? core.note ?? core.emphasis) !== undefined ||
      core.legend === 'direct';
    const footer = hasFinish && need(pageFinishCode)?.updateFinish(this);
    const fittings = Array.from(this.fittings, (update) => update());
    const others = [...chrome, this.updateExtras(), footer, ...fittings];
    frame.classList.toggle('bare', !others.some(Boolean) && this.tableButton !== 'visible');
    setChildren(frame, [picture.element, stage, ...others, this.dataTable.update()]);
    if (!frame.parentNode) this.renderRoot.append(frame);
  }

  #drawOverlays(figure: Figure): void {
    this.pipeline.picture.drawOverlay(this.overlayShapes(figure));
  }
}
