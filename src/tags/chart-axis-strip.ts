import { AxisStripTag } from '../core/tags/guides/axis-strip.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * An image laid along the axis that holds it, cropped and stretched with every zoom.
 *
 * @tag chart-axis-strip
 */
export class ChartAxisStrip extends withCore(ChartPart, AxisStripTag) {}

define('chart-axis-strip', ChartAxisStrip);

declare global {
  interface HTMLElementTagNameMap {
    'chart-axis-strip': ChartAxisStrip;
  }
}
