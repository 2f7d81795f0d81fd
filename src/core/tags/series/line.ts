import { lineMark } from '../../charts/plane/marks/line.js';
import { swellCode } from '../../charts/plane/optional-code.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import { text } from '../parsers.js';
import { attribute } from '../tag.js';
import { CurveSeriesTag } from './plane.js';

/** `<chart-line-series>` */
export class LineSeriesTag extends CurveSeriesTag {
  /** The field that the line's width follows. `stroke-width` is then that of its widest place. */
  @attribute(text) widthBy?: string;

  /** @internal */
  readonly kind = lineMark;

  /** @internal */
  override spec(...given: Parameters<CurveSeriesTag['spec']>): SeriesSpec {
    const spec = super.spec(...given);
    if (spec.widthBy) spec.kind = { ...spec.kind, ...given[0].context.need(swellCode)?.swellingMark };
    return spec;
  }
}
