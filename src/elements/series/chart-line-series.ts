import { lineMark } from '../../core/charts/plane/marks/line.js';
import { CurveSeries } from './plane-series.js';

/**
 * Points joined by a line.
 *
 * @tag chart-line-series
 */
export class ChartLineSeries extends CurveSeries {
  /** @internal */
  readonly kind = lineMark;
}
