import { trendMark } from '../../charts/plane/marks/trend.js';
import { METHODS, type Method } from '../../charts/plane/statistics/equation.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import { expected, keyword, number } from '../parsers.js';
import { attribute, type Parser } from '../tag.js';
import { PlaneSeriesTag } from './plane.js';
import { unbinned } from './unbinned.js';

const degree: Parser<number> = (given) => {
  const value = number(1, 10)(given);
  return value! % 1 ? expected('a whole number') : value;
};

const level: Parser<number> = (given) =>
  given === '' || given === true ? 0.95 : number(0.01, 0.9999)(given);

/** `<chart-trend-series>` */
export class TrendSeriesTag extends PlaneSeriesTag {
  /** The kind of curve that is fitted by least squares. */
  @attribute(keyword(METHODS), 'linear') method!: Method;
  /** The degree of `poly`, or of each local curve of `loess`; 2 by default. */
  @attribute(degree) degree?: number;
  /** For `loess`: the share of the rows that each local curve sees; 0.75 by default. */
  @attribute(number(0.001, 1)) bandwidth?: number;
  /** Adds a confidence band of this level, such as 0.95. */
  @attribute(level) confidence?: number;

  /** @internal */
  readonly kind = trendMark;

  /** @internal */
  override spec(...given: Parameters<PlaneSeriesTag['spec']>): SeriesSpec {
    return unbinned(super.spec(...given), given[0].context);
  }
}
