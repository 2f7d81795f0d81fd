import type { ReactiveElement } from '@lit/reactive-element';
import type { Context, Theme } from '../../core/base/context.js';
import type { Problem, Reporter } from '../../core/base/problem.js';
import type { HostTag } from '../../core/tags/hosts/host.js';
import {
  growthFor,
  isLow,
  isNarrow,
  NO_RECT,
  Pipeline,
  type Surroundings,
} from '../../core/tags/pipeline.js';
import type { Scope } from '../../core/tags/scope.js';
import { summarize } from '../../core/visual/export/summary.js';
import type { Figure, Legend } from '../../core/visual/figure.js';
import { drawableRatio } from '../../paint/canvas.js';
import { imageCode } from '../../paint/image-code.js';
import { vectorCode } from '../../paint/vector-code.js';
import { createElement } from '../chrome/dom.js';
import { HeightRule } from '../chrome/height-rule.js';
import { Picture } from '../chrome/picture.js';
import { controlsCode } from '../data/controls-code.js';
import { PageFeed } from '../data/page-feed.js';
import { linkingCode } from '../links/linking-code.js';
import { pageSurroundings } from './page-context.js';
import { scanParts } from './scan-parts.js';
import { flush, isCrowded, schedule, unwatch, watch, type Updatable } from './scheduler.js';
import { isOnBlack, localeOf, lookOf, themeOf, WHITE, type Backdrops } from './theme.js';

/** What a pipeline needs of its host's element. */
interface PageHost extends ReactiveElement {
  readonly core: HostTag;
  /** A new picture is on screen. */
  painted(figure: Figure): void;
  renderNow(): void;
}

/** Keeps the picture of a host on a page current. The page gives the children, the theme and the room. */
export class PagePipeline extends Pipeline<Figure> implements Updatable {
  /** The grid that holds all else. */
  readonly frame = createElement('div', 'frame');
  readonly picture = new Picture();
  /** An empty cell of the frame's grid: the room that heading, legend and message leave. Its style gives the theme. */
  readonly stage = createElement('div', 'stage');
  problems: Problem[] = [];
  status?: string;
  summary = '';
  /** The figure on screen. */
  painted?: Figure;
  /** The host's size, at the offset of its border. */
  box = NO_RECT;
  hasOwnHeight = false;

  readonly #host: PageHost;
  readonly #heightRule: HeightRule;
  readonly #loads = new Set<Promise<unknown>>();
  #watcher?: MutationObserver;
  #theme!: Theme;
  #locale = 'en';
  #pixelRatio = 1;
  #style?: string;
  #measured?: string;
  #summarized?: Legend;

  constructor(host: PageHost) {
    super(host.core);
    this.#host = host;
    this.frame.setAttribute('role', 'figure');
    this.#heightRule = new HeightRule(host);
    // A canvas comes back empty from a loss, as when the GPU restarts.
    this.frame.addEventListener('contextrestored', () => this.invalidateData(), true);
    this.stage.ontransitionrun = this.stage.ontransitionend = (): void => schedule(this);
  }

  get hasStarted(): boolean {
    return this.#host.hasUpdated;
  }

  get isLive(): boolean {
    return this.#host.isConnected;
  }

  get window(): typeof window {
    return this.#host.ownerDocument.defaultView ?? window;
  }

  applyHeight(): void {
    const { height } = this.#host.core;
    if (height !== 'auto') this.#heightRule.set(height);
  }

  connect(): void {
    this.applyHeight();
    this.#watcher ??= new MutationObserver(() => this.invalidateData());
    this.#watcher.observe(this.#host, { childList: true, characterData: true, subtree: true });
    watch(this, this.#host);
    if (isCrowded()) void vectorCode.load();
    this.#style = undefined;
    this.invalidateData();
  }

  disconnect(): void {
    this.#watcher?.disconnect();
    unwatch(this, this.#host);
  }

  override invalidateLayout(): void {
    super.invalidateLayout();
    if (this.#host.isConnected) schedule(this);
  }

  /** Draws at once, and again as each load ends, until nothing is left to wait for. */
  async settle(): Promise<void> {
    if (this.#host.isConnected) schedule(this);
    // Lets all the charts that are awaited together update in one batch.
    await null;
    while (this.#host.isConnected) {
      flush();
      if (!this.#loads.size) return;
      await Promise.race(this.#loads).catch(() => {});
    }
  }

  isOnScreen(): boolean {
    const { top, bottom } = this.#host.getBoundingClientRect();
    return bottom > 0 && top < this.window.innerHeight;
  }

  isResized(): boolean {
    const before = this.#measured;
    if (before) this.#measure();
    return !before || before !== this.#measured;
  }

  readStyle(backdrops: Backdrops = new Map()): void {
    const host = this.#host;
    this.#locale = host.core.locale ?? localeOf(host);
    const look = lookOf(this.stage);
    const style = look + this.#locale + isOnBlack(host);
    if (style === this.#style) return;
    this.#style = style;
    this.#theme = themeOf(host, look, backdrops);
    this.isPrepared = false;
  }

  prepare(): void {
    if (!this.#watcher?.takeRecords().length && this.isPrepared) return;
    this.prepareIn(this.#theme);
    const { style } = this.frame;
    const { background } = this.#theme;
    // White is in the style sheet. To set it would style the whole chart once more.
    style.setProperty('--backdrop', background === WHITE ? '' : background);
    style.background = isOnBlack(this.#host) ? background : '';
    this.#host.renderNow();
  }

  readSize(): void {
    const { core } = this.#host;
    const place = core.legendPlace;
    let content = this.#measure();
    this.isNarrow = isNarrow(this.box, this.#theme);
    if (place !== core.legendPlace) {
      this.#host.renderNow();
      content = this.#measure();
    }
    if (typeof core.height === 'number' || !this.box.width) return;
    const legend = this.isNarrow && this.frame.querySelector('[part=legend]');
    const growth = legend && growthFor(legend.scrollHeight, this.#theme);
    const grown = growth ? core.usualHeight + growth : undefined;
    const height =
      (core.height ?? core.facets)
        ? this.attempt(() => (core.facets ?? core).autoHeight(content - this.area.height))
        : grown;
    if (!this.#heightRule.set(height, true)) return;
    this.#measure();
    // To resize what is being observed, in the observer's own callback, is an error on the page.
    unwatch(this, this.#host);
    this.window.requestAnimationFrame(() => this.isLive && watch(this, this.#host));
  }

  /** Reads the sizes, and gives the host's height inside its padding. */
  #measure(): number {
    const host = this.#host;
    const { clientLeft, clientTop, clientHeight, offsetWidth, offsetHeight, currentCSSZoom = 1 } = host;
    const { paddingTop, paddingBottom } = getComputedStyle(host);
    const content = clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
    const { stage, frame } = this;
    // A class that changes here would lay the page out again for each of a table's sparklines.
    frame.classList.toggle('low', isLow(content, this.#theme) && !host.core.sparkline);
    this.box = { x: -clientLeft, y: -clientTop, width: offsetWidth, height: offsetHeight };
    this.area = {
      x: stage.offsetLeft + clientLeft,
      y: stage.offsetTop + clientTop,
      width: stage.offsetWidth,
      height: stage.offsetHeight,
    };
    this.hasOwnHeight = !(Math.abs(content - host.core.usualHeight) <= 1);
    this.#pixelRatio = drawableRatio(this.box, this.window.devicePixelRatio * currentCSSZoom);
    const measured = JSON.stringify([this.box, this.area, this.#pixelRatio]);
    if (measured !== this.#measured) this.forgetFigure();
    this.#measured = measured;
    return content;
  }

  draw(): void {
    const host = this.#host;
    if (!host.isConnected) return;
    let figure: Figure | undefined;
    this.attempt(() => {
      figure = this.figure;
      // The picture of other data stays until the new can be read rightly.
      if (this.awaitsRules) return void (figure = this.painted);
      if (figure === this.painted || !this.box.width || !this.box.height) return;
      this.painted = figure;
      const scene = figure.empty ? { shapes: [], labels: [] } : figure.scene();
      this.picture.draw(scene, figure.plot, this.box, this.context.pixelRatio, isCrowded());
      if (imageCode.isMissed) this.context.need(imageCode);
      imageCode.isMissed = false;
      if (this.#summarized !== this.legend) {
        this.#summarized = this.legend;
        this.summary = figure.empty ? '' : summarize(figure.lanes, this.#locale);
        this.picture.describe(this.summary);
      }
      host.painted(figure);
    });
    this.#publish(figure?.empty ?? true);
  }

  protected catchUp(): void {
    if (this.isPrepared && !this.#watcher?.takeRecords().length) return;
    this.invalidateData();
    this.readStyle();
    this.prepare();
    this.readSize();
  }

  protected surroundings(theme: Theme, reporter: Reporter): Surroundings {
    const page = { locale: this.#locale, swatch: this.picture.element, wait: this.#wait };
    return { ...pageSurroundings(page, theme, reporter), pixelRatio: this.#pixelRatio };
  }

  protected scopeFor(context: Context): Omit<Scope, 'context' | 'generation'> {
    const { core } = this.#host;
    return {
      parts: scanParts(core, this.#host, context),
      link:
        (core.link ?? core.brushes ?? core.linked)
          ? context.need(linkingCode)?.beginLink(this.#host, context)
          : undefined,
      wait: this.#wait,
      feed: ({ element }, changed) => new PageFeed(element as HTMLElement, changed),
      controls: () => context.need(controlsCode)?.controlsFor(this.#host, this),
      hasText: ({ element }) => !!(element as Element).textContent.trim(),
    };
  }

  #publish(empty: boolean): void {
    const known = new Set(this.problems.map((problem) => problem.message));
    const problems = this.reported;
    const fresh = problems.filter((problem) => !known.has(problem.message));
    const isLoading = empty && this.#loads.size > 0;
    // A server's picture stands in until there is something to show in its place.
    if (!isLoading) this.#host.shadowRoot!.querySelector('#prerendered')?.remove();
    const status = empty ? this.emptyStatus(this.#locale, isLoading) : undefined;
    const changed = fresh.length > 0 || problems.length !== known.size;
    if (!changed && status === this.status) return;
    this.problems = problems;
    this.status = status;
    this.#host.renderNow();
    schedule(this);
    for (const detail of fresh) {
      this.#host.dispatchEvent(new CustomEvent('chart-problem', { detail, bubbles: true, composed: true }));
    }
  }

  readonly #wait = (load: Promise<unknown>): void => {
    if (this.#loads.has(load)) return;
    const done = (): void => {
      this.#loads.delete(load);
      this.invalidateData();
    };
    this.#loads.add(load);
    load.then(done, done);
  };
}
