import { define } from '../elements/attributes/define.js';
import { ChartYAxis } from '../elements/guides/chart-axis.js';

define('chart-y-axis', ChartYAxis);

export { ChartYAxis };

declare global {
  interface HTMLElementTagNameMap {
    'chart-y-axis': ChartYAxis;
  }
}
