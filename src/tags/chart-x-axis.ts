import { XAxisTag } from '../core/tags/guides/axis.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * The axis of categories or of the domain.
 *
 * @tag chart-x-axis
 */
export class ChartXAxis extends withCore(ChartPart, XAxisTag) {}

define('chart-x-axis', ChartXAxis);

declare global {
  interface HTMLElementTagNameMap {
    'chart-x-axis': ChartXAxis;
  }
}
