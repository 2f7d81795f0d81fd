import { define } from '../elements/attributes/define.js';
import { ChartTreemap } from '../elements/hosts/chart-treemap.js';

define('chart-treemap', ChartTreemap);

export { ChartTreemap };

declare global {
  interface HTMLElementTagNameMap {
    'chart-treemap': ChartTreemap;
  }
}
