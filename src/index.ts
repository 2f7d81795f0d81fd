import './entries/supplied.js';

export * from './core/table/index.js';
export * from './core/base/format/index.js';
export * from './entries/cartesian.js';
export * from './entries/statistics.js';
export * from './entries/behaviors.js';
export * from './entries/facets.js';
export * from './entries/round.js';
export * from './entries/flows.js';
export * from './entries/surface.js';
export * from './entries/map.js';
