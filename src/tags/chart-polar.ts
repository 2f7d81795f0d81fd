import { define } from '../elements/attributes/define.js';
import { ChartPolar } from '../elements/hosts/chart-polar.js';

define('chart-polar', ChartPolar);

export { ChartPolar };

declare global {
  interface HTMLElementTagNameMap {
    'chart-polar': ChartPolar;
  }
}
