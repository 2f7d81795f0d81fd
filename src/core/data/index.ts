export { parseTable, type ParseOptions } from './parse-table.js';
export type { Column, Table } from './table.js';
