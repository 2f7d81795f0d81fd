import { css, type CSSResultGroup } from 'lit';
import type { Context } from '../../core/base/context.js';
import type { Legend } from '../../core/visual/figure.js';
import type { Point, Rect } from '../../core/base/geometry.js';
import type { MarkSpec } from '../../core/charts/plane/marks/mark.js';
import type { Direction, PlaneModel } from '../../core/charts/plane/model.js';
import { GRID_SHAPES, polarFigure, WINDINGS, type PolarFigure } from '../../core/charts/polar/figure.js';
import { buildPolar } from '../../core/charts/polar/model.js';
import type { AxisValue } from '../../core/visual/scale/scale.js';
import { bindSeries } from '../../core/visual/series/bind.js';
import { legendOf } from '../../core/visual/series/legend.js';
import { attribute } from '../attributes/attribute.js';
import { ChartHost } from './chart-host.js';
import { keyword, number } from '../attributes/parsers.js';
import type { Scope } from '../update/scope.js';
import { axisSpecsOf } from '../guides/gather.js';
import { withSeries } from '../series/gather.js';

/**
 * A chart whose x is an angle and whose y is a radius. Categories make it a radar; numbers are degrees.
 *
 * @tag chart-polar
 */
export class ChartPolar extends ChartHost<PolarFigure> {
  static override styles: CSSResultGroup = [
    ChartHost.styles,
    css`
      .top {
        justify-content: center;
      }
      [part='plot']:focus-visible {
        border-radius: 50%;
      }
      [part~='y-tick-label'] {
        padding: 0 1px;
        border-radius: 3px;
        line-height: 1;
        background: color-mix(in srgb, var(--backdrop) 80%, transparent);
      }
    `,
  ];

  /** Where x starts, in degrees clockwise from 12 o'clock: by default 90 for numbers, else 0. */
  @attribute(number()) startAngle?: number;
  /** The way that x runs: by default `counterclockwise` for numbers, else `clockwise`. */
  @attribute(keyword(WINDINGS)) direction?: 'clockwise' | 'counterclockwise';
  /** The shape of the rings: by default `polygon` for straight lines over up to 12 categories, else `circle`. */
  @attribute(keyword(GRID_SHAPES)) gridShape?: 'circle' | 'polygon';

  #model?: PlaneModel;

  /** The pixel of an angle and a radius, given as values of x and y. */
  toPixel(point: Record<Direction, AxisValue>): Point {
    return this.figure.toPixel(point);
  }

  /** The values at a pixel, with x within the axis's one turn. A category is its text. */
  toValue(pixel: Point): Record<Direction, number | string> {
    return this.figure.toValue(pixel);
  }

  /** @internal */
  prepare(scope: Scope): Legend {
    const { context } = scope;
    this.#model = undefined;
    if (scope.parts(this, 'annotation').length) {
      context.warn('<chart-annotation> is not drawn in <chart-polar>. Use a series with a label-format.');
    }
    return withSeries(this, scope, 'plane', (specs: MarkSpec[]) => {
      const series = bindSeries(specs, context);
      this.#model = buildPolar(series, axisSpecsOf(this, scope), context);
      return legendOf(series);
    });
  }

  /** @internal */
  layOut(area: Rect, context: Context): PolarFigure {
    return polarFigure(this.#model ?? buildPolar([], [], context), this, area, context);
  }
}
