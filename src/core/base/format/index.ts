export type { FormatSettings } from '../context.js';
export { formatValue, type FormatOptions } from './format.js';
