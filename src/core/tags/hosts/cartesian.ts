import { shares } from '../parsers.js';
import type { Context } from '../../base/context.js';
import type { Pair, Point, Rect } from '../../base/geometry.js';
import { attempt, quote, quoteAll } from '../../base/problem.js';
import type { Annotation } from '../../charts/cartesian/annotations.js';
import { CartesianFigure, type AxisNames, type View } from '../../charts/cartesian/figure.js';
import { arrange, type Layout, type LayoutRequest, type Margins } from '../../charts/cartesian/layout.js';
import { panMove, viewportOf, zoomMove, type Move } from '../../charts/cartesian/view-moves.js';
import { ViewState } from '../../charts/cartesian/view-state.js';
import { isWhole } from '../../charts/cartesian/view.js';
import { buildPlane } from '../../charts/plane/build.js';
import { LOOKUPS, type Lookup } from '../../charts/plane/lookup.js';
import { bubbleKeyCode } from '../../charts/plane/bubble-key-code.js';
import type { MarkSpec } from '../../charts/plane/marks/mark.js';
import { DIRECTIONS, type Direction, type PlaneModel } from '../../charts/plane/model.js';
import type { Facet, Hit, Legend } from '../../visual/figure.js';
import type { AxisValue } from '../../visual/scale/scale.js';
import { bindSeries } from '../../visual/series/bind.js';
import { legendOf } from '../../visual/series/legend.js';
import type { AnnotationTag } from '../guides/annotation.js';
import { axisSpecsOf } from '../guides/gather.js';
import { flag, pair } from '../parsers.js';
import type { PartTag } from '../part.js';
import type { Scope } from '../scope.js';
import { withSeries } from '../series/gather.js';
import { attribute, observeAttribute } from '../tag.js';
import { HostTag } from './host.js';

/** The ranges for `zoomTo`. A direction that is left out stays as it is; `null` shows all of it. */
export type ViewChange = Partial<Record<Direction, readonly [AxisValue, AxisValue] | null>>;

type PairInput = Pair | string | null | undefined;

/** Other charts that keep in step with one. */
export interface Peers {
  /** The margins that line its plot up with theirs, if they are not its own. */
  align(own: Margins, width: number): Margins | undefined;
  /** Gives them its view. */
  share(): void;
}

/** `<chart-cartesian>` */
export class CartesianTag<Element = unknown> extends HostTag<CartesianFigure, Element> {
  /** Swaps x and y on screen, so that bars lie down. */
  @attribute(flag, false) horizontal!: boolean;

  /** On a page: the charts of the same `sync`. @internal */
  peers?: Peers;
  readonly #yZoomers = new Set<unknown>();
  readonly #view = new ViewState();
  #model?: PlaneModel;
  #annotations: Annotation[] = [];
  /** The last layout, and what it was for apart from the view. */
  #last?: { layout: Layout; setting: string };
  #appended = false;
  /** The px that behaviors such as a navigator take, along the x axis. */
  #reserved = 0;

  /** How much x and y are magnified. */
  get zoom(): Pair {
    return this.#eachDirection((direction, [from, to]) => +(1 / (to - from)).toPrecision(12));
  }

  @observeAttribute set zoom(given: PairInput | number) {
    const zoom = this.write(
      'zoom',
      given,
      pair(Number.MIN_VALUE, Infinity, () => 1),
    );
    this.#scroll(zoom, (at) => ({ zoom: Math.max(1, zoom?.[at] ?? 1) }));
  }

  /** How far the magnified picture is moved along x and y, in px: −start × zoom × the plot's length. */
  get panOffset(): Pair {
    const { width, height } = this.figure.plot;
    return this.#eachDirection((direction, [from, to]) => {
      const length = (direction === 'x') === this.horizontal ? height : width;
      return +((-from / (to - from)) * length).toPrecision(12) + 0;
    });
  }

  @observeAttribute set panOffset(given: PairInput | number) {
    const offset = this.write(
      'panOffset',
      given,
      pair(-Infinity, Infinity, () => 0),
    );
    this.#scroll(offset, (at) => ({ offset: offset?.[at] ?? 0 }));
  }

  /** The part of x in view, where 0 is the axis's minimum and 1 its maximum. */
  get xRange(): Pair {
    return [...this.figure.layout.shares.x];
  }

  @observeAttribute set xRange(given: PairInput) {
    this.#setRange('x', given);
  }

  /** The part of y in view, where 0 is the axis's minimum and 1 its maximum. */
  get yRange(): Pair {
    return [...this.figure.layout.shares.y];
  }

  @observeAttribute set yRange(given: PairInput) {
    this.#setRange('y', given);
  }

  /** The values in view. On a category axis they are fractional slot indices. */
  get view(): View {
    return this.figure.view();
  }

  /** Whether any of the data is out of view. */
  get zoomed(): boolean {
    return !DIRECTIONS.every((direction) => isWhole(this.figure.layout.shares[direction]));
  }

  /** The part in view, in shares of the whole picture as it would lie on screen. */
  get viewport(): Rect {
    return viewportOf(this.figure.layout);
  }

  /** `view`, for axes other than the first. */
  viewOf(axes?: AxisNames): View {
    return this.figure.view(axes);
  }

  /** Shows these ranges at once, as far as the axes reach. Other axes of a direction follow in proportion. */
  zoomTo(ranges: ViewChange, axes?: AxisNames): void {
    this.#changeView(() => {
      for (const direction of DIRECTIONS) {
        const range = ranges[direction];
        if (range) this.#view.setValues(direction, [range[0], range[1]], axes?.[`${direction}Axis`]);
        else if (range === null) this.#view.set(direction, undefined);
      }
    });
  }

  /** Shows all the data. */
  resetZoom(): void {
    this.zoomTo({ x: null, y: null });
  }

  /** Magnifies x and y by a factor each, keeping the values at a pixel in place. False if nothing changed. */
  zoomBy(factor: Point, about: Point, maxScale?: number): boolean {
    const { layout, into } = this.figure;
    const moves = DIRECTIONS.map((direction) =>
      zoomMove(layout, direction, factor[direction], into?.(about) ?? about, maxScale),
    );
    // New labels can move the plot from under the pixel. Margins only grow, so a few rounds settle it.
    for (let round = 0; round < 3; round++) {
      const plot = JSON.stringify(this.figure.plot);
      if (!this.#move(moves)) return false;
      if (plot === JSON.stringify(this.figure.plot)) break;
    }
    return true;
  }

  /** Moves the picture by px on screen. False if nothing changed. */
  panBy(distance: Point): boolean {
    return this.#move(DIRECTIONS.map((direction) => panMove(this.figure.layout, direction, distance)));
  }

  /** While a controller lets the reader zoom y, y stops following the points in view. @internal */
  freeY(owner: unknown, isFree: boolean): void {
    if (this.#yZoomers.has(owner) === isFree) return;
    this.#yZoomers[isFree ? 'add' : 'delete'](owner);
    this.pipeline.invalidateLayout();
  }

  /** The pixel of a pair of values. */
  toPixel(point: Record<Direction, AxisValue>, axes?: AxisNames): Point {
    return this.figure.toPixel(point, axes);
  }

  /** The values at a pixel. A time is epoch milliseconds, a category its text. */
  toValue(pixel: Point, axes?: AxisNames): Record<Direction, number | string> & { facet?: Facet } {
    return this.figure.toValue(pixel, axes);
  }

  /** One hit for each visible series that has a value at x, which is clamped to the chart's data. */
  valuesAt(x: AxisValue, lookup: Lookup = 'nearest', axes?: AxisNames): Hit<Element>[] {
    const { figure } = this;
    const unit = figure.axis('x', axes).axis.scale.toUnit(x);
    const how = LOOKUPS.find(
      (name) =>
        name ===
        String(lookup ?? 'nearest')
          .trim()
          .toLowerCase(),
    );
    if (!how)
      throw new RangeError(`valuesAt has no lookup ${quote(lookup)}. Use one of ${quoteAll(LOOKUPS)}.`);
    return figure.samplesAt(unit, how, axes).map((sample) => sample.hit as Hit<Element>);
  }

  /** @internal */
  prepare(scope: Scope): Legend {
    const { context } = scope;
    const behaviors = scope.parts<{ room?: number }>(this, 'behavior');
    this.#reserved = Math.max(0, ...behaviors.map(({ room }) => room ?? 0));
    return withSeries(this, scope, 'plane', (specs: MarkSpec[]) => {
      const series = bindSeries(specs, context);
      const given = [series, axisSpecsOf(this, scope), context] as const;
      const model = (this.#model = this.facets?.plane(...given, buildPlane) ?? buildPlane(...given));
      const notes = model.tracks.length ? scope.parts<AnnotationTag>(this, 'annotation') : [];
      this.#annotations = notes.flatMap(
        (note) => attempt(context, () => note.bind(model, scope, this.source)) ?? [],
      );
      if (this.#appended && this.#last) this.#view.follow(this.#last.layout, model);
      else this.#last = undefined;
      this.#view.fitTo(model, this.#appended);
      this.#appended = false;
      const legend = legendOf(series);
      if (this.sizeLegend) context.need(bubbleKeyCode)?.explainBubbles(legend, model.tracks, context);
      return legend;
    });
  }

  /** @internal */
  layOut(stage: Rect, context: Context): CartesianFigure {
    const { horizontal } = this;
    const area = { ...stage };
    if (horizontal) area.width -= this.#reserved;
    else area.height -= this.#reserved;
    const { windows } = this.#view;
    const setting = JSON.stringify([area, horizontal]);
    const model = this.#model ?? buildPlane([], [], context);
    const holdsStill = (windows.x ?? windows.y) && this.#last?.setting === setting;
    const margins = holdsStill ? this.#last!.layout.margins : undefined;
    const heightIsSet = this.height !== undefined || this.sparkline || this.pipeline.hasOwnHeight;
    const request = {
      heightIsSet,
      model,
      area,
      horizontal,
      sparkline: this.sparkline,
      endRoom: context.theme.finish?.endRoom(area),
      windows,
      margins,
      yIsFree: this.#yZoomers.size > 0,
    };
    const figureFor = (request: LayoutRequest): CartesianFigure =>
      this.facets?.cartesian(request, context, CartesianFigure, arrange) ??
      new CartesianFigure(request, this.#annotations, context);
    let figure = figureFor(request);
    const aligned = !horizontal && !figure.empty && this.peers?.align(figure.layout.margins, area.width);
    if (aligned) figure = figureFor({ ...request, margins: aligned });
    this.#last = { layout: figure.layout, setting };
    return figure;
  }

  /** @internal */
  override drawn(figure: CartesianFigure): void {
    if (!figure.empty) this.#view.settle(figure.layout);
  }

  /** @internal */
  override partChanged(part?: PartTag, cause?: string): void {
    this.#appended ||= cause === 'appendData';
    super.partChanged(part, cause);
  }

  #eachDirection(read: (direction: Direction, shares: Pair) => number): Pair {
    return DIRECTIONS.map((direction) => read(direction, this.figure.layout.shares[direction])) as Pair;
  }

  #setRange(direction: Direction, given: PairInput): void {
    const range = this.write(`${direction}Range`, given, shares);
    // Frameworks write undefined to every property they know of; at the start that must not undo another.
    if (!range && !this.pipeline.hasStarted) return;
    this.#changeView(() =>
      this.#view.set(direction, range && !isWhole(range) ? { shares: range } : undefined),
    );
  }

  #scroll(value: Pair | undefined, change: (at: number) => { zoom: number } | { offset: number }): void {
    if (!value && !this.pipeline.hasStarted) return;
    this.#changeView(() => {
      DIRECTIONS.forEach((direction, at) =>
        this.#view.setScroll(direction, change(at), this.#last?.layout.shares[direction]),
      );
    });
  }

  #move(moves: (Move | undefined)[]): boolean {
    const { layout, empty } = this.figure;
    if (empty || !moves.some(Boolean)) return false;
    this.#changeView(() =>
      moves.forEach((move, at) => move && this.#view.setShares(DIRECTIONS[at], move(layout), layout)),
    );
    return true;
  }

  /** Lays out before and after, so that rows appended on either side of the change are followed rightly. */
  #changeView(change: () => void): void {
    const isLive = this.#last && this.pipeline.isLive;
    if (isLive) void this.figure;
    change();
    this.pipeline.invalidateLayout();
    if (!isLive) return;
    void this.figure;
    this.peers?.share();
  }
}
