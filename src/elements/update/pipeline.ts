import { paintable } from '../../core/visual/color/rgba.js';
import type { Context, Theme } from '../../core/base/context.js';
import { summarize } from '../../core/visual/export/summary.js';
import type { Figure, Legend } from '../../core/visual/figure.js';
import type { Rect } from '../../core/base/geometry.js';
import { attempt, type Problem } from '../../core/base/problem.js';
import { defineWords } from '../../core/base/words.js';
import { faultsOf } from '../attributes/attribute.js';
import type { ChartHost } from '../hosts/chart-host.js';
import { pageContext, type Problems } from './page-context.js';
import { createElement, Picture } from '../chrome/picture.js';
import { flush, schedule, unwatch, watch, type Updatable } from './scheduler.js';
import { scanParts } from './scope.js';
import { localeOf, readTheme, themeSignature } from './theme.js';

const say = defineWords({ loading: 'Loading…', noData: 'No data', allHidden: 'All series are hidden' });

const NO_LEGEND: Legend = { items: [], bars: [], wanted: false };
const NO_RECT: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** Keeps a host's picture current, redoing only the grades of work that a change calls for. */
export class Pipeline<F extends Figure> implements Updatable {
  readonly picture = new Picture();
  /** An empty cell of the frame's grid: the room that heading, legend and message leave. */
  readonly stage = createElement('div', 'stage');
  readonly probe = createElement('div', 'probe');
  legend = NO_LEGEND;
  problems: Problem[] = [];
  status?: string;
  summary = '';
  generation = 0;
  /** The figure on screen. */
  painted?: F;
  /** The context of the present figure. */
  context!: Context;
  /** The host's size, at the offset of its border. */
  box = NO_RECT;

  readonly #host: ChartHost<F>;
  readonly #loads = new Set<Promise<unknown>>();
  readonly #children = new MutationObserver(() => this.invalidateData());
  readonly #dataProblems: Problems = new Map();
  readonly #viewProblems: Problems = new Map();
  readonly #memory = new Map<unknown, unknown>();
  #theme!: Theme;
  #paletted!: Theme;
  #locale = 'en';
  #style?: string;
  #area = NO_RECT;
  #measured?: string;
  #prepared = false;
  #figure?: F;
  #summarized?: Legend;

  constructor(host: ChartHost<F>) {
    this.#host = host;
    this.probe.ontransitionrun = this.probe.ontransitionend = (): void => schedule(this);
  }

  connect(): void {
    this.#children.observe(this.#host, { childList: true, characterData: true, subtree: true });
    watch(this, [this.#host, this.probe]);
    this.#style = undefined;
    this.invalidateData();
  }

  disconnect(): void {
    this.#children.disconnect();
    unwatch(this, [this.#host, this.probe]);
  }

  invalidateData(): void {
    this.#prepared = false;
    this.invalidateLayout();
  }

  invalidateLayout(): void {
    this.#figure = undefined;
    if (this.#host.isConnected) schedule(this);
  }

  /** The figure for the present state, laid out now if need be, but not yet drawn. */
  get figure(): F {
    if (!this.#prepared || this.#children.takeRecords().length) {
      this.invalidateData();
      this.readStyle();
      this.prepare();
      this.readSize();
    }
    if (!this.#figure) {
      this.#viewProblems.clear();
      this.context = this.#contextFor(this.#viewProblems, this.#paletted);
      for (const fault of faultsOf(this.#host)) this.context.error(fault);
      this.#figure = this.#host.layOut(this.#area, this.context);
    }
    return this.#figure;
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
    return bottom > 0 && top < innerHeight;
  }

  readStyle(): void {
    const host = this.#host;
    this.#locale = host.locale ?? localeOf(host);
    const style = themeSignature(this.probe) + this.#locale;
    if (style === this.#style) return;
    this.#style = style;
    this.#theme = readTheme(host, this.probe);
    this.#prepared = false;
  }

  prepare(): void {
    if (this.#prepared && !this.#children.takeRecords().length) return;
    const host = this.#host;
    this.#children.takeRecords();
    this.#prepared = true;
    this.#figure = undefined;
    this.#dataProblems.clear();
    const theme = (this.#paletted = { ...this.#theme });
    const context = this.#contextFor(this.#dataProblems, theme);
    const palette = host.palette?.flatMap((color) => paintable(color, 'palette', context) ?? []);
    if (palette?.length) theme.palette = palette;
    const scope = { context, generation: this.generation, parts: scanParts(host, context), wait: this.#wait };
    this.legend = attempt(context, () => host.prepare(scope)) ?? NO_LEGEND;
    (this.stage.parentElement ?? this.stage).style.setProperty('--backdrop', theme.background);
    host.renderNow();
  }

  readSize(): void {
    const { clientLeft, clientTop, offsetWidth, offsetHeight } = this.#host;
    const { stage } = this;
    this.box = { x: -clientLeft, y: -clientTop, width: offsetWidth, height: offsetHeight };
    this.#area = {
      x: stage.offsetLeft + clientLeft,
      y: stage.offsetTop + clientTop,
      width: stage.offsetWidth,
      height: stage.offsetHeight,
    };
    const measured = JSON.stringify([this.box, this.#area, devicePixelRatio]);
    if (measured !== this.#measured) this.#figure = undefined;
    this.#measured = measured;
  }

  draw(): void {
    const host = this.#host;
    if (!host.isConnected) return;
    let figure: F | undefined;
    attempt(this.#contextFor(this.#viewProblems, this.#paletted), () => {
      figure = this.figure;
      if (figure === this.painted || !this.box.width || !this.box.height) return;
      this.painted = figure;
      const scene = figure.empty ? { shapes: [], labels: [] } : figure.scene();
      this.picture.draw(scene, figure.plot, this.box, this.context.pixelRatio);
      if (this.#summarized !== this.legend) {
        this.#summarized = this.legend;
        this.summary = figure.empty ? '' : summarize(figure.lanes, this.#locale);
        this.picture.describe(this.summary);
      }
      host.drawn(figure);
    });
    this.#publish(figure?.empty ?? true);
  }

  #publish(empty: boolean): void {
    const known = new Set(this.problems.map((problem) => problem.message));
    const problems = [...new Map([...this.#dataProblems, ...this.#viewProblems]).values()];
    const fresh = problems.filter((problem) => !known.has(problem.message));
    const isHidden = this.legend.items.length > 0 && !this.legend.items.some((item) => item.visible);
    const status = empty
      ? say(this.#loads.size ? 'loading' : isHidden ? 'allHidden' : 'noData', this.#locale)
      : undefined;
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

  #contextFor(problems: Problems, theme: Theme): Context {
    const { currency, timeZone, numberStyle } = this.#host;
    const page = {
      theme,
      locale: this.#locale,
      currency,
      timeZone,
      numberStyle,
      memory: this.#memory,
      swatch: this.stage,
      wait: this.#wait,
    };
    return pageContext(page, problems);
  }
}
