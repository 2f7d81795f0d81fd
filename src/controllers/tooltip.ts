import type { Spot } from '../core/visual/emphasis.js';
import type { Hit } from '../core/visual/figure.js';
import { contains, OVERHANG } from '../core/base/geometry.js';
import type { Note } from './support/tooltip-box.js';
import { Rows } from './support/tooltip-content.js';
import type { HitHost } from './host.js';
import { HoverController, type Aim } from './support/hover-controller.js';
import { describe, findSpot, isSamePoint, mark, nameOf, reachOf } from './support/hits.js';

export interface TooltipOptions {
  /** The ms that a mouse must rest on a point before the box opens. */
  delay?: number;
  /** The text, with tokens such as `#Y{C2}`. A series' own `tooltip-format` outranks it. */
  format?: string;
  /** Gives the content as text, a node or a Lit template; `null` for no box. */
  renderer?(hit: Hit): unknown;
}

/** Where a trackball shares the box, the point under the pointer comes first. */
const RANK = 1;

/** Shows a box for the one point under the pointer, or at the keyboard's cursor. */
export class TooltipController extends HoverController<HitHost, TooltipOptions> {
  #hit?: Hit;
  #isMarked = false;
  #note?: Note;
  /** Set while the delay runs. */
  #timer = 0;

  constructor(host: HitHost, options: TooltipOptions = {}) {
    super(host, options);
    this.attach();
  }

  /** @internal */
  protected show(aim: Aim | undefined, isStale: boolean): Hit[] {
    const { host } = this;
    const found = aim?.pixel ? host.hitTest(aim.pixel, reachOf(aim.event)) : aim?.hit;
    const spot = found ? findSpot(host, found) : undefined;
    const at = aim?.pixel ?? spot?.lane.locate(spot.position);
    const hit =
      (spot && contains(host.plotRect, at!, OVERHANG * 4) && spot.lane.hitAt(spot.position)) || undefined;
    const isNew = hit && this.#hit ? !isSamePoint(hit, this.#hit) : hit !== this.#hit;
    const isOpen = this.#note && !this.#timer;
    // The cursor and `highlight` mark their points themselves.
    const isMarked = !!(hit && aim!.pixel);
    if (isMarked ? isNew || !this.#isMarked : this.#isMarked) mark(host, this, isMarked ? hit : undefined);
    this.#isMarked = isMarked;
    this.#hit = hit;

    if (isNew) {
      const { delay } = this.options;
      clearTimeout(this.#timer);
      this.#timer = hit && delay && aim!.event && !isOpen ? setTimeout(() => this.#open(), delay) : 0;
    }
    const content = hit && (isNew || isStale ? this.#contentFor(spot!, hit) : this.#note?.content);
    this.#note = content == null ? undefined : { content, at: at!, above: isMarked && !aim!.event };
    if (!this.#timer) this.#open();
    return hit ? [hit] : [];
  }

  #open(): void {
    this.#timer = 0;
    this.box.set(RANK, this.#note);
  }

  #contentFor(spot: Spot, hit: Hit): unknown {
    const { renderer, format } = this.options;
    if (renderer) return renderer(hit);
    const { title, value, isWhole } = describe(this.host, spot, format);
    const name = hit.series === title ? '' : nameOf(this.host, spot.lane);
    return isWhole ? value : new Rows(title, name || value ? [{ color: hit.color, name, value }] : []);
  }
}
