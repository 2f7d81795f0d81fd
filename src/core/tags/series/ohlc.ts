import { ohlcMark } from '../../charts/plane/marks/financial.js';
import { PriceSeriesTag } from './price.js';

/** `<chart-ohlc-series>` */
export class OhlcSeriesTag extends PriceSeriesTag {
  /** @internal */
  readonly kind = ohlcMark;
}
