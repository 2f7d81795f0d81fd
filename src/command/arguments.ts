import { parseArgs, type ParseArgsConfig } from 'node:util';
import { messageOf, quote } from '../core/base/problem.js';
import type { Parser } from '../core/tags/tag.js';

/** The command was called wrongly, as against a chart or a file being wrong. */
export class UsageError extends Error {}

type Flags = NonNullable<ParseArgsConfig['options']>;
type Arguments<T extends Flags> = ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>>;

export function readArguments<T extends Flags>(args: string[], options: T): Arguments<T> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (cause) {
    // Node goes on to explain `--`, which is seldom what was meant.
    throw new UsageError(messageOf(cause).replace(/ To specify a positional.*/s, ''), { cause });
  }
}

/** A flag's value, read by the parser of an attribute. */
export function valueOf<T>(flag: string, given: string | undefined, parse: Parser<T>): T | undefined {
  try {
    return given === undefined ? given : parse(given);
  } catch (cause) {
    throw new UsageError(`--${flag} is ${quote(given)}: ${messageOf(cause)}.`, { cause });
  }
}
