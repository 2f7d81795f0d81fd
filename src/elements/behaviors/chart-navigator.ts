import { NavigatorController } from '../../controllers/navigator.js';
import { NavigatorTag } from '../../core/tags/behaviors/navigator.js';
import { withCore } from '../attributes/with-core.js';
import type { ChartCartesian } from '../hosts/chart-cartesian.js';
import { ChartBehavior } from './behavior.js';

export abstract class NavigatorBehavior extends ChartBehavior<NavigatorController> {}

/**
 * An overview of all the data under a cartesian chart, with handles on the range in view.
 *
 * @tag chart-navigator
 * @csspart navigator - On the host: the overview.
 * @csspart navigator-window - On the host: the range in view.
 * @csspart navigator-handle - On the host: each end of that range.
 * @csspart navigator-label - On the host: each label along the overview.
 * @fires {CustomEvent<{ view: View }>} chart-view-change - On the host: the reader has moved the range.
 */
export class ChartNavigator extends withCore(NavigatorBehavior, NavigatorTag) {
  /** @internal */
  protected control(host: HTMLElement, options: this): NavigatorController | string {
    return 'viewOf' in host ? new NavigatorController(host as ChartCartesian, options) : '<chart-cartesian>';
  }
}
