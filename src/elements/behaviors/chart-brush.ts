import { BrushController } from '../../controllers/brush.js';
import type { BrushHost } from '../../controllers/host.js';
import { BRUSH_MODES, brushRange, type BrushMode, type BrushRange } from '../../core/tags/links/range.js';
import { flag, keyword } from '../../core/tags/parsers.js';
import type { PartHost } from '../../core/tags/part.js';
import { shapingCode } from '../../core/tags/shaping/shaping-code.js';
import * as shaping from '../../core/tags/shaping/shaping.js';
import { attribute, observeAttribute } from '../../core/tags/tag.js';
import { linkingCode } from '../links/linking-code.js';
import * as linking from '../links/linking.js';
import { ChartBehavior } from './behavior.js';

/**
 * Lets a reader choose a range of a cartesian chart by drag, touch or keys. The marks outside it turn gray, and
 * the charts of the same `link` are filtered by it.
 *
 * @tag chart-brush
 * @csspart brush - On the host: the range.
 * @csspart brush-handle - On the host: the grip at each end of the range.
 * @fires {CustomEvent<{ range: BrushRange | null }>} chart-brush - On the host: the reader has changed the range.
 */
export class ChartBrush extends ChartBehavior<BrushController> {
  static {
    linkingCode.code = linking;
    shapingCode.code = shaping;
  }

  /** The directions that the range has. */
  @attribute(keyword(BRUSH_MODES), 'x') mode!: BrushMode;
  /** Drawing this brush clears the other brushes of the link. */
  @attribute(flag, false) exclusive!: boolean;

  /** The range while the tag is in no host. */
  #kept: BrushRange | null = null;

  /** What is brushed, with both ends: `{ x: [from, to] }`, likewise `y`, or `null`. As text: JSON, or the two ends of x. */
  get range(): BrushRange | null {
    return this.controller ? this.controller.range : this.#kept;
  }

  @observeAttribute set range(given: BrushRange | string | null | undefined) {
    this.#kept = this.core.write('range', given, brushRange) ?? null;
    if (this.controller) this.controller.range = this.#kept;
  }

  /** @internal */
  override adopt(host: PartHost | undefined): void {
    this.#kept = this.range;
    super.adopt(host);
    if (this.controller) this.controller.range = this.#kept;
  }

  /** @internal */
  protected control(host: HTMLElement, options: this): BrushController | string {
    return 'viewOf' in host
      ? new BrushController(host as unknown as BrushHost, options)
      : '<chart-cartesian>';
  }
}
