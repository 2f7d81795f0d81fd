export { parseTable, type ParseOptions } from './read/parse-table.js';
export type { Column, Table } from './table.js';
export type { StepSpec } from './steps/plan.js';
export { shapeTable, type ShapeOptions } from './steps/shape-table.js';
