import { define } from '../elements/attributes/define.js';
import { ChartCandlestickSeries } from '../elements/series/chart-candlestick-series.js';

define('chart-candlestick-series', ChartCandlestickSeries);

export { ChartCandlestickSeries };

declare global {
  interface HTMLElementTagNameMap {
    'chart-candlestick-series': ChartCandlestickSeries;
  }
}
