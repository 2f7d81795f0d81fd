export * from '../tags/map-view.js';
export * from '../tags/map-icon-layer.js';
export * from '../tags/map-icon.js';
export * from '../tags/map-tile-layer.js';
export * from '../tags/map-shape-layer.js';
export * from '../tags/map-line-layer.js';
export type { LatLon, MapPosition } from '../core/charts/map/mercator.js';
export type { ForeignMap } from '../elements/map/foreign-map.js';
export type { MoveOptions } from '../core/tags/map/view.js';
