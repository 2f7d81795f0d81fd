import { barMark } from '../../core/charts/plane/marks/bar.js';
import { PlaneSeries } from './plane-series.js';

/**
 * A bar from zero to each value.
 *
 * @tag chart-bar-series
 */
export class ChartBarSeries extends PlaneSeries {
  /** @internal */
  readonly kind = barMark;
}
