import type { SeriesKind } from '../../visual/series/spec.js';
import { flag, number, text } from '../parsers.js';
import { attribute, type Parser } from '../tag.js';
import { SeriesTag } from './series.js';

const explosion: Parser<boolean | number | string> = (given) => {
  const text = String(given).trim();
  if (/^(true|false|)$/i.test(text)) return flag(text);
  return typeof given === 'number' ? given : text;
};

/** `<chart-pie-series>` */
export class PieSeriesTag extends SeriesTag {
  /** Makes a sunburst: the fields that nest the rows, from the center out, separated by commas. */
  @attribute(text) path?: string;
  /** The radius of the hole, as a share of the pie's: 0.6 makes a doughnut. */
  @attribute(number(0, 1)) innerRadius?: number;
  /** Where the first slice starts, in degrees clockwise from 12 o'clock. */
  @attribute(number(), 0) startAngle!: number;
  /** The degrees that the slices share: 180 makes a half. */
  @attribute(number(1, 360), 360) sweepAngle!: number;
  /** Pulls slices out: all of them, by a share of the radius if one is given, or those whose labels it lists. */
  @attribute(explosion, false) explode!: boolean | number | string;
  /** Slices with less than this share of the sum, from 0 to 1, merge into one named "Other". */
  @attribute(number(0, 1)) otherBelow?: number;

  /** @internal */
  readonly kind: SeriesKind = { space: 'pie', measures: ['y'], swatch: 'box' };
}
