import { define } from '../elements/attributes/define.js';
import { MapShapeLayer } from '../elements/map/map-shape-layer.js';

define('map-shape-layer', MapShapeLayer);

export { MapShapeLayer };

declare global {
  interface HTMLElementTagNameMap {
    'map-shape-layer': MapShapeLayer;
  }
}
