import { define } from '../elements/attributes/define.js';
import { ChartCamera } from '../elements/behaviors/chart-camera.js';

define('chart-camera', ChartCamera);

export { ChartCamera };

declare global {
  interface HTMLElementTagNameMap {
    'chart-camera': ChartCamera;
  }
}
