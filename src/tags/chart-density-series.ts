import { DensitySeriesTag } from '../core/tags/series/density.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * A smooth estimate of how the values of x are distributed.
 *
 * @tag chart-density-series
 */
export class ChartDensitySeries extends withCore(ChartPart, DensitySeriesTag) {}

define('chart-density-series', ChartDensitySeries);

declare global {
  interface HTMLElementTagNameMap {
    'chart-density-series': ChartDensitySeries;
  }
}
