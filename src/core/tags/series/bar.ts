import { barMark } from '../../charts/plane/marks/bar.js';
import { PlaneSeriesTag } from './plane.js';

/** `<chart-bar-series>` */
export class BarSeriesTag extends PlaneSeriesTag {
  /** @internal */
  readonly kind = barMark;
}
