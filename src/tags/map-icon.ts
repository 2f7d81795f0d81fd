import { define } from '../elements/attributes/define.js';
import { MapIcon } from '../elements/map/map-icon.js';

define('map-icon', MapIcon);

export { MapIcon };

declare global {
  interface HTMLElementTagNameMap {
    'map-icon': MapIcon;
  }
}
