import { cached } from '../core/base/cache.js';
import { emphasize, laneFor } from '../core/visual/emphasis.js';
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

/** As many of the latest hits as a mode allows, each once. */
function keep(hits: readonly Hit[], mode: SelectionMode, isSame: (a: Hit, b: Hit) => boolean): Hit[] {
  if (mode !== 'multiple') return mode === 'none' ? [] : hits.slice(-1);
  const seen = new Map<unknown, Hit[]>();
  return hits.filter((hit) => {
    const alike = cached(seen, isSame === isSamePoint ? hit.index : hit.series, () => []);
    return !alike.some((other) => isSame(other, hit)) && alike.push(hit);
  });
}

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
  #points: readonly Hit[] = [];
  /** One hit for each selected series. */
  #series: readonly Hit[] = [];
  /** The options that the chart's overlay was set for, until the selection changes. */
  #painted?: SelectionOptions;

  constructor(host: HitHost, options: SelectionOptions = {}) {
    super(host, options);
    this.attach();
  }

  /** The selected points, then one hit for each other selected series. To write, `series` and `index` will do. */
  get selection(): Hit[] {
    const [points, series] = this.#allowed();
    const others = series.filter((hit) => !points.some((point) => isSameSeries(point, hit)));
    return [...points, ...others].map((hit) => {
      const spot = this.plot && findSpot(this.host, hit);
      return spot?.lane.hitAt(spot.position) ?? hit;
    });
  }

  set selection(hits: readonly Hit[]) {
    this.#set([...hits], [...hits]);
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
    plot.onKey(teardown, ({ key }) => (key === 'Enter' || key === ' ') && this.#toggle(cursor.hit));
    // Not through `onKey`: the same Escape also clears the cursor.
    teardown.listen(plot.element, 'keydown', (event) => {
      if (event.key !== 'Escape' || plot.owner || !this.selection.length) return;
      event.preventDefault();
      this.#set([], []);
      this.#report();
    });
    teardown.defer(() => kitHostOf(host)?.setOverlay(this));
    this.#painted = undefined;
  }

  #allowed(): [points: Hit[], series: Hit[]] {
    const { points = 'single', series = 'none' } = this.options;
    return [keep(this.#points, points, isSamePoint), keep(this.#series, series, isSameSeries)];
  }

  #toggle(hit?: Hit | null): boolean {
    const { points: pointMode, series: seriesMode = 'none' } = this.options;
    if (!hit || (pointMode === 'none' && seriesMode === 'none')) return false;
    const [before, series] = this.#allowed();
    const points = before.filter((point) => !isSamePoint(point, hit));
    const others = series.filter((other) => !isSameSeries(other, hit));
    const isAdded = pointMode === 'none' ? others.length === series.length : points.length === before.length;
    if (isAdded) points.push(hit);
    // A series stays selected for as long as one of its points is.
    const own = points.findLast((point) => isSameSeries(point, hit));
    this.#set(points, own ? [...others, own] : others);
    [this.#points, this.#series] = this.#allowed();
    this.#report();
    return true;
  }

  #report(): void {
    const { selection } = this;
    this.plot!.announce(say('selected', localeOf(this.host), { count: selection.length }));
    this.emit('chart-select', { selection });
  }

  #set(points: Hit[], series: Hit[]): void {
    this.#points = points;
    this.#series = series;
    this.#painted = undefined;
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
    if (!chart || this.#painted === this.options) return;
    this.#painted = this.options;
    const [points, series] = this.#allowed();
    const draw = (figure: Figure): Shape[] => {
      const palette = this.#palette();
      const colorOf = (hit: Hit): string =>
        palette[figure.lanes.indexOf(laneFor(figure, hit)!) % palette.length] ??
        chart.pipeline.context!.theme.text;
      const shapes = series.flatMap((hit) => laneFor(figure, hit)?.emphasizeAll?.(colorOf(hit)) ?? []);
      const whole: Shape[] = shapes.length ? [{ kind: 'group', clip: figure.plot, shapes }] : [];
      const all = [...whole, ...points.flatMap((hit) => emphasize(figure, hit, colorOf(hit)))];
      return palette.length ? all : all.flatMap(outlined);
    };
    // A hover asks for all overlays again, and must not trace a selected series anew.
    const drawn = new WeakMap<Figure, Shape[]>();
    const isShown = points.length || series.length;
    chart.setOverlay(this, isShown ? (figure) => cached(drawn, figure, () => draw(figure)) : undefined);
  }
}
