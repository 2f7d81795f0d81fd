import { define } from '../elements/attributes/define.js';
import { ChartSurfaceSeries } from '../elements/series/chart-surface-series.js';

define('chart-surface-series', ChartSurfaceSeries);

export { ChartSurfaceSeries };

declare global {
  interface HTMLElementTagNameMap {
    'chart-surface-series': ChartSurfaceSeries;
  }
}
