import { SortTag } from '../core/tags/shaping/step-tags.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';
import { SharedPart } from '../elements/data/shared-data.js';

/**
 * A step. Puts the rows in order, and may keep only the first.
 *
 * @tag chart-sort
 */
export class ChartSort extends withCore(SharedPart, SortTag) {}

define('chart-sort', ChartSort);

declare global {
  interface HTMLElementTagNameMap {
    'chart-sort': ChartSort;
  }
}
