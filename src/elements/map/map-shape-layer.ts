import { ShapeLayerTag } from '../../core/tags/map/shape-layer.js';
import { scrollingPainter } from '../../paint/map/scrolling.js';
import { ChartPart } from '../attributes/chart-part.js';
import { withCore } from '../attributes/with-core.js';
import { MissingMap } from './missing-map.js';

/**
 * The polygons, lines and points of GeoJSON or TopoJSON. Its fields are each feature's `id` and properties.
 *
 * @tag map-shape-layer
 */
export class MapShapeLayer extends withCore(ChartPart, ShapeLayerTag) {
  constructor() {
    super();
    this.core.painter = scrollingPainter;
    new MissingMap(this);
  }
}
