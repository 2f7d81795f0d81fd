export { parseTable, type ParseOptions } from './read/parse-table.js';
export type { Column, Table } from './table.js';
