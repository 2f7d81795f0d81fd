import { define } from '../elements/attributes/define.js';
import { ChartAnnotation } from '../elements/guides/chart-annotation.js';

define('chart-annotation', ChartAnnotation);

export { ChartAnnotation };

declare global {
  interface HTMLElementTagNameMap {
    'chart-annotation': ChartAnnotation;
  }
}
