import { lineMark } from '../../charts/plane/marks/line.js';
import { CurveSeriesTag } from './plane.js';

/** `<chart-line-series>` */
export class LineSeriesTag extends CurveSeriesTag {
  /** @internal */
  readonly kind = lineMark;
}
