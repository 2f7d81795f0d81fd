import { decoderFor } from './decoder.js';
import { limitSize } from './limits.js';
import type { ParseOptions } from './options.js';
import { rareRules } from './rare-rules.js';

function decode(bytes: Uint8Array, options: ParseOptions, warnings: string[]): string {
  try {
    // Zeros are a sign of UTF-16.
    if (!options.encoding && !bytes.subarray(0, 200).includes(0))
      return decoderFor('utf-8', true).decode(bytes);
  } catch {
    // It is not UTF-8.
  }
  return rareRules()?.decodeAny(bytes, options, warnings) ?? '';
}

/** The text of a source, less what editors and exports add. Throws when it is some other kind of file. */
export function textOfSource(input: string | Uint8Array, options: ParseOptions, warnings: string[]): string {
  limitSize(input.length);
  let text = typeof input === 'string' ? input : decode(input, options, warnings);
  const head = text.slice(0, 2000);
  /* eslint-disable no-control-regex -- control characters are what marks these files */
  if (/^(%PDF|PAR1|ARROW1|\s*<)|[\x01-\x08\x0e-\x19\x1f]/.test(head) && !rareRules()?.requireText(head))
    return '';
  // A terminal's colour codes go too. On a large text, `includes` is far quicker than a pattern.
  if ([...'\0\x1a\x1b\ufeff'].some((sign) => text.includes(sign)))
    text = text.replace(/[\0\x1a\ufeff]|\x1b\[[\d;]*m/g, '');
  /* eslint-enable no-control-regex */
  // macOS stores é as two characters, which would make two categories of one.
  if (/[\u0300-\u036f]/.test(text)) text = text.normalize();
  return /^\s*```/.test(head) ? text.replace(/^ *```.*/gm, '') : text;
}
