export * from './table/index.js';
export * from './base/format/index.js';
