import type { CartesianFigure } from '../../core/charts/cartesian/figure.js';
import type { Point, Rect } from '../../core/base/geometry.js';
import { defineWords } from '../../core/base/words.js';
import { kitHostOf, localeOf } from './kit-host.js';
import { DragGesture } from '../gestures/drag.js';
import type { ZoomHost } from '../host.js';
import { createPart, moveTo, PlotLayer } from './plot-layer.js';
import { css } from './css.js';
import type { Teardown } from './teardown.js';

const say = defineWords({ resetZoom: 'Reset zoom', wheelHint: 'Hold {key} and scroll' });

const HINT_TIME = 1500;
const LEAST_THUMB = 24;
/** A thumb is drawn thinner than this, but can be caught anywhere in it. */
const THUMB_DEPTH = 15;

/** On a chart with axes the button has a strip of its own above the plot, where it hides no data. */
const stripStyles = css`
  .stage {
    margin-top: 1.25em;
  }
  [part='reset-button'] {
    min-height: 0;
    margin-top: -1.25em;
    padding-block: 0;
  }
  [part='reset-button']::before {
    content: '';
    position: absolute;
    inset: -5px 0;
  }
`;

const styles = css`
  [part='zoom-box'] {
    border: 1px solid var(--rule);
    background: color-mix(in srgb, currentColor 10%, transparent);
  }
  [part='reset-button'],
  [part='hint'] {
    min-height: 24px;
    padding: 0.3em 0.7em;
    border: 1px solid var(--rule);
    border-radius: 4px;
    color: inherit;
    background: var(--paper);
    font: inherit;
    white-space: nowrap;
    cursor: pointer;
    transform: translate(-100%);
    z-index: 2;
  }
  [part='hint'] {
    transform: translate(-50%, -50%);
  }
  [part~='scrollbar'] {
    padding: 5px;
    border-radius: 8px;
    background: currentColor content-box;
    opacity: 0.4;
    cursor: grab;
  }
  [part~='scrollbar']:hover {
    opacity: 0.7;
  }
  /* One button serves a group of synced charts: that of the chart in use. */
  :host(:not(:hover, :focus-within)) .chart-synced {
    opacity: 0;
  }
  @media print {
    [part='reset-button'] {
      display: none;
    }
  }
`;

/** What pan-zoom shows: the rectangle, the reset button, scrollbars and the wheel's hint. */
export class ZoomControls {
  readonly #host: ZoomHost;
  readonly #plot: PlotLayer;
  readonly #box = createPart('zoom-box');
  readonly #hint = createPart('hint');
  readonly #button = createPart('reset-button', 'chart-control', 'button') as HTMLButtonElement;
  /** The thumb that runs across, and the one that runs down. */
  readonly #thumbs = [0, 1].map(() => createPart('scrollbar', 'chart-control'));
  readonly #drags: DragGesture[];
  #timer = 0;

  constructor(teardown: Teardown, reset: () => void, pan: (by: Point) => void) {
    const plot = (this.#plot = teardown.share(PlotLayer));
    this.#host = teardown.host as ZoomHost;
    this.#button.type = 'button';
    teardown.adopt(styles);
    const chart = kitHostOf(this.#host);
    if (chart && !this.#host.isMap) {
      teardown.adopt(stripStyles);
      chart.pipeline.invalidateLayout();
      teardown.defer(() => chart.pipeline.invalidateLayout());
    }
    teardown.listen(this.#button, 'click', () => {
      // The button is about to go, and the focus must not go with it.
      plot.element.focus({ preventScroll: true });
      reset();
    });
    this.#drags = this.#thumbs.map((thumb, isDown) => {
      const along = ({ x, y }: Point): number => (isDown ? y : x);
      return new DragGesture(
        teardown,
        (event, from) => {
          const grabbed = this.#measure(isDown);
          const move = (at: Point): void => {
            const { start, share, length } = this.#measure(isDown);
            const wanted = grabbed.start + ((along(at) - along(from)) / grabbed.travel) * (1 - share);
            const by = ((start - wanted) * length) / share;
            pan(isDown ? { x: 0, y: by } : { x: by, y: 0 });
          };
          return event.button ? undefined : { threshold: 0, cursor: 'grabbing', move };
        },
        thumb,
      );
    });
    teardown.defer(() => {
      clearTimeout(this.#timer);
      for (const element of [this.#box, this.#hint, this.#button, ...this.#thumbs]) element.remove();
    });
  }

  update(hasScrollbars: boolean): void {
    const host = this.#host;
    const { x, y, width, height } = host.plotRect;
    const label = say('resetZoom', localeOf(host));
    if (this.#button.textContent !== label) this.#button.textContent = label;
    this.#plot.toggle(this.#button, host.zoomed);
    this.#button.classList.toggle('chart-synced', !!kitHostOf(host)?.sync);
    const area = host.isMap ? undefined : kitHostOf<CartesianFigure>(host)?.figure.request.area;
    // A map has its zoom buttons in the corner.
    const corner = { x: x + width - (host.isMap ? 46 : 8), y: y + 8 };
    moveTo(this.#button, area ? { x: x + width, y: area.y } : corner);
    this.#thumbs.forEach((thumb, isDown) => {
      const { start, share, length, travel } = this.#measure(isDown);
      const offset = (start / (1 - share)) * travel;
      const size = length - travel;
      this.#plot.toggle(thumb, hasScrollbars && share < 1 - 1e-9);
      moveTo(
        thumb,
        isDown
          ? { x: x + width - THUMB_DEPTH + 4, y: y + offset, width: THUMB_DEPTH, height: size }
          : { x: x + offset, y: y + height - THUMB_DEPTH / 2, width: size, height: THUMB_DEPTH },
      );
    });
  }

  showRectangle(rect?: Rect): void {
    this.#plot.toggle(this.#box, rect);
    if (rect) moveTo(this.#box, rect);
  }

  /** Tells for a moment which key the wheel needs; with none, takes that back. */
  hint(modifier?: string): void {
    clearTimeout(this.#timer);
    this.#plot.toggle(this.#hint, modifier);
    if (!modifier) return;
    const { x, y, width, height } = this.#host.plotRect;
    const isCommand = modifier === 'meta' && /Mac/.test(navigator.platform);
    const key = isCommand ? '⌘' : modifier[0].toUpperCase() + modifier.slice(1);
    this.#hint.textContent = say('wheelHint', localeOf(this.#host), { key });
    moveTo(this.#hint, { x: x + width / 2, y: y + height / 2 });
    this.#timer = setTimeout(() => this.hint(), HINT_TIME);
  }

  cancelDrag(): void {
    for (const drag of this.#drags) drag.cancel();
  }

  #measure(isDown: number): { start: number; share: number; length: number; travel: number } {
    const { plotRect, viewport = { x: 0, y: 0, width: 1, height: 1 } } = this.#host;
    const [start, share, length] = isDown
      ? [viewport.y, viewport.height, plotRect.height]
      : [viewport.x, viewport.width, plotRect.width];
    return { start, share, length, travel: Math.max(1, length - Math.max(LEAST_THUMB, length * share)) };
  }
}
