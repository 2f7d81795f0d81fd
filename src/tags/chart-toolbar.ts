import { define } from '../elements/attributes/define.js';
import { ChartToolbar } from '../elements/behaviors/chart-toolbar.js';

define('chart-toolbar', ChartToolbar);

export { ChartToolbar };

declare global {
  interface HTMLElementTagNameMap {
    'chart-toolbar': ChartToolbar;
  }
}
