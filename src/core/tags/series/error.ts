import { errorMark } from '../../charts/plane/marks/error.js';
import { CURVES, type Curve } from '../../charts/plane/marks/mark.js';
import { EXTENTS, type Extent } from '../../charts/plane/statistics/spread.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import { keyword, text } from '../parsers.js';
import { attribute } from '../tag.js';
import { PlaneSeriesTag } from './plane.js';
import { hasEnd } from './range.js';

/** `<chart-error-series>` */
export class ErrorSeriesTag extends PlaneSeriesTag {
  /** The field for the other end of each interval. Without it, intervals are worked out from the values of y. */
  @attribute(text) y2?: string;
  /** What is worked out for each x. `ci` is Student's 95% interval of the mean. */
  @attribute(keyword(EXTENTS), 'ci') extent!: Extent;
  /** A bar with caps at each x, or one band through them all. */
  @attribute(keyword(['bars', 'band']), 'bars') shape!: 'bars' | 'band';
  /** How a band's edges run between its points. */
  @attribute(keyword(CURVES), 'linear') curve!: Curve;

  /** @internal */
  readonly kind = errorMark(false, true);

  /** @internal */
  override spec(...given: Parameters<PlaneSeriesTag['spec']>): SeriesSpec {
    const spec = super.spec(...given);
    return { ...spec, kind: errorMark(this.shape === 'band', !hasEnd(spec, 'y2')) };
  }
}
