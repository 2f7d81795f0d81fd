import { clamp, contains, rectBetween, type Point, type Rect } from '../core/base/geometry.js';
import { Controller } from './support/controller.js';
import { kitHostOf } from './support/kit-host.js';
import { KeyboardCursor } from './support/keyboard-cursor.js';
import { isHeld, parseCombos, type Modifier } from './gestures/combos.js';
import { DragGesture, type Drag } from './gestures/drag.js';
import { watchWheel, wheelFactor } from './gestures/wheel.js';
import type { ZoomHost } from './host.js';
import { arrowOf, zoomKeyOf, type PlotLayer } from './support/plot-layer.js';
import type { Teardown } from './support/teardown.js';
import { ZoomControls } from './support/zoom-controls.js';

export const AXIS_MODES = ['none', 'x', 'y', 'both'] as const;
export const DRAG_MODES = ['zoom', 'pan', 'none'] as const;
export const WHEEL_MODES = ['default', 'none', 'zoom', 'zoom-x', 'zoom-y', 'pan-x', 'pan-y'] as const;
export type AxisMode = (typeof AXIS_MODES)[number];
export type DragMode = (typeof DRAG_MODES)[number];
export type WheelMode = (typeof WHEEL_MODES)[number];

export interface PanZoomOptions {
  /** The directions that zoom: `x` by default, `both` on a map. */
  zoomMode?: AxisMode;
  /** The directions that pan: `x` by default, `both` on a map. */
  panMode?: AxisMode;
  /** What a drag does, and with Shift the other: `zoom` by default, `pan` on a map. A finger always pans. */
  dragMode?: DragMode;
  /** The px before a drag counts; 4 by default. */
  dragThreshold?: number;
  /** Presses that draw a rectangle, whatever `dragMode` is, as in `"ctrl+right, middle"`. */
  zoomKeys?: string;
  /** Presses that pan, whatever `dragMode` is. */
  panKeys?: string;
  /** What the wheel does; by default it zooms as `zoomMode` says. */
  wheelMode?: WheelMode;
  /** A key that the wheel needs. */
  wheelKey?: Modifier;
  /** The largest magnification. */
  maxScale?: number;
}

/** A side of a rectangle shorter than this many px is a slip of the hand. */
const LEAST_SIDE = 3;
const KEY_FACTOR = 1.5;
/** The share of the plot that an arrow key pans by. */
const KEY_STEP = 0.1;

const centerOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

const has = (mode: string, direction: string): boolean => mode === 'both' || mode === direction;

/** Lets a reader zoom and pan by drag, wheel, pinch, scrollbar and keys. */
export class PanZoomController extends Controller<ZoomHost, PanZoomOptions> {
  #drag?: DragGesture;
  #controls?: ZoomControls;

  constructor(host: ZoomHost, options: PanZoomOptions = {}) {
    super(host, options);
    // A wrong combination throws now rather than at the first press.
    [options.zoomKeys, options.panKeys].forEach((keys) => parseCombos(keys));
    this.attach();
  }

  /** Ends the drag in progress. A rectangle is dropped. */
  cancelDrag(): void {
    this.#drag?.cancel();
    this.#controls?.cancelDrag();
  }

  /** @internal */
  protected connect(plot: PlotLayer, teardown: Teardown): void {
    const { host } = this;
    const cursor = teardown.share(KeyboardCursor);
    const reset = (): boolean => this.#reset();
    this.#controls = new ZoomControls(teardown, reset, (by) => this.#report(host.panBy(by)));
    this.#drag = new DragGesture(teardown, (event, at) => this.#begin(event, at));
    watchWheel(teardown, (by, at, event) => this.#turn(by, at, event));
    teardown.listen(host, 'dblclick', (event) => !event.defaultPrevented && plot.locate(event) && reset());
    plot.onKey(teardown, (event) => {
      const plotRect = this.#plotAt();
      const arrow = arrowOf(event);
      const zoom = zoomKeyOf(event);
      if (zoom) return this.#report(this.#zoomByKey((host.isMap ? 2 : KEY_FACTOR) ** zoom, cursor.pixel));
      if (!arrow) return event.key === '0' && reset();
      const by = { x: -arrow.x * plotRect.width * KEY_STEP, y: -arrow.y * plotRect.height * KEY_STEP };
      return this.#report(this.#pan(by));
    });
    plot.claimTouch(teardown, 'pan-x pan-y');
    this.#declare();
    teardown.defer(() => {
      plot.reveal = undefined;
      this.#declare(false);
    });
  }

  /** @internal */
  protected override refresh(plot: PlotLayer): void {
    const canPan = this.#panMode !== 'none';
    const free = this.#swipes();
    this.#declare();
    this.#controls!.update(canPan);
    plot.reveal = canPan ? (pixel) => this.#reveal(pixel) : undefined;
    // A swipe that the chart has no use for scrolls the page.
    plot.element.style.touchAction = `${free.x ? '' : 'pan-x'} ${free.y ? '' : 'pan-y'}`.trim() || 'none';
  }

  get #zoomMode(): AxisMode {
    return this.options.zoomMode ?? (this.host.isMap ? 'both' : 'x');
  }

  get #panMode(): AxisMode {
    return this.options.panMode ?? (this.host.isMap ? 'both' : 'x');
  }

  /** Whether a mode moves the picture across the screen and down it, as 1 or 0. */
  #onScreen(mode: string): Point {
    const [x, y] = this.host.horizontal ? 'yx' : 'xy';
    return { x: +has(mode, x), y: +has(mode, y) };
  }

  /** The directions on screen in which there is something to pan to. */
  #swipes(): Point {
    const { x, y } = this.#onScreen(this.options.dragMode === 'none' ? 'none' : this.#panMode);
    const { width = 0, height = 0 } = this.host.viewport ?? {};
    return { x: x * +(width < 1 - 1e-9), y: y * +(height < 1 - 1e-9) };
  }

  /** Tells the host what the reader can zoom. */
  #declare(isAttached = true): void {
    const { host } = this;
    const zoomsY = has(this.#zoomMode, 'y') || /^zoom(-y)?$/.test(this.options.wheelMode ?? '');
    const zooms = isAttached && this.#zoomMode !== 'none';
    host.freeY?.(this, isAttached && zoomsY);
    if (!host.zoomers || host.zoomers.has(this) === zooms) return;
    host.zoomers[zooms ? 'add' : 'delete'](this);
    host.requestUpdate();
  }

  /** The plot, or with facets that of the panel at a pixel. */
  #plotAt(pixel?: Point): Rect {
    return kitHostOf(this.host)?.figure.panelAt?.(pixel).plot ?? this.host.plotRect;
  }

  #report(hasChanged: boolean): boolean {
    if (hasChanged) this.emit('chart-view-change', { view: this.host.view });
    return hasChanged;
  }

  #reset(): boolean {
    if (this.host.zoomed === false) return false;
    this.host.resetZoom();
    return this.#report(true);
  }

  #zoom(factor: number, about: Point, mode: string = this.#zoomMode): boolean {
    const factors = { x: has(mode, 'x') ? factor : 1, y: has(mode, 'y') ? factor : 1 };
    return mode !== 'none' && factor !== 1 && this.host.zoomBy(factors, about, this.options.maxScale);
  }

  #pan(by: Point, mode: string = this.#panMode): boolean {
    const free = this.#onScreen(mode);
    const [x, y] = [by.x * free.x, by.y * free.y];
    return !!(x || y) && this.host.panBy({ x, y });
  }

  /** Pans so that what was at one pixel is at another, even if new labels move the plot meanwhile. */
  #carry(from: Point, to: Point): boolean {
    let was = this.host.plotRect;
    if (!this.#pan({ x: to.x - from.x, y: to.y - from.y })) return false;
    // Margins only grow, so a few rounds settle it.
    for (let round = 0; round < 3; round++) {
      const is = this.host.plotRect;
      const x = was.x - is.x + (to.x - was.x) * (1 - is.width / was.width);
      const y = was.y - is.y + (to.y - was.y) * (1 - is.height / was.height);
      if (!this.#pan({ x: x || 0, y: y || 0 })) break;
      was = is;
    }
    return true;
  }

  #reveal(pixel: Point): void {
    if (isNaN(pixel.x)) return void this.#report(!!this.host.turnTo?.(pixel));
    const plot = this.host.plotRect;
    const { width, height } = this.#plotAt();
    const inward = (at: number, start: number, length: number, own: number): number =>
      at < start || at > start + length ? clamp(at, start + own / 10, start + length - own / 10) - at : 0;
    this.#report(
      this.#pan({
        x: inward(pixel.x, plot.x, plot.width, width),
        y: inward(pixel.y, plot.y, plot.height, height),
      }),
    );
  }

  #turn(by: Point, at: Point, event: WheelEvent): boolean | undefined {
    const { wheelMode = 'default', wheelKey } = this.options;
    if (wheelMode === 'none') return undefined;
    const lacksKey = wheelKey && !isHeld(event, wheelKey);
    this.#controls!.hint(lacksKey ? wheelKey : undefined);
    if (lacksKey) return undefined;
    const isSideways = Math.abs(by.x) > Math.abs(by.y);
    const distance = isSideways ? by.x : by.y;
    const [action, direction = 'both'] = wheelMode.split('-');
    if (action === 'pan') return this.#report(this.#pan({ x: -distance, y: -distance }, direction));
    // Browsers turn the wheel sideways while Shift is held.
    if (isSideways && wheelKey !== 'shift') return this.#report(this.#pan({ x: -by.x, y: 0 }));
    const mode = action === 'zoom' ? direction : this.#zoomMode;
    const factor = wheelFactor(distance, event.ctrlKey && wheelKey !== 'ctrl');
    return mode === 'none' ? undefined : this.#report(this.#zoom(factor, at, mode));
  }

  #comboFor(event: PointerEvent): DragMode | undefined {
    if (parseCombos(this.options.zoomKeys)(event)) return 'zoom';
    return parseCombos(this.options.panKeys)(event) ? 'pan' : undefined;
  }

  #actionFor(event: PointerEvent): DragMode {
    const { dragMode } = this.options;
    if (event.button || dragMode === 'none') return 'none';
    const pans = dragMode ? dragMode === 'pan' : !!this.host.isMap || this.#zoomMode === 'none';
    if (this.plot!.hasBrush) return !event.shiftKey ? 'none' : pans ? 'pan' : 'zoom';
    return pans === event.shiftKey ? 'zoom' : 'pan';
  }

  #begin(event: PointerEvent, from: Point): Drag | undefined {
    const threshold = this.options.dragThreshold;
    const pan = (to: Point, by: Point): boolean =>
      this.#report(this.#carry({ x: to.x - by.x, y: to.y - by.y }, to));
    if (event.pointerType === 'touch') {
      const free = this.#swipes();
      const pinch = (factor: number, was: Point, is: Point): void => {
        const hasZoomed = this.#zoom(factor, was);
        this.#report(this.#carry(was, is) || hasZoomed);
      };
      const accepts = ({ x, y }: Point): boolean =>
        !this.plot!.hasBrush && !!(Math.abs(x) > Math.abs(y) ? free.x : free.y);
      return { threshold, accepts, pinch, move: this.options.dragMode === 'none' ? undefined : pan };
    }
    const combo = this.#comboFor(event);
    const action = combo ?? this.#actionFor(event);
    const holdsMenu = !!combo;
    if (action === 'none' || (action === 'pan' ? this.#panMode : this.#zoomMode) === 'none') return undefined;
    if (action === 'pan') return { threshold, holdsMenu, cursor: 'grabbing', move: pan };

    let rect: Rect;
    return {
      threshold,
      holdsMenu,
      cursor: 'crosshair',
      move: (to) => {
        const { x, y, width, height } = this.#plotAt(from);
        const free = this.#onScreen(this.#zoomMode);
        const corner = (at: Point, end: number): Point => ({
          x: free.x ? clamp(at.x, x, x + width) : x + end * width,
          y: free.y ? clamp(at.y, y, y + height) : y + end * height,
        });
        this.#controls!.showRectangle((rect = rectBetween(corner(from, 0), corner(to, 1))));
      },
      end: (completed) => {
        this.#controls!.showRectangle();
        if (completed) this.#report(this.#zoomInto(rect));
      },
    };
  }

  #zoomInto(rect: Rect): boolean {
    const { host } = this;
    const { width, height } = this.#plotAt();
    let [x, y] = [
      rect.width < LEAST_SIDE ? 1 : width / rect.width,
      rect.height < LEAST_SIDE ? 1 : height / rect.height,
    ].map((factor) => (factor < 1 + 1e-9 ? 1 : factor));
    if (host.isMap) x = y = Math.min(x, y);
    const about = centerOf(rect);
    const factors = host.horizontal ? { x: y, y: x } : { x, y };
    if (x * y === 1 || !host.zoomBy(factors, about, this.options.maxScale)) return false;
    this.#recenter(about, { x: +(x > 1), y: +(y > 1) });
    return true;
  }

  #zoomByKey(factor: number, cursor?: Point): boolean {
    const { plotRect } = this.host;
    if (cursor && contains(plotRect, cursor, 1)) return this.#zoom(factor, cursor);
    const about = centerOf(this.#plotAt());
    if (!this.#zoom(factor, about)) return false;
    this.#recenter(about, this.#onScreen(this.#zoomMode));
    return true;
  }

  /** Brings a pixel to the middle of the plot, which may itself have moved to make room for new labels. */
  #recenter(pixel: Point, free: Point): void {
    const { x, y } = centerOf(this.#plotAt(pixel));
    const by = { x: (x - pixel.x) * free.x, y: (y - pixel.y) * free.y };
    if (by.x || by.y) this.host.panBy(by);
  }
}
