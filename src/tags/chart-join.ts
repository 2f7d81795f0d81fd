import { JoinTag } from '../core/tags/shaping/step-tags.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';
import { SharedPart } from '../elements/data/shared-data.js';

/**
 * A step. Adds the columns of the first matching row of another table.
 *
 * @tag chart-join
 */
export class ChartJoin extends withCore(SharedPart, JoinTag) {}

define('chart-join', ChartJoin);

declare global {
  interface HTMLElementTagNameMap {
    'chart-join': ChartJoin;
  }
}
