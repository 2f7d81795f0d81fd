import { OhlcSeriesTag } from '../core/tags/series/ohlc.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * A bar from low to high, with a tick on the left for open and on the right for close.
 *
 * @tag chart-ohlc-series
 */
export class ChartOhlcSeries extends withCore(ChartPart, OhlcSeriesTag) {}

define('chart-ohlc-series', ChartOhlcSeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-ohlc-series': ChartOhlcSeries;
  }
}
