import { COMBINES, CURVES, type Combine, type Curve } from '../../charts/plane/marks/mark.js';
import type { Mark } from '../../charts/plane/marks/mark.js';
import { shapeByCode } from '../../charts/plane/optional-code.js';
import { isPathData, SYMBOLS } from '../../visual/scene/symbols.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import { expected, keyword, number, numbers, text, word } from '../parsers.js';
import { attribute, type Parser } from '../tag.js';
import { SeriesTag } from './series.js';

const pointShape: Parser<string> = (given) => {
  const shape = word(given);
  if (!shape || SYMBOLS.has(shape.toLowerCase())) return shape?.toLowerCase();
  if (isPathData(shape) || /[./:]/.test(shape)) return shape;
  return expected(`${[...SYMBOLS.keys()].join(', ')}, an SVG path or an image URL`);
};

/** A series on x and y axes, in a cartesian or a polar chart. */
export abstract class PlaneSeriesTag extends SeriesTag {
  /** The field that `#Z` shows in a format. For bars and lines in `<chart-surface>`, the height. */
  @attribute(text) z?: string;
  /** The `name` of the x axis to use. */
  @attribute(word) xAxis?: string;
  /** The `name` of the y axis to use. */
  @attribute(word) yAxis?: string;
  /** How the series shares each x with others. Bars cluster by default. `stream` is a stack with a level middle. */
  @attribute(keyword(COMBINES)) combine?: Combine;
  /** Names a separate stack. */
  @attribute(word) stackGroup?: string;
  /** Lengths of dashes and gaps in px. */
  @attribute(numbers(0)) dash?: number[];

  /** @internal */
  abstract override readonly kind: Mark;
}

/** A series whose points can have markers. */
export abstract class MarkerSeriesTag extends PlaneSeriesTag {
  /** `circle`, `square`, `triangle`, `diamond`, `cross`, `tick`, `none`, an SVG path or an image URL. */
  @attribute(pointShape) pointShape?: string;
  /** The markers' diameter in px; with `size`, that of the largest bubble. */
  @attribute(number(0, 500)) pointSize?: number;
  /** The field that makes bubbles, by area. */
  @attribute(text) size?: string;
  /** The field whose values each get a marker shape of their own. */
  @attribute(text) shapeBy?: string;

  /** @internal */
  override spec(...given: Parameters<SeriesTag['spec']>): SeriesSpec {
    const spec = super.spec(...given);
    if (spec.shapeBy) spec.kind = { ...this.kind, ...given[0].context.need(shapeByCode)?.shapeParts };
    return spec;
  }
}

/** A series whose points are joined. */
export abstract class CurveSeriesTag extends MarkerSeriesTag {
  /** `spline` passes through the points without overshoot; `bspline` smooths them. */
  @attribute(keyword(CURVES), 'linear') curve!: Curve;
  /** `x` sorts the points; `data` joins them as given. */
  @attribute(keyword(['x', 'data']), 'x') order!: 'x' | 'data';
}
