import type { Context } from '../../base/context.js';
import { bindAnnotation, type Annotation } from '../../charts/cartesian/annotations.js';
import type { PlaneModel } from '../../charts/plane/model.js';
import type { AxisValue } from '../../visual/scale/scale.js';
import { axisValue, text, word } from '../parsers.js';
import { PartTag } from '../part.js';
import { attribute } from '../tag.js';

/** `<chart-annotation>` */
export class AnnotationTag extends PartTag {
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
