import { stripOf, type Strip } from '../../core/charts/cartesian/strips.js';
import type { AxisValue } from '../../core/visual/scale/scale.js';
import { attribute } from '../attributes/attribute.js';
import { axisValue, word } from '../attributes/parsers.js';
import { ChartPart } from '../attributes/part.js';

/**
 * An image laid along the axis that holds it, cropped and stretched with every zoom.
 *
 * @tag chart-axis-strip
 */
export class ChartAxisStrip extends ChartPart {
  /** The image's URL. */
  @attribute(word) src?: string;
  /** The value at the image's start; by default the axis's. */
  @attribute(axisValue) min?: AxisValue;
  /** The value at the image's end. */
  @attribute(axisValue) max?: AxisValue;

  /** @internal */
  readonly partRole = 'strip';

  /** @internal */
  spec(): Strip {
    return stripOf(this);
  }
}
