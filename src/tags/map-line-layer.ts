import { define } from '../elements/attributes/define.js';
import { MapLineLayer } from '../elements/map/map-line-layer.js';

define('map-line-layer', MapLineLayer);

export { MapLineLayer };

declare global {
  interface HTMLElementTagNameMap {
    'map-line-layer': MapLineLayer;
  }
}
