import { define } from '../elements/attributes/define.js';
import { ChartPieSeries } from '../elements/series/chart-pie-series.js';

define('chart-pie-series', ChartPieSeries);

export { ChartPieSeries };

declare global {
  interface HTMLElementTagNameMap {
    'chart-pie-series': ChartPieSeries;
  }
}
