import { boxMark, readyBoxMark } from '../../charts/plane/marks/box.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import { keyword, text } from '../parsers.js';
import { attribute } from '../tag.js';
import { PlaneSeriesTag } from './plane.js';

/** `<chart-box-series>` */
export class BoxSeriesTag extends PlaneSeriesTag {
  /** `violin` draws the density of the values round a slim box. */
  @attribute(keyword(['box', 'violin']), 'box') shape!: 'box' | 'violin';
  /** For ready-made boxes: the field for the lower whisker; by default the column named low. */
  @attribute(text) yLow?: string;
  /** For ready-made boxes: the field for the first quartile; by default the column named q1. */
  @attribute(text) yQ1?: string;
  /** For ready-made boxes: the field for the median; by default the column named median. */
  @attribute(text) yMedian?: string;
  /** For ready-made boxes: the field for the third quartile; by default the column named q3. */
  @attribute(text) yQ3?: string;
  /** For ready-made boxes: the field for the upper whisker; by default the column named high. */
  @attribute(text) yHigh?: string;

  /** @internal */
  readonly kind = boxMark;

  /** @internal */
  override spec(...given: Parameters<PlaneSeriesTag['spec']>): SeriesSpec {
    const spec = super.spec(...given);
    const isReady =
      readyBoxMark.measures.some((channel) => spec[channel]) ||
      (!spec.y && !spec.value && ['q1', 'median', 'q3'].every((name) => spec.dataset?.column(name)));
    return isReady ? { ...spec, kind: readyBoxMark } : spec;
  }
}
