export type { FormatSettings } from '../context.js';
