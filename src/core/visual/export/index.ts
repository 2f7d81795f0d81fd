export { toCsv } from './csv.js';
export { plottedTable } from './table.js';
