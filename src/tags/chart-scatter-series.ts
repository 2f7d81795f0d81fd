import { define } from '../elements/attributes/define.js';
import { ChartScatterSeries } from '../elements/series/chart-scatter-series.js';

define('chart-scatter-series', ChartScatterSeries);

export { ChartScatterSeries };

declare global {
  interface HTMLElementTagNameMap {
    'chart-scatter-series': ChartScatterSeries;
  }
}
