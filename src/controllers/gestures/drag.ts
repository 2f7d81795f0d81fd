import type { Point } from '../../core/base/geometry.js';
import { PlotLayer } from '../support/plot-layer.js';
import { Teardown } from '../support/teardown.js';

/** What one drag does. Nothing is called unless the pointer passes the threshold. */
export interface Drag {
  /** The px to move before it counts; 4 by default. */
  threshold?: number;
  /** The CSS cursor while it lasts. */
  cursor?: string;
  /** Its press opens no context menu. */
  holdsMenu?: boolean;
  /** Whether a drag that sets out this way is wanted; if not, the page may scroll. */
  accepts?(by: Point): boolean;
  move?(at: Point, by: Point): void;
  /** Two fingers have spread by a factor, while their centre moved from one place to another. */
  pinch?(factor: number, from: Point, to: Point): void;
  end?(completed: boolean): void;
}

const prevent = (event: Event): void => event.preventDefault();
const apart = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
const middle = ([a, b]: Point[]): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** Drags by mouse, pen or finger, and pinches. Positions are the host's pixels. */
export class DragGesture {
  readonly #plot: PlotLayer;
  /** Holds the listeners that only a press needs. */
  readonly #press: Teardown;
  readonly #pointers = new Map<number, Point>();
  #drag?: Drag;
  #hasMoved = false;
  /** Where two fingers were, while their latest move is yet to be reported. */
  #pinched?: Point[];

  /**
   * `begin` says what a press on the plot, or on `handle`, would do as a drag. It gives nothing for a press
   * that is left to the page.
   */
  constructor(
    teardown: Teardown,
    begin: (event: PointerEvent, at: Point) => Drag | undefined,
    handle?: HTMLElement,
  ) {
    const plot = (this.#plot = teardown.share(PlotLayer));
    const target = handle ?? teardown.host;
    this.#press = new Teardown(teardown.host);
    teardown.defer(() => this.#press.release());
    teardown.listen(target, 'pointerdown', (event) => {
      // A first pointer while one is thought to be down: its release never reached the page.
      if (event.isPrimary) this.#press.release();
      const at = handle ? plot.pixelOf(event) : plot.locate(event);
      const isSecond = this.#pointers.size === 1 && this.#drag?.pinch;
      if (!at || (this.#pointers.size && !isSecond)) return;
      if (!isSecond) {
        this.#drag = begin(event, at);
        if (!this.#drag) return;
        this.#watch(handle ?? plot.element);
      }
      this.#pointers.set(event.pointerId, at);
    });
    // Browsers decide at a touch's start whether the page may hold its scrolling back, so this is always on.
    teardown.listen(
      target,
      'touchmove',
      (event) => plot.owner === this && event.cancelable && prevent(event),
      {
        passive: false,
      },
    );
    // The release of a drag is no click, and opens no menu.
    for (const type of ['click', 'dblclick', 'auxclick', 'contextmenu'] as const) {
      const swallow = (event: MouseEvent): void => {
        if (!this.#hasMoved || (type === 'click' && !event.detail)) return;
        prevent(event);
        event.stopImmediatePropagation();
      };
      teardown.listen(target, type, swallow, { capture: true });
    }
    for (const type of ['pointerdown', 'keydown'] as const) {
      teardown.listen(target, type, () => (this.#hasMoved &&= this.#pointers.size > 0), { capture: true });
    }
  }

  /** Ends the drag in progress, without completing it. */
  cancel(): void {
    this.#finish(false);
  }

  #finish(completed: boolean): void {
    const drag = this.#drag;
    this.#drag = undefined;
    if (this.#hasMoved) drag?.end?.(completed);
  }

  #watch(element: HTMLElement): void {
    const press = this.#press;
    const { window } = press;
    const plot = this.#plot;
    const pointers = this.#pointers;
    const { style } = element;
    const { cursor } = style;
    const early = { capture: true };
    this.#hasMoved = false;
    press.defer(() => {
      this.cancel();
      pointers.clear();
      if (plot.owner !== this) return;
      plot.owner = undefined;
      style.cursor = cursor;
    });
    press.listen(window, 'pointermove', (event) => this.#move(event, element), early);
    press.listen(window, 'touchmove', () => this.#pinch(), early);
    for (const type of ['pointerup', 'pointercancel'] as const) {
      const lift = (event: PointerEvent): void => {
        this.#pinch();
        if (!pointers.delete(event.pointerId) || pointers.size) return;
        this.#finish(type === 'pointerup');
        press.release();
      };
      press.listen(window, type, lift, early);
    }
    const escape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || !this.#drag) return;
      if (this.#hasMoved) prevent(event);
      this.cancel();
    };
    press.listen(window, 'keydown', escape, early);
    press.listen(window, 'selectstart', prevent, early);
    press.listen(window, 'dragstart', prevent, early);
    // The middle button would start the browser's own scrolling.
    press.listen(window, 'mousedown', (event) => event.button === 1 && prevent(event), early);
    // Outside Windows the menu opens on the press, before a drag can be told from a click.
    const menu = (event: PointerEvent): void => {
      if (!event.buttons || event.pointerType === 'touch') return;
      if (this.#hasMoved || this.#drag?.holdsMenu) prevent(event);
      // The menu takes the release, as after Ctrl+click on a Mac.
      else press.release();
    };
    press.listen(window, 'contextmenu', menu, early);
  }

  #move(event: PointerEvent, element: HTMLElement): void {
    const plot = this.#plot;
    const drag = this.#drag;
    const { pointerId } = event;
    const from = this.#pointers.get(pointerId);
    if (!from || !drag) return;
    const to = plot.pixelOf(event);
    const other = this.#pointers.size > 1;
    const by = { x: to.x - from.x, y: to.y - from.y };
    if (!apart(from, to)) return;
    if (plot.owner !== this) {
      const counts = apart(from, to) >= (drag.threshold ?? 4) && drag.accepts?.(by) !== false;
      if (!other && (plot.owner || !counts)) return;
      plot.owner = this;
      this.#hasMoved = true;
      if (drag.cursor) element.style.cursor = drag.cursor;
      // Keeps the pointer over frames and outside the window. One that a script made up cannot be captured.
      if (event.isTrusted) element.setPointerCapture(pointerId);
    }
    const isSecondMove = this.#pinched;
    if (other) this.#pinched ??= [...this.#pointers.values()];
    this.#pointers.set(pointerId, to);
    if (!other) drag.move?.(to, by);
    else if (isSecondMove || !event.isTrusted) this.#pinch();
  }

  /** Each finger has its own event. Taken one by one, they would make the centre wobble. */
  #pinch(): void {
    const was = this.#pinched;
    const [a, b] = this.#pointers.values();
    this.#pinched = undefined;
    if (was && b)
      this.#drag?.pinch!((apart(a, b) || 1) / (apart(was[0], was[1]) || 1), middle(was), middle([a, b]));
  }
}
