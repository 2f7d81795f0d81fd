import type { Point } from '../../core/base/geometry.js';
import type { Problem } from '../../core/base/problem.js';
import { IconLayerTag } from '../../core/tags/map/icon-layer.js';
import { attribute } from '../../core/tags/tag.js';
import { imageFor } from '../../paint/images.js';
import { spritePainter } from '../../paint/map/sprites.js';
import { ChartPart } from '../attributes/chart-part.js';
import { withCore } from '../attributes/with-core.js';
import type { Hit } from '../hosts/chart-host.js';
import { foreignMap, type ForeignMap } from './foreign-map.js';
import { overlayOn, type MapOverlay } from './overlay.js';

/**
 * Icons that keep their size, with their anchors on their coordinates: one for each `<map-icon>` inside it,
 * or else for each row or GeoJSON point of its data.
 *
 * @tag map-icon-layer
 * @fires {CustomEvent<Problem>} chart-problem - On another library's map: an error or warning has appeared.
 */
export class MapIconLayer extends withCore(ChartPart, IconLayerTag) {
  /** Outside a `<map-view>`: the Leaflet or MapLibre GL map to draw on. */
  @attribute(foreignMap) map?: ForeignMap | null;

  #overlay?: MapOverlay;

  constructor() {
    super();
    this.core.painter = spritePainter;
    this.core.isLoading = (url) => imageFor(url).state === 'loading';
  }

  /** On another library's map: the errors and warnings of the present state. */
  get problems(): Problem[] | undefined {
    return this.#overlay?.problems;
  }

  /** On another library's map: the topmost icon at a pixel of that map's container. */
  hitTest(pixel: Point): Hit | null {
    return this.#overlay?.hitTest(pixel) ?? null;
  }

  /** @internal */
  protected override coreChanged(name: string): void {
    if (name === 'map' || (this.isConnected && !this.#overlay)) {
      this.#overlay?.detach();
      this.#overlay = this.map ? overlayOn(this.map, this, () => (this.map = null)) : undefined;
    }
    this.#overlay?.core.partChanged();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#overlay?.detach();
    this.#overlay = undefined;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.#overlay?.updateComplete;
    return true;
  }
}
