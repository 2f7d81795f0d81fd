import { DataTag } from '../core/tags/data/data.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';
import { polling } from '../elements/data/download.js';
import { Poller } from '../elements/data/poller.js';
import { SharedData, SharedPart } from '../elements/data/shared-data.js';

/**
 * Data for a host or a series: a file, a table, or text inside the tag. Its options settle what a file leaves
 * open, and also apply to the `src` or `data` of the tag that it is in. Charts anywhere on the page share its
 * shaped table with `src="#id"`.
 *
 * @tag chart-data
 */
export class ChartData extends withCore(SharedPart, DataTag) {
  /** What the tags that name it by its id read. @internal */
  readonly shared: SharedData = new SharedData(this);
}

polling.Poller = Poller;
define('chart-data', ChartData);

declare global {
  interface HTMLElementTagNameMap {
    'chart-data': ChartData;
  }
}
