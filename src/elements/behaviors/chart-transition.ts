import { Transition } from '../../core/charts/transition/transition.js';
import { TransitionTag } from '../../core/tags/behaviors/transition.js';
import { expected } from '../../core/tags/parsers.js';
import type { PartHost } from '../../core/tags/part.js';
import type { Figure } from '../../core/visual/figure.js';
import { ChartPart } from '../attributes/chart-part.js';
import { withCore } from '../attributes/with-core.js';
import type { ChartHost } from '../hosts/chart-host.js';

/** Paints the scenes of a transition over a host's picture. The host itself is at its end state all along. */
class Player {
  readonly #host: ChartHost;
  readonly #settings: { duration: number };
  readonly #transition = new Transition();
  /** The last figure that the host painted, its size, and the legend that stands for its pass over the data. */
  #last?: { figure: Figure; size: string; pass: unknown };
  #emptySince?: number;
  #frame?: number;

  constructor(host: ChartHost, settings: { duration: number }) {
    this.#host = host;
    this.#settings = settings;
    host.addController(this);
    this.hostUpdated();
  }

  /** The host calls this as soon as it has painted, so its end state never reaches the screen first. */
  hostUpdated(): void {
    const { pipeline, ownerDocument } = this.#host;
    const { painted: figure, box, legend: pass, window } = pipeline;
    const last = this.#last;
    if (!figure || figure === last?.figure) return;
    const size = `${box.width}`;
    const now = window.performance.now();
    const { duration } = this.#settings;
    this.#last = { figure, size, pass };
    // A chart is empty for a moment while its next file loads.
    const isFresh = now - (this.#emptySince ?? now) <= duration;
    this.#emptySince = figure.empty ? (this.#emptySince ?? now) : undefined;
    // A zoom or a new size must keep up with the reader's hand.
    const isRedrawn = last?.size !== size || last.pass === pass;
    const moves =
      !isRedrawn &&
      isFresh &&
      !ownerDocument.hidden &&
      !window.matchMedia('print, (prefers-reduced-motion: reduce)').matches &&
      pipeline.isOnScreen();
    this.#stop();
    if (figure.empty) return this.#transition.finish();
    if (last?.size !== size) this.#transition.finish();
    this.#transition.aim(figure, now, moves ? duration : 0);
    this.#step(now, true);
  }

  hostDisconnected(): void {
    this.#finish();
  }

  detach(): void {
    this.#finish();
    this.#host.removeController(this);
  }

  #step(now: number, isFirst = false): void {
    const { picture, painted, box, context, window } = this.#host.pipeline;
    // The next frame is asked for first, so that the end is reached even if this one fails.
    this.#frame = window.requestAnimationFrame(() => this.#step(window.performance.now()));
    const scene = this.#transition.sceneAt(now);
    if (!scene) return isFirst ? this.#stop() : this.#finish();
    picture.finishMoving = this.#finish;
    window.addEventListener('beforeprint', this.#finish);
    picture.draw(scene, painted!.plot, box, context.pixelRatio);
    // Highlights lie where the marks will be.
    picture.drawOverlay([]);
  }

  #stop(): void {
    const { picture, window } = this.#host.pipeline;
    window.cancelAnimationFrame(this.#frame ?? 0);
    window.removeEventListener('beforeprint', this.#finish);
    this.#frame = picture.finishMoving = undefined;
  }

  readonly #finish = (): void => {
    if (this.#frame === undefined) return;
    const { picture, painted, box, context } = this.#host.pipeline;
    this.#stop();
    this.#transition.finish();
    picture.draw(painted!.scene(), painted!.plot, box, context.pixelRatio);
    picture.drawOverlay(this.#host.overlayShapes(painted!));
  };
}

/**
 * Moves the marks of a cartesian, polar or pie chart from one state of its data to the next.
 *
 * @tag chart-transition
 */
export class ChartTransition extends withCore(ChartPart, TransitionTag) {
  #player?: Player;

  /** @internal */
  override adopt(host: PartHost | undefined): void {
    super.adopt(host);
    this.#player?.detach();
    const isRefused = host && /sankey|surface|treemap|map-view/.test(host.localName);
    this.#player = host && !isRefused ? new Player(host.element as ChartHost, this) : undefined;
    this.core.write('in', isRefused ? host.localName : null, () =>
      expected('it in <chart-cartesian>, <chart-polar> or <chart-pie>'),
    );
  }
}
