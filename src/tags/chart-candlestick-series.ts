import { CandlestickSeriesTag } from '../core/tags/series/candlestick.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * A body from open to close, and a wick from low to high.
 *
 * @tag chart-candlestick-series
 */
export class ChartCandlestickSeries extends withCore(ChartPart, CandlestickSeriesTag) {}

define('chart-candlestick-series', ChartCandlestickSeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-candlestick-series': ChartCandlestickSeries;
  }
}
