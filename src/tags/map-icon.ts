import { MapIconTag } from '../core/tags/map/icon.js';
import { ChartPart } from '../elements/attributes/chart-part.js';
import { define } from '../elements/attributes/define.js';
import { withCore } from '../elements/attributes/with-core.js';

/**
 * One icon of a `<map-icon-layer>`. What it leaves out of its look comes from the layer.
 *
 * @tag map-icon
 */
export class MapIcon extends withCore(ChartPart, MapIconTag) {}

define('map-icon', MapIcon);

declare global {
  interface HTMLElementTagNameMap {
    'map-icon': MapIcon;
  }
}
