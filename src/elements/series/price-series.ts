import { attribute } from '../attributes/attribute.js';
import { text, word } from '../attributes/parsers.js';
import { PlaneSeries } from './plane-series.js';

/** A series of open, high, low and close prices. */
export abstract class PriceSeries extends PlaneSeries {
  /** The field for the opening price; by default the column named open. */
  @attribute(text) yOpen?: string;
  /** The field for the highest price; by default the column named high. */
  @attribute(text) yHigh?: string;
  /** The field for the lowest price; by default the column named low. */
  @attribute(text) yLow?: string;
  /** The field for the closing price; by default the column named close. */
  @attribute(text) yClose?: string;
  /** The colour of a period that closed at or above its open. */
  @attribute(word) upColor?: string;
  /** The colour of a period that closed below its open. */
  @attribute(word) downColor?: string;
}
