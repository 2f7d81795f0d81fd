import { HeatmapSeriesTag } from '../core/tags/series/heatmap.js';
import { rasterPainter } from '../core/visual/scene/raster.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';
import { paintRaster } from '../paint/raster.js';

rasterPainter.paint = paintRaster;

/**
 * A cell at each x and y, colored by its z.
 *
 * @tag chart-heatmap-series
 */
export class ChartHeatmapSeries extends withCore(ChartPart, HeatmapSeriesTag) {}

define('chart-heatmap-series', ChartHeatmapSeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-heatmap-series': ChartHeatmapSeries;
  }
}
