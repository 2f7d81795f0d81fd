import { FunnelSeriesTag } from '../core/tags/series/funnel.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * Stages as centered bars, each with its share of the first.
 *
 * @tag chart-funnel-series
 */
export class ChartFunnelSeries extends withCore(ChartPart, FunnelSeriesTag) {}

define('chart-funnel-series', ChartFunnelSeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-funnel-series': ChartFunnelSeries;
  }
}
