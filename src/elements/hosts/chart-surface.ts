import { type CSSResultGroup } from '@lit/reactive-element';
import { css } from '../chrome/css.js';
import type { CameraView } from '../../core/charts/surface/camera.js';
import type { Stage, SurfaceFigure } from '../../core/charts/surface/figure.js';
import { SurfaceTag } from '../../core/tags/hosts/surface.js';
import { paintShapes } from '../../paint/canvas.js';
import { Renderer } from '../../paint/webgl/renderer.js';
import { withCore } from '../attributes/with-core.js';
import { ChartHost } from './chart-host.js';

/** How long after its last frame the camera counts as being at rest, in ms. */
const REST_DELAY = 200;

/**
 * Surfaces, bars and lines in a box of x, y and z axes, with z up.
 *
 * @tag chart-surface
 * @fires {CustomEvent<{ view: CameraView }>} chart-view-change - The reader has moved the camera.
 */
export class ChartSurface extends withCore(ChartHost, SurfaceTag<HTMLElement>) {
  static override styles: CSSResultGroup = [
    ChartHost.styles,
    css`
      :host::after {
        height: 440px;
      }
      [part~='point-label'] {
        text-shadow: 0 0 2px var(--backdrop), 0 0 2px var(--backdrop), 0 0 3px var(--backdrop);
      }
    `,
  ];

  readonly #renderer = new Renderer(() => this.pipeline.invalidateLayout());
  /** The view of the picture on screen. */
  #shown?: CameraView;
  /** Stands for the camera's last move, until it has come to rest. */
  #motion?: object;
  #isDraft = false;

  constructor() {
    super();
    this.core.paint = this.#paint;
    this.core.onPrepare = () => this.#renderer.review();
  }

  /** @internal */
  override painted(figure: SurfaceFigure): void {
    if (figure.empty) this.#renderer.release();
    if (this.#shown && this.#shown !== this.core.camera) this.#awaitRest();
    this.#shown = figure.empty ? undefined : this.core.camera;
    super.painted(figure);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#renderer.release();
  }

  /** A single move is drawn in full. Those that follow it closely are drafts, until the camera rests. */
  #awaitRest(): void {
    const motion = (this.#motion = {});
    const rest = (): void => {
      if (this.#motion !== motion || (this.#shown ?? this.core.camera) !== this.core.camera) return;
      this.#motion = undefined;
      if (this.#isDraft) this.pipeline.invalidateLayout();
      this.#isDraft = false;
    };
    // Counted from the next frame, since a large mesh can take longer to show than the delay.
    requestAnimationFrame(() => setTimeout(rest, REST_DELAY));
  }

  readonly #paint = (canvas: CanvasRenderingContext2D, stage: Stage): void => {
    // A canvas off the page is an export.
    const isDraft = !!this.#motion && canvas.canvas.isConnected;
    this.#isDraft ||= isDraft;
    if (!this.#renderer.paint(canvas, stage, isDraft)) paintShapes(canvas, stage.shapes(isDraft));
    if (!this.isConnected) this.#renderer.release();
  };
}
