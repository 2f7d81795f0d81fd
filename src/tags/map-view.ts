import { define } from '../elements/attributes/define.js';
import { MapView } from '../elements/map/map-view.js';

define('map-view', MapView);

export { MapView };

declare global {
  interface HTMLElementTagNameMap {
    'map-view': MapView;
  }
}
