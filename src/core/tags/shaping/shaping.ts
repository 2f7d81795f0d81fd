export { annotationRows } from './annotations.js';
export { shapeFields } from './layers.js';
export { shapeSeries } from './series.js';
export { shapeRows } from './stages.js';
