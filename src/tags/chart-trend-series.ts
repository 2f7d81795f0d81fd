import { TrendSeriesTag } from '../core/tags/series/trend.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * A curve fitted to the rows, with its confidence band.
 *
 * @tag chart-trend-series
 */
export class ChartTrendSeries extends withCore(ChartPart, TrendSeriesTag) {}

define('chart-trend-series', ChartTrendSeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-trend-series': ChartTrendSeries;
  }
}
