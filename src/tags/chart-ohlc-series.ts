import { define } from '../elements/attributes/define.js';
import { ChartOhlcSeries } from '../elements/series/chart-ohlc-series.js';

define('chart-ohlc-series', ChartOhlcSeries);

export { ChartOhlcSeries };

declare global {
  interface HTMLElementTagNameMap {
    'chart-ohlc-series': ChartOhlcSeries;
  }
}
