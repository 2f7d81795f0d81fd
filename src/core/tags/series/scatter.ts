import { stampCode } from '../../charts/plane/marks/markers.js';
import { scatterMark } from '../../charts/plane/marks/scatter.js';
import { MarkerSeriesTag } from './plane.js';
import * as stamps from '../../charts/plane/marks/stamp.js';

/** `<chart-scatter-series>` */
export class ScatterSeriesTag extends MarkerSeriesTag {
  /** @internal */
  readonly kind = scatterMark;

  static {
    stampCode.code = stamps;
  }
}
