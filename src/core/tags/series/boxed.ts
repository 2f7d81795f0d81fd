import type { MarkSpec } from '../../charts/plane/marks/mark.js';
import type { SeriesSpec } from '../../visual/series/spec.js';
import { number } from '../parsers.js';
import { attribute } from '../tag.js';
import { PlaneSeriesTag } from './plane.js';
import { onlyOutlines } from './outline.js';

/** A series that is drawn as bars. */
export abstract class BoxedSeriesTag extends PlaneSeriesTag {
  /** The share of its slot that a bar, or a cluster of them, takes: from 0 to 1. */
  @attribute(number(0, 1)) barWidth?: number;
  /** Rounds the free ends of the bars, in px. */
  @attribute(number(0)) cornerRadius?: number;

  /** @internal */
  override spec(...given: Parameters<PlaneSeriesTag['spec']>): SeriesSpec {
    const spec = super.spec(...given);
    return { ...spec, outlined: onlyOutlines(spec, given[0].context) };
  }
}

/** Bars that work out for themselves where they start. */
export abstract class UnstackedSeriesTag extends BoxedSeriesTag {
  /** @internal */
  override spec(...given: Parameters<PlaneSeriesTag['spec']>): SeriesSpec {
    const spec = super.spec(...given) as MarkSpec;
    if (spec.combine?.startsWith('st')) {
      given[0].context.warn(`<${spec.tag}> cannot be stacked. Use combine="cluster", or none.`);
      spec.combine = undefined;
    }
    return spec;
  }
}
