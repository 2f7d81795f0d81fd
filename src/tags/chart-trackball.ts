import { define } from '../elements/attributes/define.js';
import { ChartTrackball } from '../elements/behaviors/chart-trackball.js';

define('chart-trackball', ChartTrackball);

export { ChartTrackball };

declare global {
  interface HTMLElementTagNameMap {
    'chart-trackball': ChartTrackball;
  }
}
