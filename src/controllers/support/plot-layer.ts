import { contains, OVERHANG, type Point, type Rect } from '../../core/base/geometry.js';
import { defineWords } from '../../core/base/words.js';
import { localeOf } from './kit-host.js';
import type { ControllerHost } from '../host.js';
import { css } from './css.js';
import { Placement } from './placement.js';
import type { Teardown } from './teardown.js';

const say = defineWords({ plot: 'Interactive chart. Use the arrow keys to explore it.' });

const CONTROLS = 'a,button,input,select,textarea,.chart-control';

const styles = css`
  @layer {
    :host {
      position: relative;
    }
  }
  .chart-layer,
  .chart-layer > * {
    position: absolute;
    top: 0;
    left: 0;
    box-sizing: border-box;
    pointer-events: none;
    forced-color-adjust: none;
  }
  .chart-layer {
    --paper: var(--backdrop, Canvas);
    --rule: color-mix(in srgb, currentColor 30%, var(--paper));
    border-color: var(--paper);
  }
  .chart-layer > [aria-live] {
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .chart-layer > .chart-control {
    pointer-events: auto;
    touch-action: none;
  }
`;

export function createPart(part: string, className = '', tag = 'div'): HTMLElement {
  const element = document.createElement(tag);
  if (part) element.setAttribute('part', part);
  if (className) element.className = className;
  return element;
}

export function moveTo({ style }: HTMLElement, { x, y, width, height }: Point & Partial<Rect>): void {
  style.translate = `${x}px ${y}px`;
  if (width !== undefined) Object.assign(style, { width: `${width}px`, height: `${height}px` });
}

/** As `moveTo`, for what follows the pointer: with `will-change: transform` the browser moves it without painting. */
export function slideTo({ style }: HTMLElement, { x, y }: Point, more = ''): void {
  style.transform = `translate(${x}px,${y}px)${more}`;
}

/** What all the controllers of a host share: one Tab stop, a live region, and a layer to draw in. */
export class PlotLayer {
  /** The host's `plot` part, or else the host. It takes the focus and the keys. */
  readonly element: HTMLElement;
  /** Its children are placed in the host's pixels. */
  readonly layer = createPart('', 'chart-layer');
  /** The gesture that has the pointer, during which the others keep still. */
  owner?: unknown;
  /** A plain drag belongs to a brush. */
  hasBrush?: boolean;
  /** Brings a pixel into view, when a controller can. */
  reveal?: (pixel: Point) => void;
  readonly #host: ControllerHost;
  readonly #placement: Placement;
  readonly #live = createPart('');

  constructor(teardown: Teardown) {
    const host = (this.#host = teardown.host);
    const element = (this.element = host.renderRoot.querySelector('[part~=plot]') ?? host);
    const attributes = [
      ['tabindex', '0'],
      ['role', 'application'],
      ['aria-label', say('plot', localeOf(host))],
    ];
    for (const [name, value] of attributes) {
      if (element.hasAttribute(name)) continue;
      element.setAttribute(name, value);
      teardown.defer(() => element.removeAttribute(name));
    }
    teardown.defer(() => element.getAttribute('style') === '' && element.removeAttribute('style'));
    teardown.adopt(styles);
    teardown.defer(() => this.layer.remove());
    this.#live.setAttribute('aria-live', 'polite');
    this.#placement = new Placement(host);
    this.layer.append(this.#live, ...this.#placement.pins);
    this.mount();
  }

  /** Puts the layer in place, again if the host's own rendering has swept it away. */
  mount(): void {
    if (this.layer.isConnected) return;
    const host = this.#host;
    const picture = this.element.closest('.picture');
    if (!picture) moveTo(this.layer, { x: -host.clientLeft, y: -host.clientTop });
    (picture ?? host.renderRoot).append(this.layer);
  }

  /** Puts an element in the layer, or takes it out. */
  toggle(element: HTMLElement, shown: unknown): void {
    if (!shown) element.remove();
    else if (!element.parentNode) this.layer.append(element);
  }

  announce(text: string): void {
    this.#live.textContent = text;
  }

  /** Where an event is, in the host's pixels. */
  pixelOf({ clientX: x, clientY: y }: MouseEvent): Point {
    return this.#placement.fromViewport({ x, y });
  }

  toViewport(pixel: Point): Point {
    return this.#placement.toViewport(pixel);
  }

  /** An event's pixel if it is over the plot, and not over a button or link that lies on it. */
  locate(event: MouseEvent): Point | undefined {
    const path = event.composedPath() as Element[];
    const inside = path.slice(0, Math.max(0, path.indexOf(this.#host)));
    if (inside.some((node) => node.matches?.(CONTROLS))) return undefined;
    const pixel = this.pixelOf(event);
    return contains(this.#host.plotRect, pixel, OVERHANG) ? pixel : undefined;
  }

  /** Hears keys while the plot has the focus. A handler that returns true has used the key. */
  onKey(teardown: Teardown, handle: (event: KeyboardEvent) => unknown, first = false): void {
    const listener = (event: KeyboardEvent): void => {
      if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.composedPath()[0] === this.element && handle(event)) event.preventDefault();
    };
    teardown.listen(this.element, 'keydown', listener, { capture: first });
  }

  /** Says which touch gestures are left to the browser, until the teardown is released. */
  claimTouch(teardown: Teardown, action: string): void {
    const { style } = this.element;
    const before = style.touchAction;
    style.touchAction = action;
    teardown.defer(() => (style.touchAction = before));
  }
}

/** The direction of an arrow key on screen. */
export function arrowOf({ key }: KeyboardEvent): Point | undefined {
  const x = +(key === 'ArrowRight') - +(key === 'ArrowLeft');
  const y = +(key === 'ArrowDown') - +(key === 'ArrowUp');
  return x || y ? { x, y } : undefined;
}

/** 1 for the key that zooms in, −1 for the one that zooms out, else 0. */
export const zoomKeyOf = ({ key }: KeyboardEvent): number => +/^[+=]$/.test(key) - +/^[-_−]$/.test(key);
