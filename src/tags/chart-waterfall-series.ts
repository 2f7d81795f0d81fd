import { WaterfallSeriesTag } from '../core/tags/series/waterfall.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * Changes as bars that each start where the one before ended, with running totals.
 *
 * @tag chart-waterfall-series
 */
export class ChartWaterfallSeries extends withCore(ChartPart, WaterfallSeriesTag) {}

define('chart-waterfall-series', ChartWaterfallSeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-waterfall-series': ChartWaterfallSeries;
  }
}
