import { createReadStream } from 'node:fs';
import { signOf } from '../core/table/read/binary.js';
import { limitSize } from '../core/table/read/limits.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Why a file could not be read or written. */
export const reasonOf = ({ code = '', message }: NodeJS.ErrnoException): string => REASONS[code] ?? message;

/** A file's bytes, or with no path those of standard input. */
export async function readInput(path?: string): Promise<Buffer> {
  const name = path ?? 'Standard input';
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path ? createReadStream(path) : process.stdin) {
      limitSize((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (cause) {
    throw new Error(`${name} could not be read: ${reasonOf(cause as Error)}`, { cause });
  }
  if (!size) throw new Error(`${name} is empty.`);
  return Buffer.concat(chunks);
}

/** The input as text if it is markup. A name that is known decides, since data may quote tags. */
export function markupIn(bytes: Buffer, path = ''): string | undefined {
  if (/\.(csv|tsv|\w*json\w*)$/i.test(path) || signOf(bytes)) return undefined;
  const hasTags = /^\s*</.test(bytes.toString('utf8', 0, 4096)) || /<(chart-\w|map-view)/.test(`${bytes}`);
  if (!hasTags && !/\.html?$/i.test(path)) return undefined;
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (cause) {
    throw new Error(`${path || 'Standard input'} is not in UTF-8. Save it so.`, { cause });
  }
}
