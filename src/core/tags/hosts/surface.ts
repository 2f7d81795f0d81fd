import type { Context } from '../../base/context.js';
import { clamp, type Point, type Rect } from '../../base/geometry.js';
import {
  DEFAULT_VIEW,
  MAX_DISTANCE,
  MIN_DISTANCE,
  PROJECTIONS,
  type CameraView,
} from '../../charts/surface/camera.js';
import { SurfaceFigure, type StagePainter } from '../../charts/surface/figure.js';
import { buildSurface, type SurfaceModel } from '../../charts/surface/model.js';
import type { Legend } from '../../visual/figure.js';
import type { AxisValue } from '../../visual/scale/scale.js';
import { axisSpecsOf } from '../guides/gather.js';
import { expected, numbers } from '../parsers.js';
import type { Scope } from '../scope.js';
import { withSeriesInSpace } from '../series/in-space.js';
import { attribute, type Parser } from '../tag.js';
import { HostTag } from './host.js';

const proportions: Parser<number[]> = (given) => {
  const list = numbers(0.01, 10_000)(given);
  return !list || list.length === 3 ? list : expected('three numbers, for x, y and z');
};

/** `<chart-surface>` */
export class SurfaceTag<Element = unknown> extends HostTag<SurfaceFigure, Element> {
  /** The proportions of the box along x, y and z; `1 1 0.6` by default. */
  @attribute(proportions, Object.freeze([1, 1, 0.6]) as number[]) aspect!: number[];

  /** A page has WebGL; without one the surfaces are plain shapes. @internal */
  paint: StagePainter = () => {};
  /** @internal */
  onPrepare?: () => void;
  #model?: SurfaceModel;
  #view = DEFAULT_VIEW;

  /** Where the box is seen from. */
  get view(): CameraView {
    return { ...this.#view };
  }

  /** @internal */
  override get usualHeight(): number {
    return 440;
  }

  /** The same object for as long as the camera stands still. @internal */
  get camera(): CameraView {
    return this.#view;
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
    this.onPrepare?.();
    return withSeriesInSpace(this, scope, (specs) => {
      this.#model = buildSurface(specs, axisSpecsOf(this, scope), this.aspect, scope.context);
      return this.#model.legend;
    });
  }

  /** @internal */
  layOut(area: Rect, context: Context): SurfaceFigure {
    const model = this.#model ?? buildSurface([], [], this.aspect, context);
    return new SurfaceFigure(model, this.#view, area, context, this.paint);
  }
}
