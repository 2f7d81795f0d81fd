import { candlestickMark } from '../../charts/plane/marks/financial.js';
import { PriceSeriesTag } from './price.js';

/** `<chart-candlestick-series>` */
export class CandlestickSeriesTag extends PriceSeriesTag {
  /** @internal */
  readonly kind = candlestickMark;
}
