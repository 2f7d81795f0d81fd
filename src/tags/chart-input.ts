import { define } from '../elements/attributes/define.js';
import { ChartInput } from '../elements/links/chart-input.js';

define('chart-input', ChartInput);

export { ChartInput };

declare global {
  interface HTMLElementTagNameMap {
    'chart-input': ChartInput;
  }
}
