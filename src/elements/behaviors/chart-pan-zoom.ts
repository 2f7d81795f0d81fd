import { DrillController } from '../../controllers/drill.js';
import { MODIFIERS, parseCombos, type Modifier } from '../../controllers/gestures/combos.js';
import type { ZoomHost } from '../../controllers/host.js';
import {
  AXIS_MODES,
  DRAG_MODES,
  PanZoomController,
  WHEEL_MODES,
  type AxisMode,
  type DragMode,
  type WheelMode,
} from '../../controllers/pan-zoom.js';
import { attribute, type Parser } from '../../core/tags/tag.js';
import { keyword, number, word } from '../../core/tags/parsers.js';
import { ChartBehavior } from './behavior.js';

const combos: Parser<string> = (given) => {
  parseCombos(word(given));
  return word(given);
};

/**
 * Lets a reader zoom and pan a cartesian chart or a map by drag, wheel, pinch, scrollbar and keys. On a treemap
 * or a sunburst, a click opens a group.
 *
 * @tag chart-pan-zoom
 * @csspart zoom-box - On the host: the rectangle being dragged.
 * @csspart reset-button - On the host: the button that shows all the data again.
 * @csspart scrollbar - On the host: the thumb of a zoomed axis.
 * @csspart hint - On the host: the note that names `wheel-key`.
 * @csspart trail - On a treemap or a sunburst: the groups that are open, with a `trail-button` for each way back.
 * @fires {CustomEvent<{ view: unknown }>} chart-view-change - On the host: the reader has zoomed or panned.
 */
export class ChartPanZoom extends ChartBehavior<PanZoomController> {
  /** The directions that zoom: `x` by default, `both` on a map. */
  @attribute(keyword(AXIS_MODES)) zoomMode?: AxisMode;
  /** The directions that pan: `x` by default, `both` on a map. */
  @attribute(keyword(AXIS_MODES)) panMode?: AxisMode;
  /** What a drag does, and with Shift the other: `zoom` by default, `pan` on a map. A finger always pans. */
  @attribute(keyword(DRAG_MODES)) dragMode?: DragMode;
  /** The px before a drag counts. */
  @attribute(number(0), 4) dragThreshold!: number;
  /** Presses that draw a rectangle, whatever `drag-mode` is, as in `ctrl+right, middle`. */
  @attribute(combos) zoomKeys?: string;
  /** Presses that pan, whatever `drag-mode` is. */
  @attribute(combos) panKeys?: string;
  /** What the wheel does; by default it zooms as `zoom-mode` says. */
  @attribute(keyword(WHEEL_MODES), 'default') wheelMode!: WheelMode;
  /** A key that the wheel needs. Without it the page scrolls, and a hint names the key. */
  @attribute(keyword(MODIFIERS)) wheelKey?: Modifier;
  /** The largest magnification. */
  @attribute(number(1)) maxScale?: number;

  /** Ends the drag in progress. A rectangle is dropped. */
  cancelDrag(): void {
    this.controller?.cancelDrag();
  }

  /** @internal */
  protected control(host: HTMLElement, options: this): PanZoomController | string {
    if ('drillTo' in host) return new DrillController(host as unknown as ZoomHost, options);
    return 'panBy' in host
      ? new PanZoomController(host as ZoomHost, options)
      : '<chart-cartesian>, <chart-treemap> or <map-view>';
  }
}
