import { BarSeriesTag } from '../core/tags/series/bar.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * A bar from zero to each value.
 *
 * @tag chart-bar-series
 */
export class ChartBarSeries extends withCore(ChartPart, BarSeriesTag) {}

define('chart-bar-series', ChartBarSeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-bar-series': ChartBarSeries;
  }
}
