import type { HitHost } from '../../controllers/host.js';
import { TooltipController } from '../../controllers/tooltip.js';
import { attribute } from '../../core/tags/tag.js';
import type { Hit } from '../hosts/chart-host.js';
import { callback, number, text } from '../../core/tags/parsers.js';
import { ChartBehavior } from './behavior.js';

/**
 * A box for the one point under the pointer, on any host.
 *
 * @tag chart-tooltip
 * @csspart tooltip - On the host: the box.
 * @fires {CustomEvent<{ hits: Hit[] }>} chart-hover - On the host: the reader points at another point, or none.
 */
export class ChartTooltip extends ChartBehavior<TooltipController> {
  /** The ms that a mouse must rest on a point before the box opens. */
  @attribute(number(0), 0) delay!: number;
  /** The text, with tokens such as `#Y{C2}`. A series' own `tooltip-format` outranks it. */
  @attribute(text) format?: string;
  /** Gives the box's content as text, a node or a Lit template; `null` for no box. */
  @attribute(callback) renderer?: (hit: Hit) => unknown;

  /** @internal */
  protected control(host: HTMLElement, options: this): TooltipController {
    return new TooltipController(host as HitHost, options);
  }
}
