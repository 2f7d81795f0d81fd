import type { Hit } from '../../core/visual/figure.js';
import { loadedFormats } from '../../core/base/format/loaded.js';
import { onDemand, type OnDemand } from '../../core/base/on-demand.js';
import type { Point } from '../../core/base/geometry.js';
import { TooltipBox } from './tooltip-box.js';
import { templateCode } from './tooltip-content.js';
import { kitHostOf } from './kit-host.js';
import { Controller } from './controller.js';
import { KeyboardCursor } from './keyboard-cursor.js';
import { watchHold, watchTap } from '../gestures/tap.js';
import type { PointHost } from '../host.js';
import type { PlotLayer } from './plot-layer.js';
import { isSamePoint } from './hits.js';
import type { Teardown } from './teardown.js';

/** Not core's `formatCode`, whose `import()` is published with hints that name a whole chart. */
const formatCode = onDemand(() => import('../../core/base/format/expression.js'));

/** What the reader points at: a pixel, or by keyboard a point. @internal */
export interface Aim {
  pixel?: Point;
  hit?: Hit;
  /** The last move of a mouse or hovering pen, which stays in place when the page scrolls. */
  event?: PointerEvent;
}

/** What a tooltip and a trackball share: following mouse, pen, finger and keys, and `chart-hover`. */
export abstract class HoverController<
  Host extends PointHost,
  Options extends { format?: string; renderer?: unknown },
> extends Controller<Host, Options> {
  /** @internal */
  protected box!: TooltipBox;
  #aim?: Aim;
  #hits: Hit[] = [];
  #reported: Hit[] = [];

  /** The points now shown. */
  get hits(): Hit[] {
    return [...this.#hits];
  }

  /** Shows what is at an aim, or nothing. `isStale` says that the picture has changed since. @internal */
  protected abstract show(aim: Aim | undefined, isStale: boolean): Hit[];

  override hostUpdated(): void {
    super.hostUpdated();
    this.#checkOptions();
  }

  override get options(): Options {
    return super.options;
  }

  override set options(options: Options) {
    super.options = options;
    this.#checkOptions();
  }

  /** Fetches the code that the options call for. A broken format is a problem of the chart before anyone hovers. */
  #checkOptions(): void {
    const { format, renderer } = this.options;
    const context = kitHostOf(this.host)?.pipeline.context;
    const need = (demanded: OnDemand<unknown>): void => {
      if (!demanded.code && !demanded.failure) void demanded.load().then(() => this.refreshSoon());
      context?.need(demanded);
    };
    if (renderer) need(templateCode);
    const hasFormat = format || kitHostOf(this.host)?.pipeline.painted?.lanes.some((lane) => lane.format);
    if (hasFormat && !loadedFormats.compile) need(formatCode);
    if (format && context) loadedFormats.compile?.(format, context, 'Y');
  }

  /** @internal */
  protected connect(plot: PlotLayer, teardown: Teardown): void {
    const { host } = this;
    const { window } = teardown;
    const clear = (): void => this.#aim && this.#point();
    const early = { capture: true, passive: true };
    this.box = teardown.share(TooltipBox);
    teardown
      .share(KeyboardCursor)
      .watch(teardown, (hit) => (hit || this.#aim?.hit) && this.#point(hit && { hit }));
    watchTap(teardown, (pixel, isMouse) => isMouse || this.#point({ pixel }));
    watchHold(teardown, (pixel) => this.#point({ pixel }));
    teardown.listen(host, 'pointermove', (event) => {
      if (event.pointerType === 'touch') return;
      const pixel = !plot.owner && plot.locate(event);
      if (pixel) this.#point({ pixel, event });
      else if (this.#aim?.pixel) clear();
    });
    teardown.listen(host, 'pointerleave', () => this.#aim?.event && clear());
    teardown.listen(
      window,
      'pointerdown',
      (event) => (this.#aim?.event && event.pointerType !== 'touch') || clear(),
      early,
    );
    const escape = (event: KeyboardEvent): void => {
      // The keyboard's point is the cursor's to clear.
      if (event.key !== 'Escape' || !this.#aim?.pixel) return;
      // An Escape that closes the box is used up, and closes no dialog round the chart.
      if (this.#hits.length) event.preventDefault();
      clear();
    };
    teardown.listen(window, 'keydown', escape, { capture: true });
    teardown.listen(window, 'scroll', () => this.#hits.length && this.refreshSoon(), early);
    teardown.defer(() => {
      this.#aim = undefined;
      this.#hits = this.#reported = this.show(undefined, true);
    });
  }

  /** @internal */
  protected override refresh(plot: PlotLayer): void {
    const event = this.#aim?.event;
    const pixel = event && !plot.owner && plot.locate(event);
    if (event) this.#aim = pixel ? { pixel, event } : undefined;
    this.#update(true);
  }

  #update(isStale: boolean): void {
    const hit = kitHostOf(this.host)?.highlighted;
    this.#hits = this.show(this.#aim ?? (hit ? { hit } : undefined), isStale);
  }

  #point(aim?: Aim): void {
    this.#aim = aim;
    this.#update(false);
    const before = this.#reported;
    const hits = (this.#reported = aim ? this.#hits : []);
    const isSame = (hit: Hit, at: number): boolean => isSamePoint(hit, before[at]) && hit.x === before[at].x;
    if (hits.length !== before.length || !hits.every(isSame)) this.emit('chart-hover', { hits: [...hits] });
  }
}
