import { FilterTag } from '../core/tags/shaping/step-tags.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';
import { SharedPart } from '../elements/data/shared-data.js';

/**
 * A step. Keeps the rows that meet a formula.
 *
 * @tag chart-filter
 */
export class ChartFilter extends withCore(SharedPart, FilterTag) {}

define('chart-filter', ChartFilter);

declare global {
  interface HTMLElementTagNameMap {
    'chart-filter': ChartFilter;
  }
}
