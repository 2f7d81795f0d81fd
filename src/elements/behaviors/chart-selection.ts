import type { HitHost } from '../../controllers/host.js';
import { SELECTION_MODES, SelectionController, type SelectionMode } from '../../controllers/selection.js';
import { colors, expected, keyword } from '../../core/tags/parsers.js';
import type { PartHost } from '../../core/tags/part.js';
import { attribute, observeAttribute, type Parser } from '../../core/tags/tag.js';
import type { Hit } from '../hosts/chart-host.js';
import { ChartBehavior } from './behavior.js';

const hits: Parser<Hit[]> = (given) =>
  Array.isArray(given) && given.every((hit) => typeof hit?.series === 'string')
    ? [...given]
    : expected('a list of hits, each with `series` and `index`, set as a property');

/**
 * Lets a reader select points and series by tap or by Enter, on any host.
 *
 * @tag chart-selection
 * @fires {CustomEvent<{ selection: Hit[] }>} chart-select - On the host: the reader has changed the selection.
 */
export class ChartSelection extends ChartBehavior<SelectionController> {
  /** How many points can be selected. */
  @attribute(keyword(SELECTION_MODES), 'single') points!: SelectionMode;
  /** How many whole series can be selected. */
  @attribute(keyword(SELECTION_MODES), 'none') series!: SelectionMode;
  /** CSS colors for what is selected, one for each series, wrapping round. By default it is outlined. */
  @attribute(colors) palette?: string[];

  /** The selection while the tag is in no host. */
  #kept: Hit[] = [];
  #isFaulty = false;

  /** The selected points, then one hit for each other selected series. To write, `series` and `index` will do. */
  get selection(): Hit[] {
    return (this.controller?.selection as Hit[] | undefined) ?? [...this.#kept];
  }

  @observeAttribute set selection(given: readonly Hit[] | null | undefined) {
    const wasFaulty = this.#isFaulty;
    const list = this.core.write('selection', given, hits);
    this.#isFaulty = !list && given != null;
    this.#kept = list ?? [];
    if (this.controller) this.controller.selection = this.#kept;
    // Only a fault, or its end, needs the chart to read its tags again.
    if (wasFaulty || this.#isFaulty) this.core.attributeSet('selection');
  }

  /** @internal */
  override adopt(host: PartHost | undefined): void {
    this.#kept = this.selection;
    super.adopt(host);
    if (this.controller && this.#kept.length) this.controller.selection = this.#kept;
  }

  /** @internal */
  protected control(host: HTMLElement, options: this): SelectionController {
    return new SelectionController(host as HitHost, options);
  }
}
