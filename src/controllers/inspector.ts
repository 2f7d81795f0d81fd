import type { Hit } from '../core/figure.js';
import { compileExpression } from '../core/format/expression.js';
import type { Point } from '../core/geometry.js';
import { Box } from './box.js';
import { chartOf } from './chart.js';
import { Controller } from './controller.js';
import { Cursor } from './cursor.js';
import { watchHold, watchTap } from './gestures/tap.js';
import type { PointHost } from './host.js';
import type { Plot } from './plot.js';
import { isSamePoint } from './points.js';
import type { Wiring } from './wiring.js';

/** What the reader points at: a pixel, or by keyboard a point. @internal */
export interface Aim {
  pixel?: Point;
  hit?: Hit;
  /** The last move of a mouse or hovering pen, which stays in place when the page scrolls. */
  event?: PointerEvent;
}

/** What a tooltip and a trackball share: following mouse, pen, finger and keys, and `chart-hover`. */
export abstract class Inspector<
  Host extends PointHost,
  Options extends { format?: string },
> extends Controller<Host, Options> {
  /** @internal */
  protected box!: Box;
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
    // A broken format is a problem of the chart before anyone hovers.
    const context = chartOf(this.host)?.pipeline.context;
    if (context && this.options.format) compileExpression(this.options.format, context, 'Y');
  }

  /** @internal */
  protected connect(plot: Plot, wiring: Wiring): void {
    const { host } = this;
    const clear = (): void => this.#aim && this.#point();
    const early = { capture: true, passive: true };
    this.box = wiring.share(Box);
    wiring.share(Cursor).watch(wiring, (hit) => (hit || this.#aim?.hit) && this.#point(hit && { hit }));
    watchTap(wiring, (pixel, isMouse) => isMouse || this.#point({ pixel }));
    watchHold(wiring, (pixel) => this.#point({ pixel }));
    wiring.listen(host, 'pointermove', (event) => {
      if (event.pointerType === 'touch') return;
      const pixel = !plot.owner && plot.locate(event);
      if (pixel) this.#point({ pixel, event });
      else if (this.#aim?.pixel) clear();
    });
    wiring.listen(host, 'pointerleave', () => this.#aim?.event && clear());
    wiring.listen(
      window,
      'pointerdown',
      (event) => (this.#aim?.event && event.pointerType !== 'touch') || clear(),
      early,
    );
    wiring.listen(window, 'keydown', (event) => event.key === 'Escape' && clear(), early);
    wiring.listen(window, 'scroll', () => this.#hits.length && this.refreshSoon(), early);
    wiring.defer(() => {
      this.#aim = undefined;
      this.#hits = this.#reported = this.show(undefined, true);
    });
  }

  /** @internal */
  protected override refresh(plot: Plot): void {
    const event = this.#aim?.event;
    const pixel = event && !plot.owner && plot.locate(event);
    if (event) this.#aim = pixel ? { pixel, event } : undefined;
    this.#update(true);
  }

  #update(isStale: boolean): void {
    const hit = chartOf(this.host)?.highlighted;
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
