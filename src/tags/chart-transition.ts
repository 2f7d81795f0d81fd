import { define } from '../elements/attributes/define.js';
import { ChartTransition } from '../elements/behaviors/chart-transition.js';

define('chart-transition', ChartTransition);

export { ChartTransition };

declare global {
  interface HTMLElementTagNameMap {
    'chart-transition': ChartTransition;
  }
}
