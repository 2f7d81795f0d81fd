import { plainText } from './plain-text.js';

/** A key as joins compare it. Codes match whatever their case, and whether or not a file kept their leading zeros. */
export const joinKey = (code: string): string =>
  plainText(code)
    .trim()
    .toLowerCase()
    .replace(/^0+(?=\d+$)/, '');
