import './supplied-finish.js';

export * from '../tags/chart-pan-zoom.js';
export * from '../tags/chart-trackball.js';
export * from '../tags/chart-tooltip.js';
export * from '../tags/chart-selection.js';
export * from '../tags/chart-navigator.js';
export * from '../tags/chart-toolbar.js';
export { PanZoomController, type PanZoomOptions } from '../controllers/pan-zoom.js';
export { SelectionController, type SelectionOptions } from '../controllers/selection.js';
export { TooltipController, type TooltipOptions } from '../controllers/tooltip.js';
export { TrackballController, type TrackballOptions } from '../controllers/trackball.js';
export type { ControllerHost, HitHost, PointHost, TrackballHost, ZoomHost } from '../controllers/host.js';
