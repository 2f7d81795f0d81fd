import { ErrorSeriesTag } from '../core/tags/series/error.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * Error bars or a band: from y to y2, or worked out from the values at each x.
 *
 * @tag chart-error-series
 */
export class ChartErrorSeries extends withCore(ChartPart, ErrorSeriesTag) {}

define('chart-error-series', ChartErrorSeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-error-series': ChartErrorSeries;
  }
}
