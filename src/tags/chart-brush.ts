import { define } from '../elements/attributes/define.js';
import { ChartBrush } from '../elements/behaviors/chart-brush.js';

define('chart-brush', ChartBrush);

export { ChartBrush };

declare global {
  interface HTMLElementTagNameMap {
    'chart-brush': ChartBrush;
  }
}
