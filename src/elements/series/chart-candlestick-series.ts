import { candlestickMark } from '../../core/charts/plane/marks/financial.js';
import { PriceSeries } from './price-series.js';

/**
 * A body from open to close, and a wick from low to high.
 *
 * @tag chart-candlestick-series
 */
export class ChartCandlestickSeries extends PriceSeries {
  /** @internal */
  readonly kind = candlestickMark;
}
