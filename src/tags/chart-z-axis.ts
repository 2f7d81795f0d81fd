import { define } from '../elements/attributes/define.js';
import { ChartZAxis } from '../elements/guides/chart-axis.js';

define('chart-z-axis', ChartZAxis);

export { ChartZAxis };

declare global {
  interface HTMLElementTagNameMap {
    'chart-z-axis': ChartZAxis;
  }
}
