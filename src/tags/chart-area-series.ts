import { AreaSeriesTag } from '../core/tags/series/area.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * A line with the space down to zero, or to the series below it in a stack, filled.
 *
 * @tag chart-area-series
 */
export class ChartAreaSeries extends withCore(ChartPart, AreaSeriesTag) {}

define('chart-area-series', ChartAreaSeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-area-series': ChartAreaSeries;
  }
}
