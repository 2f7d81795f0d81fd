import { LineLayerTag } from '../../core/tags/map/line-layer.js';
import { scrollingPainter } from '../../paint/map/scrolling.js';
import { ChartPart } from '../attributes/chart-part.js';
import { withCore } from '../attributes/with-core.js';
import { MissingMap } from './missing-map.js';

/**
 * Lines along great circles: a route for each row, or a track through the rows.
 *
 * @tag map-line-layer
 */
export class MapLineLayer extends withCore(ChartPart, LineLayerTag) {
  constructor() {
    super();
    this.core.painter = scrollingPainter;
    new MissingMap(this);
  }
}
