import { define } from '../elements/attributes/define.js';
import { ChartPoint } from '../elements/data/chart-point.js';

define('chart-point', ChartPoint);

export { ChartPoint };

declare global {
  interface HTMLElementTagNameMap {
    'chart-point': ChartPoint;
  }
}
