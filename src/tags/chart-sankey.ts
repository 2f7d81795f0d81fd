import { define } from '../elements/attributes/define.js';
import { ChartSankey } from '../elements/hosts/chart-sankey.js';

define('chart-sankey', ChartSankey);

export { ChartSankey };

declare global {
  interface HTMLElementTagNameMap {
    'chart-sankey': ChartSankey;
  }
}
