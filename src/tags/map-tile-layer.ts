import { define } from '../elements/attributes/define.js';
import { MapTileLayer } from '../elements/map/map-tile-layer.js';

define('map-tile-layer', MapTileLayer);

export { MapTileLayer };

declare global {
  interface HTMLElementTagNameMap {
    'map-tile-layer': MapTileLayer;
  }
}
