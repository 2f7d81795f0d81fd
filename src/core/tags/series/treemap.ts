import type { SeriesKind } from '../../visual/series/spec.js';
import { text } from '../parsers.js';
import { attribute } from '../tag.js';
import { SeriesTag } from './series.js';

/** `<chart-treemap-series>` */
export class TreemapSeriesTag extends SeriesTag {
  /** The fields that nest the rows, outermost first, separated by commas. */
  @attribute(text) path?: string;

  /** @internal */
  readonly kind: SeriesKind = { space: 'treemap', measures: ['y'], swatch: 'box' };
}
