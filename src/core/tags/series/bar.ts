import { barMark, rangeBarMark } from '../../charts/plane/marks/bar.js';
import { withOwnWidths } from '../../charts/plane/marks/own-widths.js';
import type { AxisValue } from '../../visual/scale/scale.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import { axisValue, text } from '../parsers.js';
import { attribute } from '../tag.js';
import { BoxedSeriesTag } from './boxed.js';
import { hasEnd } from './range.js';

/** `<chart-bar-series>` */
export class BarSeriesTag extends BoxedSeriesTag {
  /** The field for the other end of each bar, which then floats from y to y2. */
  @attribute(text) y2?: string;
  /** The field for where each bar ends along x, which gives it a width of its own. */
  @attribute(text) x2?: string;
  /** The value that bars rise or hang from, in place of zero. */
  @attribute(axisValue) baseline?: AxisValue;

  /** @internal */
  readonly kind = barMark;

  /** @internal */
  override spec(...given: Parameters<BoxedSeriesTag['spec']>): SeriesSpec {
    const spec = super.spec(...given);
    const kind = hasEnd(spec, 'y2') ? rangeBarMark : barMark;
    return { ...spec, kind: hasEnd(spec, 'x2') ? withOwnWidths(kind) : kind };
  }
}
