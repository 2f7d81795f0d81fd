export { parseTable, type ParseOptions } from './data/parse-table.js';
export type { Column, Table } from './data/table.js';
