import { define } from '../elements/base/define.js';
import { ChartPanZoom } from '../elements/behaviors/chart-pan-zoom.js';

define('chart-pan-zoom', ChartPanZoom);

export { ChartPanZoom };

declare global {
  interface HTMLElementTagNameMap {
    'chart-pan-zoom': ChartPanZoom;
  }
}
