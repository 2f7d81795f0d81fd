import { define } from '../elements/attributes/define.js';
import { ChartPanZoom } from '../elements/behaviors/chart-pan-zoom.js';

define('chart-pan-zoom', ChartPanZoom);

export { ChartPanZoom };

declare global {
  interface HTMLElementTagNameMap {
    'chart-pan-zoom': ChartPanZoom;
  }
}
