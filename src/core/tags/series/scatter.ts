import { scatterMark } from '../../charts/plane/marks/scatter.js';
import { MarkerSeriesTag } from './plane.js';

/** `<chart-scatter-series>` */
export class ScatterSeriesTag extends MarkerSeriesTag {
  /** @internal */
  readonly kind = scatterMark;
}
