import { TreemapSeriesTag } from '../core/tags/series/treemap.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * Tiles in proportion to their values, nested by the fields of `path`.
 *
 * @tag chart-treemap-series
 */
export class ChartTreemapSeries extends withCore(ChartPart, TreemapSeriesTag) {}

define('chart-treemap-series', ChartTreemapSeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-treemap-series': ChartTreemapSeries;
  }
}
