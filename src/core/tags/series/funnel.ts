import { funnelMark, STAGE_LABEL } from '../../charts/plane/marks/funnel.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import { UnstackedSeriesTag } from './boxed.js';

/** `<chart-funnel-series>` */
export class FunnelSeriesTag extends UnstackedSeriesTag {
  /** @internal */
  readonly kind = funnelMark;

  /** @internal */
  override spec(...given: Parameters<UnstackedSeriesTag['spec']>): SeriesSpec {
    return { ...super.spec(...given), labelFormat: this.labelFormat ?? STAGE_LABEL };
  }
}
