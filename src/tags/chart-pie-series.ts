import { PieSeriesTag } from '../core/tags/series/pie.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * Slices that share a circle in proportion to their values. Several series make rings, from the inside out.
 *
 * @tag chart-pie-series
 */
export class ChartPieSeries extends withCore(ChartPart, PieSeriesTag) {}

define('chart-pie-series', ChartPieSeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-pie-series': ChartPieSeries;
  }
}
