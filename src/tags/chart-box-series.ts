import { BoxSeriesTag } from '../core/tags/series/box.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * A box plot or a violin of the values at each x.
 *
 * @tag chart-box-series
 */
export class ChartBoxSeries extends withCore(ChartPart, BoxSeriesTag) {}

define('chart-box-series', ChartBoxSeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-box-series': ChartBoxSeries;
  }
}
