import { extras, SNAPS, TrackballController, type Snap } from '../../controllers/trackball.js';
import { onDemand } from '../../core/base/on-demand.js';
import { LOOKUPS, type Lookup } from '../../core/charts/plane/lookup.js';
import { attribute } from '../../core/tags/tag.js';
import type { Hit } from '../hosts/chart-host.js';
import { callback, flag, keyword, text } from '../../core/tags/parsers.js';
import type { ChartCartesian } from '../hosts/chart-cartesian.js';
import { ChartBehavior } from './behavior.js';

export const trackballCode = (extras.demand = onDemand(
  () => import('../../controllers/support/trackball-extras.js'),
));

/**
 * A crosshair on a cartesian or polar chart, with a dot on each series and one box with every value at that x.
 *
 * @tag chart-trackball
 * @csspart tooltip - On the host: the box.
 * @csspart crosshair - On the host: the line.
 * @csspart crosshair-across - On the host: the second line, with `axis-labels`. It is a `crosshair` too.
 * @csspart trackball-label - On the host: a value on an axis, with `axis-labels`.
 * @csspart trackball-dot - On the host: the dot on each series.
 * @fires {CustomEvent<{ hits: Hit[] }>} chart-hover - On the host: the reader points at other values, or none.
 */
export class ChartTrackball extends ChartBehavior<TrackballController> {
  /** Where the line stands: on the `closest` point, through each series' nearest, or at the pointer. */
  @attribute(keyword(SNAPS), 'closest') snap!: Snap;
  /** How a series is read between its points. */
  @attribute(keyword(LOOKUPS), 'nearest') lookup!: Lookup;
  /** Adds a second line, and shows the values on the axes. */
  @attribute(flag, false) axisLabels!: boolean;
  /** Each value's text, with tokens such as `#Y{C2}`. A series' own `tooltip-format` outranks it. */
  @attribute(text) format?: string;
  /** Gives the box's content as text, a node or a Lit template; `null` for no box. */
  @attribute(callback) renderer?: (hits: Hit[]) => unknown;

  /** @internal */
  protected control(host: HTMLElement, options: this): TrackballController | string {
    return 'viewOf' in host || 'gridShape' in host
      ? new TrackballController(host as ChartCartesian, options)
      : '<chart-cartesian> or <chart-polar>';
  }
}
