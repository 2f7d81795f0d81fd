import { SankeySeriesTag } from '../core/tags/series/sankey.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * Flows, one for each pair of `from` and `to`. The series of a chart share the nodes that have one name.
 *
 * @tag chart-sankey-series
 */
export class ChartSankeySeries extends withCore(ChartPart, SankeySeriesTag) {}

define('chart-sankey-series', ChartSankeySeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-sankey-series': ChartSankeySeries;
  }
}
