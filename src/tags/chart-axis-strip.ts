import { define } from '../elements/attributes/define.js';
import { ChartAxisStrip } from '../elements/guides/chart-axis-strip.js';

define('chart-axis-strip', ChartAxisStrip);

export { ChartAxisStrip };

declare global {
  interface HTMLElementTagNameMap {
    'chart-axis-strip': ChartAxisStrip;
  }
}
