import { define } from '../elements/attributes/define.js';
import { ChartLineSeries } from '../elements/series/chart-line-series.js';

define('chart-line-series', ChartLineSeries);

export { ChartLineSeries };

declare global {
  interface HTMLElementTagNameMap {
    'chart-line-series': ChartLineSeries;
  }
}
