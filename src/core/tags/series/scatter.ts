import { markerCode } from '../../charts/plane/marks/draw-markers.js';
import { scatterMark } from '../../charts/plane/marks/scatter.js';
import { tickMark } from '../../charts/plane/marks/tick.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import { onlyOutlines } from './outline.js';
import { MarkerSeriesTag } from './plane.js';
import * as markers from '../../charts/plane/marks/marker-shapes.js';

/** `<chart-scatter-series>` */
export class ScatterSeriesTag extends MarkerSeriesTag {
  /** @internal */
  readonly kind = scatterMark;

  /** @internal */
  override spec(...given: Parameters<MarkerSeriesTag['spec']>): SeriesSpec {
    const spec = super.spec(...given);
    if (this.pointShape === 'tick' && !spec.size && !spec.shapeBy) spec.kind = tickMark;
    else spec.outlined = onlyOutlines(spec, given[0].context);
    // With no marker, the label is all there is to see.
    if (this.pointShape === 'none')
      spec.labelFormat ??=
        spec.label || (spec.dataset?.literal && spec.dataset.column('label')) ? '#LABEL' : '#Y';
    return spec;
  }

  static {
    markerCode.code = markers;
  }
}
