export * from '../tags/chart-pan-zoom.js';
export * from '../tags/chart-trackball.js';
export * from '../tags/chart-tooltip.js';
export * from '../tags/chart-selection.js';
export * from '../tags/chart-navigator.js';
export * from '../tags/chart-toolbar.js';
export * from '../tags/chart-transition.js';
export * from '../tags/chart-brush.js';
export * from '../tags/chart-input.js';
export { BrushController, type BrushOptions } from '../controllers/brush.js';
export { PanZoomController, type PanZoomOptions } from '../controllers/pan-zoom.js';
export { SelectionController, type SelectionOptions } from '../controllers/selection.js';
export { TooltipController, type TooltipOptions } from '../controllers/tooltip.js';
export { TrackballController, type TrackballOptions } from '../controllers/trackball.js';
export type { BrushRange } from '../core/tags/links/range.js';
export type {
  BrushHost,
  ControllerHost,
  HitHost,
  PointHost,
  TrackballHost,
  ZoomHost,
} from '../controllers/host.js';
