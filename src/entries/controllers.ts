// The entry `tagchart/controllers`, for elements of a user's own. It defines no tag.
export { BrushController, type BrushOptions } from '../controllers/brush.js';
export { CameraController, type CameraHost, type CameraOptions } from '../controllers/camera.js';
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
export type { Point, Rect } from '../core/base/geometry.js';
export type { Lookup } from '../core/charts/plane/lookup.js';
export type { CameraView } from '../core/charts/surface/camera.js';
export type { Hit } from '../core/visual/figure.js';
