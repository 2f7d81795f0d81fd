import type { HostTag } from '../../core/tags/hosts/host.js';
import { TileLayerTag } from '../../core/tags/map/tile-layer.js';
import { TileCache } from '../../paint/map/tile-cache.js';
import { ChartPart } from '../attributes/chart-part.js';
import { withCore } from '../attributes/with-core.js';
import { MissingMap } from './missing-map.js';

/**
 * Raster tiles from an XYZ server. There is no default server.
 *
 * @tag map-tile-layer
 */
export class MapTileLayer extends withCore(ChartPart, TileLayerTag) {
  readonly #cache = new TileCache(() => (this.core.host as HostTag | undefined)?.pipeline.invalidateLayout());

  constructor() {
    super();
    this.core.tiles = this.#cache;
    new MissingMap(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#cache.trim();
  }
}
