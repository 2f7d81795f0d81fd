export * from '../tags/chart-pie.js';
export * from '../tags/chart-pie-series.js';
export * from '../tags/chart-polar.js';
