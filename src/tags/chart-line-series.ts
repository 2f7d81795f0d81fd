import { LineSeriesTag } from '../core/tags/series/line.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * Points joined by a line.
 *
 * @tag chart-line-series
 */
export class ChartLineSeries extends withCore(ChartPart, LineSeriesTag) {}

define('chart-line-series', ChartLineSeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-line-series': ChartLineSeries;
  }
}
