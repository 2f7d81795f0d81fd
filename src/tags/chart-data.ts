import { define } from '../elements/attributes/define.js';
import { ChartData } from '../elements/data/chart-data.js';

define('chart-data', ChartData);

export { ChartData };

declare global {
  interface HTMLElementTagNameMap {
    'chart-data': ChartData;
  }
}
