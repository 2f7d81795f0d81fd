import { scatterMark } from '../../core/charts/plane/marks/scatter.js';
import { MarkerSeries } from './plane-series.js';

/**
 * A marker for each row, or with `size` a bubble.
 *
 * @tag chart-scatter-series
 */
export class ChartScatterSeries extends MarkerSeries {
  /** @internal */
  readonly kind = scatterMark;
}
