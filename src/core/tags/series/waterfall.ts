import { waterfallMark } from '../../charts/plane/marks/waterfall.js';
import { splitList, unwrap } from '../../table/formula/lists.js';
import { plainText } from '../../table/plain-text.js';
import { word } from '../parsers.js';
import { attribute, type Parser } from '../tag.js';
import { UnstackedSeriesTag } from './boxed.js';

const names: Parser<string[]> = (given) =>
  (Array.isArray(given) ? given.map(String) : splitList(String(given)).filter(Boolean).map(unwrap)).map(
    plainText,
  );

/** `<chart-waterfall-series>` */
export class WaterfallSeriesTag extends UnstackedSeriesTag {
  /** The categories that show the running total, separated by commas. One that the data lacks is added last. */
  @attribute(names) totals?: string[];
  /** The color of an increase. */
  @attribute(word) upColor?: string;
  /** The color of a decrease. */
  @attribute(word) downColor?: string;

  /** @internal */
  readonly kind = waterfallMark;
}
