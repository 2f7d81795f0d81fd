import { define } from '../elements/attributes/define.js';
import { ChartPie } from '../elements/hosts/chart-pie.js';

define('chart-pie', ChartPie);

export { ChartPie };

declare global {
  interface HTMLElementTagNameMap {
    'chart-pie': ChartPie;
  }
}
