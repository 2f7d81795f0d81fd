import { define } from '../elements/attributes/define.js';
import { ChartSelection } from '../elements/behaviors/chart-selection.js';

define('chart-selection', ChartSelection);

export { ChartSelection };

declare global {
  interface HTMLElementTagNameMap {
    'chart-selection': ChartSelection;
  }
}
