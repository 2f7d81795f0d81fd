import { PivotTag } from '../core/tags/shaping/step-tags.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';
import { SharedPart } from '../elements/data/shared-data.js';

/**
 * A step. Turns the values of a field into columns: a long table becomes a wide one.
 *
 * @tag chart-pivot
 */
export class ChartPivot extends withCore(SharedPart, PivotTag) {}

define('chart-pivot', ChartPivot);

declare global {
  interface HTMLElementTagNameMap {
    'chart-pivot': ChartPivot;
  }
}
