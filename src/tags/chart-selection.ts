import { define } from '../elements/base/define.js';
import { ChartSelection } from '../elements/behaviors/chart-selection.js';

define('chart-selection', ChartSelection);

export { ChartSelection };

declare global {
  interface HTMLElementTagNameMap {
    'chart-selection': ChartSelection;
  }
}
