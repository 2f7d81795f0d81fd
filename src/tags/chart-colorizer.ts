import { define } from '../elements/attributes/define.js';
import { ChartColorizer } from '../elements/guides/chart-colorizer.js';

define('chart-colorizer', ChartColorizer);

export { ChartColorizer };

declare global {
  interface HTMLElementTagNameMap {
    'chart-colorizer': ChartColorizer;
  }
}
