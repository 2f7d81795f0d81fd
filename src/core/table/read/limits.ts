import { enforceLimit } from '../../base/limits.js';

export const MAX_DEPTH = 64;

export const limitColumns = (count: number): void => enforceLimit(count, 10_000, 'columns');

/** Text counts a byte for each character. */
export function limitSize(bytes: number): void {
  if (bytes > 2 ** 28) throw new Error('The data is too large: the limit is 256 MiB.');
}
