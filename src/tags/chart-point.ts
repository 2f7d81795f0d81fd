import { define } from '../elements/base/define.js';
import { ChartPoint } from '../elements/data/chart-point.js';

define('chart-point', ChartPoint);

export { ChartPoint };

declare global {
  interface HTMLElementTagNameMap {
    'chart-point': ChartPoint;
  }
}
