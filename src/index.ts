export * from './core/index.js';
export * from './entries/cartesian.js';
export * from './entries/behaviors.js';
export * from './entries/round.js';
export * from './entries/surface.js';
export * from './entries/map.js';
