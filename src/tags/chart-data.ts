import { DataTag } from '../core/tags/data/data.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * Data for a host or a series: a file, a table, or text inside the tag. Its options settle what a file leaves
 * open, and also apply to the `src` or `data` of the tag that it is in.
 *
 * @tag chart-data
 */
export class ChartData extends withCore(ChartPart, DataTag) {}

define('chart-data', ChartData);

declare global {
  interface HTMLElementTagNameMap {
    'chart-data': ChartData;
  }
}
