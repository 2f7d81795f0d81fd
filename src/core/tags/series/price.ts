import { text, word } from '../parsers.js';
import { attribute } from '../tag.js';
import { PlaneSeriesTag } from './plane.js';

/** A series of open, high, low and close prices. */
export abstract class PriceSeriesTag extends PlaneSeriesTag {
  /** The field for the opening price; by default the column named open. */
  @attribute(text) yOpen?: string;
  /** The field for the highest price; by default the column named high. */
  @attribute(text) yHigh?: string;
  /** The field for the lowest price; by default the column named low. */
  @attribute(text) yLow?: string;
  /** The field for the closing price; by default the column named close. */
  @attribute(text) yClose?: string;
  /** The color of a period that closed at or above its open. */
  @attribute(word) upColor?: string;
  /** The color of a period that closed below its open. */
  @attribute(word) downColor?: string;
}
