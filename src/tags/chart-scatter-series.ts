import { define } from '../elements/base/define.js';
import { ChartScatterSeries } from '../elements/series/chart-scatter-series.js';

define('chart-scatter-series', ChartScatterSeries);

export { ChartScatterSeries };

declare global {
  interface HTMLElementTagNameMap {
    'chart-scatter-series': ChartScatterSeries;
  }
}
