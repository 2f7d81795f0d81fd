import type { CartesianFigure } from '../../core/charts/cartesian/figure.js';
import { DIRECTIONS } from '../../core/charts/plane/model.js';
import { CartesianTag } from '../../core/tags/hosts/cartesian.js';
import { word } from '../../core/tags/parsers.js';
import { attribute } from '../../core/tags/tag.js';
import { withCore } from '../attributes/with-core.js';
import { ChartHost } from './chart-host.js';
import { SyncLink } from './sync.js';

/**
 * A chart with x and y axes at right angles.
 *
 * @tag chart-cartesian
 * @csspart annotation-label - An annotation's label.
 * @fires {CustomEvent<{ view: View }>} chart-view-change - A reader has zoomed or panned.
 */
export class ChartCartesian extends withCore(ChartHost, CartesianTag<HTMLElement>) {
  /** Charts with the same name share their x view and their trackball, and line their plots up. */
  @attribute(word) sync?: string;

  readonly #link: SyncLink = (this.core.peers = new SyncLink(this.core));

  /** @internal */
  override painted(figure: CartesianFigure): void {
    super.painted(figure);
    this.#link.join(figure);
  }

  /** @internal */
  protected override coreChanged(name: string): void {
    super.coreChanged(name);
    if (name === 'sync' && this.isConnected) this.#link.enter(this.sync);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#link.enter(this.sync);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#link.enter(undefined);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (this.hasUpdated || (name !== 'zoom' && name !== 'pan-offset')) return;
    // In markup a range wins, whatever the order of the attributes.
    for (const direction of DIRECTIONS) {
      const range = this.getAttribute(`${direction}-range`);
      if (range) this.core[`${direction}Range`] = range;
    }
  }
}
