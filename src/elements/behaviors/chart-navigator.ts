import { NAVIGATOR_MARGIN, NavigatorController } from '../../controllers/navigator.js';
import { attribute } from '../attributes/attribute.js';
import { number } from '../attributes/parsers.js';
import type { ChartCartesian } from '../hosts/chart-cartesian.js';
import { ChartBehavior } from './behavior.js';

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
export class ChartNavigator extends ChartBehavior<NavigatorController> {
  /** The overview's height in px; its width on a `horizontal` chart. */
  @attribute(number(16, 400), 44) height!: number;

  /** The px that the chart leaves free for it. @internal */
  get room(): number {
    return this.height + NAVIGATOR_MARGIN;
  }

  /** @internal */
  protected control(host: HTMLElement, options: this): NavigatorController | string {
    return 'viewOf' in host ? new NavigatorController(host as ChartCartesian, options) : '<chart-cartesian>';
  }
}
