import { define } from '../elements/attributes/define.js';
import { MapIconLayer } from '../elements/map/map-icon-layer.js';

define('map-icon-layer', MapIconLayer);

export { MapIconLayer };

declare global {
  interface HTMLElementTagNameMap {
    'map-icon-layer': MapIconLayer;
  }
}
