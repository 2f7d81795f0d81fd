import { tokenText } from '../core/base/format/tokens.js';
import { clamp, type Pair, type Point, type Rect } from '../core/base/geometry.js';
import { defineWords } from '../core/base/words.js';
import type { CartesianFigure } from '../core/charts/cartesian/figure.js';
import { overviewTicks } from '../core/charts/cartesian/overview-ticks.js';
import { drawOverview } from '../core/charts/cartesian/overview.js';
import { confine, fromShares, isWhole, WHOLE } from '../core/charts/cartesian/view.js';
import { paintCanvas } from '../paint/canvas.js';
import { DragGesture, type Drag } from './gestures/drag.js';
import type { ZoomHost } from './host.js';
import { Controller } from './support/controller.js';
import { css } from './support/css.js';
import type { KitHost } from './support/kit-host.js';
import { arrowOf, createPart, moveTo, type PlotLayer } from './support/plot-layer.js';
import type { Teardown } from './support/teardown.js';

const say = defineWords({ rangeStart: 'Start of the range', rangeEnd: 'End of the range' });

/** The px between the axis's labels and the overview. */
const GAP = 8;
/** Handles are dragged no closer than this many px. */
const LEAST_WINDOW = 2;

const styles = css`
  [part='navigator'] {
    cursor: crosshair;
  }
  [part='navigator'] *,
  [part='navigator-handle']::after {
    position: absolute;
    top: 0;
    left: 0;
    box-sizing: border-box;
  }
  .chart-overview {
    inset: 0;
    overflow: hidden;
    outline: 1px solid color-mix(in srgb, currentColor 15%, var(--paper));
    outline-offset: -1px;
  }
  [part='navigator-label'] {
    color: var(--muted);
    font-size: min(0.92em, 13px);
    line-height: 16px;
    white-space: pre;
    unicode-bidi: plaintext;
    transform: translate(-50%);
    pointer-events: none;
  }
  .chart-upright > [part='navigator-label'] {
    writing-mode: vertical-rl;
    transform: translate(0, -50%);
  }
  [part='navigator-window'] {
    border: 1px solid color-mix(in srgb, currentColor 55%, var(--paper));
    box-shadow: 0 0 0 100vmax color-mix(in srgb, var(--paper) 62%, transparent);
    cursor: grab;
  }
  [part='navigator-handle'] {
    width: 24px;
    height: 24px;
    margin: -12px;
    cursor: ew-resize;
  }
  [part='navigator-handle'][aria-orientation='vertical'] {
    rotate: 90deg;
    cursor: ns-resize;
  }
  [part='navigator-handle']::after {
    content: '';
    inset: 2px 8px;
    border: 1px solid color-mix(in srgb, currentColor 70%, var(--paper));
    border-radius: 3px;
    background: var(--paper);
  }
`;

type NavigatorHost = ZoomHost & KitHost<CartesianFigure> & { zoomTo(ranges: { x: Pair | null }): void };

/** An overview of all the data beside the x axis, with a window on the part in view. */
export class NavigatorController extends Controller<NavigatorHost, { height: number }> {
  readonly #element = createPart('navigator', 'chart-control');
  readonly #canvas = document.createElement('canvas');
  readonly #window = createPart('navigator-window');
  readonly #handles = [0, 1].map(() => createPart('navigator-handle'));
  readonly #labels = createPart('');
  #rect!: Rect;
  /** What the overview was drawn for. */
  #drawn: unknown[] = [];

  constructor(host: NavigatorHost, options: { height: number }) {
    super(host, options);
    const overview = createPart('', 'chart-overview');
    this.#labels.ariaHidden = 'true';
    overview.append(this.#canvas, this.#window);
    this.#element.append(overview, this.#labels, ...this.#handles);
    this.attach();
  }

  protected connect(_: PlotLayer, teardown: Teardown): void {
    const element = this.#element;
    teardown.adopt(styles);
    teardown.defer(() => element.remove());
    new DragGesture(teardown, (event, at) => (event.button ? undefined : this.#begin(event, at)), element);
    teardown.listen(element, 'click', (event) => {
      const [from, to] = this.#shares;
      const at = this.#shareAt(this.plot!.pixelOf(event));
      if (!this.#handles.includes(event.target as HTMLElement) && (at < from || at > to)) {
        this.#slide([from, to], at - (from + to) / 2);
      }
    });
    teardown.listen(element, 'dblclick', () => this.#show(WHOLE));
    this.#handles.forEach((handle, end) => {
      handle.tabIndex = 0;
      handle.setAttribute('role', 'slider');
      teardown.listen(handle, 'keydown', (event) => this.#press(event, end) && event.preventDefault());
    });
  }

  protected override refresh(plot: PlotLayer): void {
    const { figure, horizontal } = this.host;
    const { projection, request, context, model } = figure;
    plot.toggle(this.#element, !figure.empty);
    if (figure.empty) return;
    const { area } = request;
    const depth = this.options.height;
    const rect = (this.#rect = horizontal
      ? { ...figure.plot, x: area.x + area.width + GAP, width: depth }
      : { ...figure.plot, y: area.y + area.height + GAP, height: depth });
    moveTo(this.#element, rect);
    const drawn = [model, rect.width, rect.height, context.pixelRatio];
    if (drawn.some((part, at) => part !== this.#drawn[at])) {
      paintCanvas(this.#canvas, drawOverview(figure, rect), rect, context.pixelRatio);
      const labels = overviewTicks(figure, this.#length).map(({ text, at }) => {
        const label = createPart('navigator-label');
        label.textContent = text;
        moveTo(label, projection.point(at, depth));
        return label;
      });
      this.#labels.className = horizontal ? 'chart-upright' : '';
      this.#labels.replaceChildren(...labels);
    }
    this.#drawn = drawn;

    const { axis, ruler } = figure.axis('x');
    const ends = this.#shares.map((share) => this.#flip(share) * this.#length);
    const { x: width, y: height } = projection.point(Math.abs(ends[1] - ends[0]), depth);
    moveTo(this.#window, { ...projection.point(Math.min(...ends), 0), width, height });
    this.#window.style.cursor = isWhole(this.#shares) ? 'inherit' : '';
    this.#handles.forEach((handle, end) => {
      moveTo(handle, projection.point(ends[end], depth / 2));
      handle.ariaLabel = say(end ? 'rangeEnd' : 'rangeStart', context.locale);
      handle.ariaOrientation = horizontal ? 'vertical' : 'horizontal';
      handle.ariaValueNow = (this.#shares[end] * 100).toFixed(1);
      handle.ariaValueText = tokenText(axis.scale.token(axis.scale.toValue(ruler.range[end])), context);
    });
  }

  get #shares(): Pair {
    return this.host.figure.layout.shares.x;
  }

  get #length(): number {
    return this.host.horizontal ? this.#rect.height : this.#rect.width;
  }

  /** A share of the axis as a share of the overview on screen, or back. */
  #flip(share: number): number {
    return this.host.figure.axis('x').ruler.scale > 0 ? share : 1 - share;
  }

  #shareAt({ x, y }: Point): number {
    return this.#flip((this.host.horizontal ? y - this.#rect.y : x - this.#rect.x) / this.#length);
  }

  #begin(event: PointerEvent, at: Point): Drag {
    const shares = this.#shares;
    const grabbed = this.#shareAt(at);
    const past = [shares[0] - grabbed, grabbed - shares[1]].map((share) => share * this.#length);
    const end = past[0] > past[1] ? 0 : 1;
    // The handles of a narrow window cover it, so its middle third still slides.
    const isInMiddle = past[end] < Math.max(-12, (past[0] + past[1]) / 3);
    const isOnHandle = !isInMiddle && this.#handles.includes(event.target as HTMLElement);
    const slides = !isOnHandle && past[end] <= 0 && !isWhole(shares);
    const move = (to: Point): void => {
      const share = this.#shareAt(to);
      if (isOnHandle) this.#stretch(shares, end, shares[end] + share - grabbed);
      else if (slides) this.#slide(shares, share - grabbed);
      else this.#stretch([grabbed, grabbed], +(share > grabbed), share, LEAST_WINDOW / this.#length);
    };
    return { move, threshold: isOnHandle || slides ? 0 : undefined };
  }

  #press(event: KeyboardEvent, end: number): boolean {
    const shares = this.#shares;
    const arrow = arrowOf(event);
    const far = ['Home', 'End'].indexOf(event.key);
    if (event.ctrlKey || event.metaKey || event.altKey || (!arrow && far < 0)) return false;
    const way = arrow && (this.host.horizontal ? arrow.y + arrow.x : arrow.x - arrow.y);
    const step = way ? (this.#flip(way) - this.#flip(0)) * (shares[1] - shares[0]) * 0.05 : 2 * far - 1;
    if (event.shiftKey) this.#slide(shares, step);
    else this.#stretch(shares, end, shares[end] + step);
    return true;
  }

  #slide([from, to]: Pair, by: number): void {
    this.#show(confine([from + by, to + by], WHOLE));
  }

  #stretch(
    [from, to]: Pair,
    end: number,
    share: number,
    least = Math.min(to - from, LEAST_WINDOW / this.#length),
  ): void {
    this.#show(end ? [from, clamp(share, from + least, 1)] : [clamp(share, 0, to - least), to]);
  }

  #show(shares: Pair): void {
    const { host } = this;
    const { axis, domain } = host.figure.axis('x');
    const before = String(this.#shares);
    host.zoomTo({ x: isWhole(shares) ? null : (fromShares(shares, domain).map(axis.scale.toValue) as Pair) });
    if (String(this.#shares) !== before) this.emit('chart-view-change', { view: host.view });
  }
}
