import { define } from '../elements/attributes/define.js';
import { ChartXAxis } from '../elements/guides/chart-axis.js';

define('chart-x-axis', ChartXAxis);

export { ChartXAxis };

declare global {
  interface HTMLElementTagNameMap {
    'chart-x-axis': ChartXAxis;
  }
}
