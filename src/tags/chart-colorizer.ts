import { ColorizerTag } from '../core/tags/guides/colorizer.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * The gradient or the classes of color for the numbers that color a series or layer: its `color-by`, or a surface's height.
 *
 * @tag chart-colorizer
 */
export class ChartColorizer extends withCore(ChartPart, ColorizerTag) {}

define('chart-colorizer', ChartColorizer);

declare global {
  interface HTMLElementTagNameMap {
    'chart-colorizer': ChartColorizer;
  }
}
