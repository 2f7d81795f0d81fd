import { css, type CSSResultGroup } from 'lit';
import type { Context } from '../../core/base/context.js';
import { clamp, type Point, type Rect } from '../../core/base/geometry.js';
import {
  DEFAULT_VIEW,
  MAX_DISTANCE,
  MIN_DISTANCE,
  PROJECTIONS,
  type CameraView,
} from '../../core/charts/surface/camera.js';
import { SurfaceFigure, type Stage } from '../../core/charts/surface/figure.js';
import { buildSurface, type SurfaceModel } from '../../core/charts/surface/model.js';
import type { SurfaceSpec } from '../../core/charts/surface/spec.js';
import type { Legend } from '../../core/visual/figure.js';
import type { AxisValue } from '../../core/visual/scale/scale.js';
import { paintShapes } from '../../paint/canvas.js';
import { Renderer } from '../../paint/webgl/renderer.js';
import { attribute, type Parser } from '../attributes/attribute.js';
import { expected, numbers } from '../attributes/parsers.js';
import { axisSpecsOf } from '../guides/gather.js';
import { withSeries } from '../series/gather.js';
import type { Scope } from '../update/scope.js';
import { ChartHost } from './chart-host.js';

/** How long after its last frame the camera counts as being at rest, in ms. */
const REST_DELAY = 200;

const proportions: Parser<number[]> = (given) => {
  const list = numbers(0.01, 10_000)(given);
  return !list || list.length === 3 ? list : expected('three numbers, for x, y and z');
};

/**
 * Surfaces in a box of x, y and z axes, with z up.
 *
 * @tag chart-surface
 * @fires {CustomEvent<{ view: CameraView }>} chart-view-change - The reader has moved the camera.
 */
export class ChartSurface extends ChartHost<SurfaceFigure> {
  static override styles: CSSResultGroup = [
    ChartHost.styles,
    css`
      :host {
        contain-intrinsic-size: 300px 440px;
      }
      [part~='point-label'] {
        text-shadow: 0 0 2px var(--backdrop), 0 0 2px var(--backdrop), 0 0 3px var(--backdrop);
      }
    `,
  ];

  /** The proportions of the box along x, y and z; `1 1 0.6` by default. */
  @attribute(proportions, Object.freeze([1, 1, 0.6]) as number[]) aspect!: number[];

  readonly #renderer = new Renderer(() => this.pipeline.invalidateLayout());
  #model?: SurfaceModel;
  #view = DEFAULT_VIEW;
  /** The view of the picture on screen. */
  #shown?: CameraView;
  /** Stands for the camera's last move, until it has come to rest. */
  #motion?: object;
  #isDraft = false;

  /** Where the box is seen from. */
  get view(): CameraView {
    return { ...this.#view };
  }

  /** Moves the camera at once. What is left out stays as it is. */
  setView({ azimuth, elevation, distance, projection }: Partial<CameraView>): void {
    const before = this.#view;
    const or = (given: number | undefined, old: number): number => (isFinite(given ?? NaN) ? +given! : old);
    const view: CameraView = {
      azimuth: or(azimuth, before.azimuth),
      elevation: clamp(or(elevation, before.elevation), -90, 90),
      distance: clamp(or(distance, before.distance), MIN_DISTANCE, MAX_DISTANCE),
      projection: PROJECTIONS.find((name) => name === projection?.trim().toLowerCase()) ?? before.projection,
    };
    if (JSON.stringify(view) === JSON.stringify(before)) return;
    this.#view = view;
    this.pipeline.invalidateLayout();
  }

  /** The pixel of a point, whether or not it is in sight. */
  toPixel(point: Record<'x' | 'y' | 'z', AxisValue>): Point {
    return this.figure.toPixel(point);
  }

  /** @internal */
  prepare(scope: Scope): Legend {
    this.#model = undefined;
    this.#renderer.review();
    return withSeries(this, scope, 'surface', (specs: SurfaceSpec[]) => {
      this.#model = buildSurface(specs, axisSpecsOf(this, scope), this.aspect, scope.context);
      return this.#model.legend;
    });
  }

  /** @internal */
  layOut(area: Rect, context: Context): SurfaceFigure {
    const model = this.#model ?? buildSurface([], [], this.aspect, context);
    return new SurfaceFigure(model, this.#view, area, context, this.#paint);
  }

  /** @internal */
  override drawn(figure: SurfaceFigure): void {
    if (figure.empty) this.#renderer.release();
    if (this.#shown && this.#shown !== this.#view) this.#awaitRest();
    this.#shown = figure.empty ? undefined : this.#view;
    super.drawn(figure);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#renderer.release();
  }

  /** A single move is drawn in full. Those that follow it closely are drafts, until the camera rests. */
  #awaitRest(): void {
    const motion = (this.#motion = {});
    const rest = (): void => {
      if (this.#motion !== motion || (this.#shown ?? this.#view) !== this.#view) return;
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
