import { ScatterSeriesTag } from '../core/tags/series/scatter.js';
import { rasterPainter } from '../core/visual/scene/raster.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';
import { paintRaster } from '../paint/raster.js';

rasterPainter.paint = paintRaster;

/**
 * A marker for each row, or with `size` a bubble.
 *
 * @tag chart-scatter-series
 */
export class ChartScatterSeries extends withCore(ChartPart, ScatterSeriesTag) {}

define('chart-scatter-series', ChartScatterSeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-scatter-series': ChartScatterSeries;
  }
}
