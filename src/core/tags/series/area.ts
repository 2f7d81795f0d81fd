import { areaMark, bandMark } from '../../charts/plane/marks/area.js';
import type { AxisValue } from '../../visual/scale/scale.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import { axisValue, text } from '../parsers.js';
import { attribute } from '../tag.js';
import { CurveSeriesTag } from './plane.js';
import { hasEnd } from './range.js';
import { onlyOutlines } from './outline.js';

/** `<chart-area-series>` */
export class AreaSeriesTag extends CurveSeriesTag {
  /** The field for the other edge, which makes the area a band from y to y2. */
  @attribute(text) y2?: string;
  /** The value that the area is filled to, in place of zero. */
  @attribute(axisValue) baseline?: AxisValue;

  /** @internal */
  readonly kind = areaMark;

  /** @internal */
  override spec(...given: Parameters<CurveSeriesTag['spec']>): SeriesSpec {
    const spec = super.spec(...given);
    // One stroke round several areas parts them, and must not make them all one colour.
    spec.outlined = onlyOutlines(spec, given[0].context);
    return hasEnd(spec, 'y2') ? { ...spec, kind: { ...spec.kind, ...bandMark } } : spec;
  }
}
