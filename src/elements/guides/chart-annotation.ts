import { bindAnnotation, type Annotation } from '../../core/charts/cartesian/annotations.js';
import type { Context } from '../../core/base/context.js';
import type { PlaneModel } from '../../core/charts/plane/model.js';
import type { AxisValue } from '../../core/visual/scale/scale.js';
import { attribute } from '../attributes/attribute.js';
import { axisValue, text, word } from '../attributes/parsers.js';
import { ChartPart } from '../attributes/part.js';

/**
 * A rule (x or y), a band (with x2 or y2) or a note at a point (x and y).
 *
 * @tag chart-annotation
 */
export class ChartAnnotation extends ChartPart {
  /** A place on the x axis. */
  @attribute(axisValue) x?: AxisValue;
  /** A place on the y axis, which grows to include it. */
  @attribute(axisValue) y?: AxisValue;
  /** The other end of a band along x. */
  @attribute(axisValue) x2?: AxisValue;
  /** The other end of a band along y. */
  @attribute(axisValue) y2?: AxisValue;
  /** The text beside it. */
  @attribute(text) label?: string;
  /** A CSS colour. */
  @attribute(word) color?: string;
  /** The `name` of the x axis to use. */
  @attribute(word) xAxis?: string;
  /** The `name` of the y axis to use. */
  @attribute(word) yAxis?: string;

  /** @internal */
  readonly partRole = 'annotation';

  /** @internal */
  bind(model: PlaneModel, context: Context): Annotation {
    return bindAnnotation(this, model, context);
  }
}
