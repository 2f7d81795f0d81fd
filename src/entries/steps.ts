export * from '../tags/chart-filter.js';
export * from '../tags/chart-derive.js';
export * from '../tags/chart-group.js';
export * from '../tags/chart-sort.js';
export * from '../tags/chart-fold.js';
export * from '../tags/chart-pivot.js';
export * from '../tags/chart-join.js';
export * from '../tags/chart-source.js';
