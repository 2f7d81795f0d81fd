import { define } from '../elements/base/define.js';
import { MapTileLayer } from '../elements/map/map-tile-layer.js';

define('map-tile-layer', MapTileLayer);

export { MapTileLayer };

declare global {
  interface HTMLElementTagNameMap {
    'map-tile-layer': MapTileLayer;
  }
}
