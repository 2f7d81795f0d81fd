import { ZAxisTag } from '../core/tags/guides/axis.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * The upright axis of a surface chart.
 *
 * @tag chart-z-axis
 */
export class ChartZAxis extends withCore(ChartPart, ZAxisTag) {}

define('chart-z-axis', ChartZAxis);

declare global {
  interface HTMLElementTagNameMap {
    'chart-z-axis': ChartZAxis;
  }
}
