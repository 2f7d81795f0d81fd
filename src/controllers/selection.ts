import { cached } from '../core/base/cache.js';
import { emphasize, emphasizeSeries, laneFor } from '../core/visual/emphasis.js';
import type { Figure, Hit } from '../core/visual/figure.js';
import { inflate } from '../core/base/geometry.js';
import type { Shape } from '../core/visual/scene/scene.js';
import { paintable } from '../core/visual/color/rgba.js';
import { defineWords } from '../core/base/words.js';
import { kitHostOf, localeOf } from './support/kit-host.js';
import { Controller } from './support/controller.js';
import { KeyboardCursor } from './support/keyboard-cursor.js';
import { watchTap } from './gestures/tap.js';
import type { HitHost } from './host.js';
import type { PlotLayer } from './support/plot-layer.js';
import { follower, type Choice } from './support/follow.js';
import { findSpot, isSamePoint, isSameSeries, reachOf } from './support/hits.js';
import type { Teardown } from './support/teardown.js';

export const SELECTION_MODES = ['none', 'single', 'multiple'] as const;
export type SelectionMode = (typeof SELECTION_MODES)[number];

export interface SelectionOptions {
  /** How many points can be selected; `single` by default. */
  points?: SelectionMode;
  /** How many whole series can be selected; `none` by default. */
  series?: SelectionMode;
  /** The colours of what is selected, one for each series, wrapping round. By default it is outlined. */
  palette?: readonly string[];
}

const say = defineWords({ selected: '{count} selected' });

/** As many of the latest choices as a mode allows, each once. */
function keep(
  choices: readonly Choice[],
  mode: SelectionMode,
  isSame: (a: Hit, b: Hit) => boolean,
): Choice[] {
  const present = choices.filter((choice) => !choice.isAway);
  if (mode !== 'multiple') return mode === 'none' ? [] : present.slice(-1);
  const seen = new Map<unknown, Hit[]>();
  return present.filter(({ hit, isHidden }) => {
    if (isHidden && isSame === isSamePoint) return true;
    const alike = cached(seen, isSame === isSamePoint ? hit.index : hit.series, () => []);
    return !alike.some((other) => isSame(other, hit)) && alike.push(hit);
  });
}

const hitsOf = (choices: Choice[]): Hit[] => choices.map(({ hit }) => hit);

/** A solid shape as a tint in an outline, under which its own colour and its label stay readable. */
function outlined(shape: Shape): Shape[] {
  if (shape.kind === 'group') {
    return [{ ...shape, clip: shape.clip && inflate(shape.clip, 1), shapes: shape.shapes.flatMap(outlined) }];
  }
  return (shape.kind === 'path' || shape.kind === 'rects') && shape.fill && (shape.opacity ?? 1) === 1
    ? [
        { ...shape, opacity: 0.2 },
        { ...shape, fill: undefined, stroke: shape.fill, strokeWidth: 2.5 },
      ]
    : [shape];
}

/** Selects points and series by tap, or by Enter at the keyboard's cursor. */
export class SelectionController extends Controller<HitHost, SelectionOptions> {
  #points: readonly Choice[] = [];
  /** One point of each selected series. */
  #series: readonly Choice[] = [];
  /** The figure that the choices were last carried over to. */
  #followed?: Figure;
  /** The options that the chart's overlay was set for, until the selection changes. */
  #painted?: SelectionOptions;

  constructor(host: HitHost, options: SelectionOptions = {}) {
    super(host, options);
    this.attach();
  }

  /** The selected points, then one hit for each other selected series. To write, `series` and `index` will do. */
  get selection(): Hit[] {
    const [points, series] = this.#allowed().map(hitsOf);
    return [...points, ...series.filter((hit) => !points.some((point) => isSameSeries(point, hit)))];
  }

  set selection(hits: readonly Hit[]) {
    const choices = hits.map((hit) => ({ hit }));
    this.#set(choices, choices);
  }

  /** A user's own element draws the selection as it renders. @internal */
  hostUpdate(): void {
    if (this.plot && !kitHostOf(this.host) && this.#isUsed && this.host.hits) this.#follow();
  }

  override hostUpdated(): void {
    super.hostUpdated();
    // A wrong colour is a problem of the chart before anything is selected.
    this.#palette();
  }

  /** @internal */
  protected connect(plot: PlotLayer, teardown: Teardown): void {
    const { host } = this;
    const cursor = teardown.share(KeyboardCursor);
    watchTap(teardown, (at, isMouse) => this.#toggle(host.hitTest(at, reachOf(isMouse))));
    plot.onKey(teardown, ({ key }) => {
      const spot = (key === 'Enter' || key === ' ') && cursor.hit && findSpot(host, cursor.hit);
      return spot && this.#toggle(spot.lane.hitAt(spot.position));
    });
    // Not through `onKey`: the keyboard's point and the selection go in one step.
    teardown.listen(plot.element, 'keydown', (event) => {
      const isUsed = event.defaultPrevented && event !== cursor.escape;
      if (event.key !== 'Escape' || isUsed || plot.owner || !this.selection.length) return;
      event.preventDefault();
      this.#clear();
    });
    teardown.defer(() => {
      kitHostOf(host)?.core.linked?.select(this);
      kitHostOf(host)?.setOverlay(this);
    });
    this.#painted = undefined;
  }

  get #isUsed(): boolean {
    return this.#points.length + this.#series.length > 0;
  }

  #follow(): void {
    const follow = follower(this.host);
    this.#points = follow(this.#points);
    this.#series = follow(this.#series, true);
  }

  #allowed(): [points: Choice[], series: Choice[]] {
    const figure = this.plot && this.#isUsed ? kitHostOf(this.host)?.figure : undefined;
    if (figure && figure !== this.#followed) this.#follow();
    this.#followed = figure;
    const { points = 'single', series = 'none' } = this.options;
    return [keep(this.#points, points, isSamePoint), keep(this.#series, series, isSameSeries)];
  }

  #toggle(hit?: Hit | null): boolean {
    const { points: pointMode, series: seriesMode = 'none' } = this.options;
    if (!hit || (pointMode === 'none' && seriesMode === 'none')) return false;
    const [before, series] = this.#allowed();
    const points = before.filter((point) => point.isHidden || !isSamePoint(point.hit, hit));
    const others = series.filter((other) => !isSameSeries(other.hit, hit));
    const isAdded = pointMode === 'none' ? others.length === series.length : points.length === before.length;
    if (isAdded) points.push({ hit });
    // A series stays selected for as long as one of its points is.
    const own = points.findLast((point) => isSameSeries(point.hit, hit));
    this.#set(points, own ? [...others, own] : others);
    [this.#points, this.#series] = this.#allowed();
    this.#report();
    return true;
  }

  readonly #clear = (): void => {
    this.#set([], []);
    this.#report();
  };

  /** Tells the chart's link. What another chart's choice has filtered out for now stays chosen. */
  #share(): void {
    const linked = kitHostOf(this.host)?.core.linked;
    if (!linked) return;
    const { points: pointMode, series: seriesMode = 'none' } = this.options;
    const [points, series] = this.#allowed().map((allowed, at) => {
      const away = (at ? this.#series : this.#points).filter(({ isAway }) => isAway);
      const all = (at ? seriesMode : pointMode) === 'none' ? [] : [...away, ...allowed];
      return hitsOf(all.filter(({ identity }) => identity));
    });
    linked.select(this, { points, series, clear: this.#clear });
  }

  #report(): void {
    const { selection } = this;
    this.#share();
    this.plot!.announce(say('selected', localeOf(this.host), { count: selection.length }));
    this.emit('chart-select', { selection });
  }

  #set(points: Choice[], series: Choice[]): void {
    this.#points = points;
    this.#series = series;
    this.#painted = this.#followed = undefined;
    if (kitHostOf(this.host)) this.refreshSoon();
    else this.host.requestUpdate();
  }

  #palette(): string[] {
    const context = kitHostOf(this.host)?.pipeline.context;
    return (
      (context && this.options.palette?.flatMap((color) => paintable(color, 'palette', context) ?? [])) ?? []
    );
  }

  /** @internal */
  protected override refresh(): void {
    const chart = kitHostOf(this.host);
    if (!chart) return this.hostUpdate();
    this.#share();
    if (this.#painted === this.options) return;
    this.#painted = this.options;
    const draw = (figure: Figure): Shape[] => {
      const [points, series] = this.#allowed().map((all) => hitsOf(all.filter((one) => !one.isHidden)));
      const palette = this.#palette();
      const colorOf = (hit: Hit): string =>
        palette[figure.lanes.indexOf(laneFor(figure, hit)!) % palette.length] ??
        chart.pipeline.context!.theme.text;
      const whole = series.flatMap((hit) => emphasizeSeries(figure, hit, colorOf(hit)));
      const all = [...whole, ...points.flatMap((hit) => emphasize(figure, hit, colorOf(hit)))];
      return palette.length ? all : all.flatMap(outlined);
    };
    // A hover asks for all overlays again, and must not trace a selected series anew.
    const drawn = new WeakMap<Figure, Shape[]>();
    chart.setOverlay(this, this.#isUsed ? (figure) => cached(drawn, figure, () => draw(figure)) : undefined);
  }
}
