import { FacetTag } from '../core/tags/facets/facet.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * Repeats a cartesian, pie, polar or map chart for each value of a field, with one legend and shared axes.
 *
 * @tag chart-facet
 */
export class ChartFacet extends withCore(ChartPart, FacetTag) {}

define('chart-facet', ChartFacet);

declare global {
  interface HTMLElementTagNameMap {
    'chart-facet': ChartFacet;
  }
}
