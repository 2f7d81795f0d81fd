import { define } from '../elements/attributes/define.js';
import { ChartNavigator } from '../elements/behaviors/chart-navigator.js';

define('chart-navigator', ChartNavigator);

export { ChartNavigator };

declare global {
  interface HTMLElementTagNameMap {
    'chart-navigator': ChartNavigator;
  }
}
