import { define } from '../elements/attributes/define.js';
import { ChartCartesian } from '../elements/hosts/chart-cartesian.js';

define('chart-cartesian', ChartCartesian);

export { ChartCartesian };

declare global {
  interface HTMLElementTagNameMap {
    'chart-cartesian': ChartCartesian;
  }
}
