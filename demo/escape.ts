export { escapeAttribute, escapeText } from '../src/suggest/escape.js';
