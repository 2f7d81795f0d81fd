import { define } from '../elements/attributes/define.js';
import { ChartAreaSeries } from '../elements/series/chart-area-series.js';

define('chart-area-series', ChartAreaSeries);

export { ChartAreaSeries };

declare global {
  interface HTMLElementTagNameMap {
    'chart-area-series': ChartAreaSeries;
  }
}
