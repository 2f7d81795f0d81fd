import { cached } from '../../base/cache.js';
import type { Written } from '../table.js';
import { CURRENCY, plainSigns } from './read-number.js';

const SIGN = RegExp(` ?(%|${CURRENCY}) ?`, 'u');
/** A longer column is judged by an even sample. */
const MAX_READ = 20_000;

/** The sign that all numbers but zero are written with, as `$#` or `# €`, where `#` is the number. */
function findPattern([values, textAt]: Written): string | undefined {
  let pattern: string | undefined;
  for (let i = 0; i < values.length; i += Math.ceil(values.length / MAX_READ)) {
    if (!values[i]) continue;
    const text = plainSigns(textAt(i));
    const sign = SIGN.exec(text);
    if (!sign) return undefined;
    const own = sign.index < text.search(/\d/) ? sign[0].trimStart() + '#' : '#' + sign[0].trimEnd();
    // Accountants pad their columns.
    if (own.replace(' ', '') !== (pattern ??= own).replace(' ', '')) return undefined;
  }
  return pattern;
}

const patterns = new WeakMap<Written, string | undefined>();

export const patternOf = (written: Written): string | undefined =>
  cached(patterns, written, () => findPattern(written));
