import { DeriveTag } from '../core/tags/shaping/step-tags.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';
import { SharedPart } from '../elements/data/shared-data.js';

/**
 * A step. Adds a column that a formula works out for each row.
 *
 * @tag chart-derive
 */
export class ChartDerive extends withCore(SharedPart, DeriveTag) {}

define('chart-derive', ChartDerive);

declare global {
  interface HTMLElementTagNameMap {
    'chart-derive': ChartDerive;
  }
}
