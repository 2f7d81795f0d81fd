import { areaMark } from '../../core/charts/plane/marks/area.js';
import { CurveSeries } from './plane-series.js';

/**
 * A line with the space down to zero, or to the series below it in a stack, filled.
 *
 * @tag chart-area-series
 */
export class ChartAreaSeries extends CurveSeries {
  /** @internal */
  readonly kind = areaMark;
}
