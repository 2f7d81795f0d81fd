import type { SeriesKind } from '../../visual/series/spec.js';
import { text } from '../parsers.js';
import { attribute } from '../tag.js';
import { SeriesTag } from './series.js';

/** `<chart-sankey-series>` */
export class SankeySeriesTag extends SeriesTag {
  /** The field for the node that each flow leaves; by default `from`, `source` or the first column. */
  @attribute(text) from?: string;
  /** The field for the node that each flow enters; by default `to`, `target` or the second column. */
  @attribute(text) to?: string;

  /** @internal */
  readonly kind: SeriesKind = { space: 'sankey', measures: ['y'], swatch: 'box' };
}
