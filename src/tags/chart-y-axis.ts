import { YAxisTag } from '../core/tags/guides/axis.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * The axis of values.
 *
 * @tag chart-y-axis
 */
export class ChartYAxis extends withCore(ChartPart, YAxisTag) {}

define('chart-y-axis', ChartYAxis);

declare global {
  interface HTMLElementTagNameMap {
    'chart-y-axis': ChartYAxis;
  }
}
