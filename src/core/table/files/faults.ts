import { messageOf } from '../../base/problem.js';
import { limitSize } from '../read/limits.js';

/** A fault whose message already names the cause. */
export class Refusal extends Error {}

/** Whatever else goes wrong in decoding is the file's fault, and a library's words for it say little alone. */
export function decoding<T>(format: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal || /the limit is/.test(messageOf(error))) throw error;
    throw new Error(`The ${format} file is damaged or cut short (${messageOf(error)}). Export it again.`, {
      cause: error,
    });
  }
}

/** Adds up the sizes that a file's parts claim. Call it before each is unpacked, into no more than it claimed. */
export function sizeCounter(): (bytes: number) => void {
  let total = 0;
  return (bytes) => {
    if (!(bytes >= 0)) throw new Error('a size is wrong');
    try {
      limitSize((total += bytes));
    } catch (error) {
      throw new Refusal(messageOf(error).replace(':', ' once unpacked:'));
    }
  };
}
