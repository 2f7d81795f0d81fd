import { onDemand } from '../../core/base/on-demand.js';
import type { CartesianFigure } from '../../core/charts/cartesian/figure.js';
import { DIRECTIONS } from '../../core/charts/plane/model.js';
import { CartesianTag } from '../../core/tags/hosts/cartesian.js';
import { word } from '../../core/tags/parsers.js';
import { attribute } from '../../core/tags/tag.js';
import { withCore } from '../attributes/with-core.js';
import { ChartHost } from './chart-host.js';
import type { SyncLink } from './sync.js';

export const syncCode = onDemand(() => import('./sync.js'));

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

  #link?: SyncLink;

  /** @internal */
  override painted(figure: CartesianFigure): void {
    super.painted(figure);
    if (this.sync && !this.#link && this.pipeline.context.need(syncCode)) {
      this.#enter();
      this.pipeline.invalidateLayout();
    }
    this.#link?.join(figure);
  }

  /** @internal */
  protected override coreChanged(name: string): void {
    super.coreChanged(name);
    if (name === 'sync') this.#enter();
  }

  #enter(): void {
    const name = this.isConnected ? this.sync : undefined;
    if (name && syncCode.code) this.core.peers = this.#link ??= new syncCode.code.SyncLink(this.core);
    this.#link?.enter(name);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#enter();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#enter();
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
