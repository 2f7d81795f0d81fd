import { stripOf, type Strip } from '../../charts/cartesian/strips.js';
import type { AxisValue } from '../../visual/scale/scale.js';
import { axisValue, word } from '../parsers.js';
import { PartTag } from '../part.js';
import { attribute } from '../tag.js';

/** `<chart-axis-strip>` */
export class AxisStripTag extends PartTag {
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
