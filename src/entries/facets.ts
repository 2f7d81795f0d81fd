export * from '../tags/chart-facet.js';
export type { Facet } from '../core/visual/figure.js';
