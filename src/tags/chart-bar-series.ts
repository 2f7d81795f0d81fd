import { define } from '../elements/attributes/define.js';
import { ChartBarSeries } from '../elements/series/chart-bar-series.js';

define('chart-bar-series', ChartBarSeries);

export { ChartBarSeries };

declare global {
  interface HTMLElementTagNameMap {
    'chart-bar-series': ChartBarSeries;
  }
}
