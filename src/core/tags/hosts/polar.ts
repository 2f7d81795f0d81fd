import type { Context } from '../../base/context.js';
import type { Point, Rect } from '../../base/geometry.js';
import { attempt } from '../../base/problem.js';
import type { Annotation } from '../../charts/cartesian/annotations.js';
import { bubbleKeyCode } from '../../charts/plane/bubble-key-code.js';
import type { MarkSpec } from '../../charts/plane/marks/mark.js';
import type { Direction, PlaneModel } from '../../charts/plane/model.js';
import { GRID_SHAPES, polarFigure, WINDINGS, type PolarFigure } from '../../charts/polar/figure.js';
import { buildPolar } from '../../charts/polar/model.js';
import type { Facet, Legend } from '../../visual/figure.js';
import type { AxisValue } from '../../visual/scale/scale.js';
import { bindSeries } from '../../visual/series/bind.js';
import { legendOf } from '../../visual/series/legend.js';
import type { AnnotationTag } from '../guides/annotation.js';
import { axisSpecsOf } from '../guides/gather.js';
import { keyword, number } from '../parsers.js';
import type { Scope } from '../scope.js';
import { withSeries } from '../series/gather.js';
import { attribute } from '../tag.js';
import { HostTag } from './host.js';

/** `<chart-polar>` */
export class PolarTag<Element = unknown> extends HostTag<PolarFigure, Element> {
  /** Where x starts, in degrees clockwise from 12 o'clock: by default 90 for numbers, else 0. */
  @attribute(number()) startAngle?: number;
  /** The way that x runs: by default `counterclockwise` for numbers, else `clockwise`. */
  @attribute(keyword(WINDINGS)) direction?: 'clockwise' | 'counterclockwise';
  /** The shape of the rings: by default `polygon` for straight lines over up to 12 categories, else `circle`. */
  @attribute(keyword(GRID_SHAPES)) gridShape?: 'circle' | 'polygon';

  #model?: PlaneModel;
  #annotations: Annotation[] = [];

  /** The pixel of an angle and a radius, given as values of x and y. */
  toPixel(point: Record<Direction, AxisValue>, where?: { facet?: Facet }): Point {
    return this.figure.toPixel(point, where);
  }

  /** The values at a pixel, with x within the axis's one turn. A category is its text. */
  toValue(pixel: Point): Record<Direction, number | string> & { facet?: Facet } {
    return this.figure.toValue(pixel);
  }

  /** @internal */
  prepare(scope: Scope): Legend {
    const { context } = scope;
    this.#model = undefined;
    return withSeries(this, scope, 'plane', (specs: MarkSpec[]) => {
      const series = bindSeries(specs, context);
      const given = [series, axisSpecsOf(this, scope), context] as const;
      const model = (this.#model = this.facets?.plane(...given, buildPolar) ?? buildPolar(...given));
      const notes = model.tracks.length ? scope.parts<AnnotationTag>(this, 'annotation') : [];
      this.#annotations = notes.flatMap(
        (note) => attempt(context, () => note.bind(model, scope, this.source)) ?? [],
      );
      const legend = legendOf(series);
      if (this.sizeLegend) context.need(bubbleKeyCode)?.explainBubbles(legend, this.#model.tracks, context);
      return legend;
    });
  }

  /** @internal */
  layOut(area: Rect, context: Context): PolarFigure {
    return (
      this.facets?.repeat(area, context, (box, { model, annotations }) =>
        polarFigure(model, this, box, context, annotations),
      ) ??
      polarFigure(
        this.#model ?? buildPolar([], [], context),
        this,
        area,
        context,
        this.#model && this.#annotations,
      )
    );
  }
}
