export * from './core/index.js';
export * from './entries/cartesian.js';
