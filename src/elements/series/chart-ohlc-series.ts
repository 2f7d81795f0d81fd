import { ohlcMark } from '../../core/charts/plane/marks/financial.js';
import { PriceSeries } from './price-series.js';

/**
 * A bar from low to high, with a tick on the left for open and on the right for close.
 *
 * @tag chart-ohlc-series
 */
export class ChartOhlcSeries extends PriceSeries {
  /** @internal */
  readonly kind = ohlcMark;
}
