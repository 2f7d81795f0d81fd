export * from '../tags/chart-heatmap-series.js';
export * from '../tags/chart-box-series.js';
export * from '../tags/chart-error-series.js';
export * from '../tags/chart-trend-series.js';
export * from '../tags/chart-density-series.js';
