export * from '../tags/chart-treemap.js';
export * from '../tags/chart-treemap-series.js';
export * from '../tags/chart-sankey.js';
export * from '../tags/chart-sankey-series.js';
