import { GroupTag } from '../core/tags/shaping/step-tags.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';
import { SharedPart } from '../elements/data/shared-data.js';

/**
 * A step. Makes one row for each group of rows, with its summaries.
 *
 * @tag chart-group
 */
export class ChartGroup extends withCore(SharedPart, GroupTag) {}

define('chart-group', ChartGroup);

declare global {
  interface HTMLElementTagNameMap {
    'chart-group': ChartGroup;
  }
}
