import { define } from '../elements/attributes/define.js';
import { ChartTooltip } from '../elements/behaviors/chart-tooltip.js';

define('chart-tooltip', ChartTooltip);

export { ChartTooltip };

declare global {
  interface HTMLElementTagNameMap {
    'chart-tooltip': ChartTooltip;
  }
}
