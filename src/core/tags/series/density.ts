import { densityMark } from '../../charts/plane/marks/density.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import { expected, number } from '../parsers.js';
import { attribute, type Parser } from '../tag.js';
import { PlaneSeriesTag } from './plane.js';
import { unbinned } from './unbinned.js';

const width: Parser<number> = (given) => {
  const value = number()(given);
  return value! <= 0 ? expected('a number above 0') : value;
};

/** `<chart-density-series>` */
export class DensitySeriesTag extends PlaneSeriesTag {
  /** The standard deviation of the kernel, in the units of x, or in days. By default it suits the data. */
  @attribute(width) bandwidth?: number;

  /** @internal */
  readonly kind = densityMark;

  /** @internal */
  override spec(...given: Parameters<PlaneSeriesTag['spec']>): SeriesSpec {
    const spec = unbinned(super.spec(...given), given[0].context);
    return { ...spec, x: undefined, y: spec.x ?? spec.y, aggregate: undefined };
  }
}
