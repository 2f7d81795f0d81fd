import { define } from '../elements/attributes/define.js';
import { ChartSurface } from '../elements/hosts/chart-surface.js';

define('chart-surface', ChartSurface);

export { ChartSurface };

declare global {
  interface HTMLElementTagNameMap {
    'chart-surface': ChartSurface;
  }
}
