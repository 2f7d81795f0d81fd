export * from './table/index.js';
export * from './base/format/index.js';
export { createChart, type Chart, type ChartOptions } from './standalone/create-chart.js';
export type { ChartTree } from './standalone/tree.js';
