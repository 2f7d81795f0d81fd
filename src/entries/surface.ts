export * from '../tags/chart-surface.js';
export * from '../tags/chart-surface-series.js';
export * from '../tags/chart-camera.js';
export { CameraController, type CameraHost, type CameraOptions } from '../controllers/camera.js';
export type { CameraView } from '../core/charts/surface/camera.js';
export type { PointMesh } from '../core/charts/surface/marker-shapes.js';
