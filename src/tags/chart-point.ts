import { PointTag } from '../core/tags/data/point.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * One row of data, written as a tag.
 *
 * @tag chart-point
 */
export class ChartPoint extends withCore(ChartPart, PointTag) {}

define('chart-point', ChartPoint);

declare global {
  interface HTMLElementTagNameMap {
    'chart-point': ChartPoint;
  }
}
