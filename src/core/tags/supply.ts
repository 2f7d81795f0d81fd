import { formatCode } from '../base/format/format-code.js';
import { streamCode } from '../base/numbers/stream-code.js';
import { heightCode } from '../charts/cartesian/height-code.js';
import * as heights from '../charts/cartesian/height.js';
import { labelCode } from '../charts/plane/label-code.js';
import { markerCode } from '../charts/plane/marks/draw-markers.js';
import { supplyRareRules } from '../table/read/supply-rare.js';
import * as markers from '../charts/plane/marks/marker-shapes.js';
import * as streams from '../base/numbers/streamed.js';
import * as formats from '../base/format/expression.js';
import * as labels from '../charts/plane/point-labels.js';
import { sunburstCode } from '../charts/pie/sunburst-code.js';
import * as sunburst from '../charts/pie/sunburst.js';
import { keyCode } from '../visual/color/key-code.js';
import * as keys from '../visual/color/keys.js';
import { bubbleKeyCode } from '../charts/plane/bubble-key-code.js';
import * as bubbleKey from '../charts/plane/bubble-key.js';
import { contourCode } from '../charts/plane/heatmap/contour-code.js';
import * as contours from '../charts/plane/heatmap/contours.js';
import { supplyOptionalCode } from '../charts/plane/supply-optional.js';
import { projectionCode } from '../charts/map/projection-code.js';
import * as projections from '../charts/map/projections.js';
import { supplyFinishCode } from './finish/supply.js';

/** Hands over the code that a page would fetch on demand, for an entry that holds everything. */
export function supplyCoreCode(): void {
  formatCode.code = formats;
  keyCode.code = keys;
  projectionCode.code = projections;
  bubbleKeyCode.code = bubbleKey;
  contourCode.code = contours;
  markerCode.code = markers;
  streamCode.code = streams;
  supplyRareRules();
  supplyFinishCode();
  supplyOptionalCode();
  heightCode.code = heights;
  labelCode.code = labels;
  sunburstCode.code = sunburst;
}
