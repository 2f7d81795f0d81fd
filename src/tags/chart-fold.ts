import { FoldTag } from '../core/tags/shaping/step-tags.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';
import { SharedPart } from '../elements/data/shared-data.js';

/**
 * A step. Turns columns into rows: a wide table becomes a long one.
 *
 * @tag chart-fold
 */
export class ChartFold extends withCore(SharedPart, FoldTag) {}

define('chart-fold', ChartFold);

declare global {
  interface HTMLElementTagNameMap {
    'chart-fold': ChartFold;
  }
}
