import { areaMark } from '../../charts/plane/marks/area.js';
import { CurveSeriesTag } from './plane.js';

/** `<chart-area-series>` */
export class AreaSeriesTag extends CurveSeriesTag {
  /** @internal */
  readonly kind = areaMark;
}
