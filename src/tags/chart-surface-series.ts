import { SurfaceSeriesTag } from '../core/tags/series/surface.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * A surface through points of x, y and z, or over a matrix of heights.
 *
 * @tag chart-surface-series
 */
export class ChartSurfaceSeries extends withCore(ChartPart, SurfaceSeriesTag) {}

define('chart-surface-series', ChartSurfaceSeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-surface-series': ChartSurfaceSeries;
  }
}
