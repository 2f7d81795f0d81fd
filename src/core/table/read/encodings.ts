import { quote } from '../../base/problem.js';
import { count, decoderFor } from './decoder.js';
import type { ParseOptions } from './options.js';

function decodeAs(encoding: string, bytes: Uint8Array): string {
  try {
    const decoder = decoderFor(encoding);
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new Error(`encoding=${quote(encoding)} is not known. Use a name such as "windows-1252".`);
  }
}

/**
 * What other code pages look like in Windows-1252: runs of accents (other scripts), signs inside words (Mac, DOS,
 * Polish), and accents where no Western language has them (Czech, Polish, Croatian, Hungarian, Turkish).
 */
const NOT_WESTERN =
  /[^\0-\x7f]{3}|[ÂÃ][\x80-¿]|[\x80-\x9f]|[a-z][¹³¿¾‚„†‡ˆ‰ŠŽŸþ][a-z]|Ÿ[a-z]|£ó|[ìù][a-z]|[èÈ][aeiouáík]|[PpTt]ø[eií]|ñ[cs]|[vcrk]iæ\b|œ[clnw]|õ[rsz]|Ý[sz]/;

/** The code pages that were usual for a language. */
const LEGACY: [RegExp, ...string[]][] = [
  [/^ja\b/i, 'shift_jis', 'euc-jp'],
  [/^ko\b/i, 'euc-kr'],
  [/^zh-(tw|hk|mo|hant)/i, 'big5', 'gb18030'],
  [/^zh\b/i, 'gb18030', 'big5'],
  [/^(ru|uk|be|bg|sr|mk|kk)\b/i, 'windows-1251', 'koi8-u', 'ibm866'],
];

/** What the wrong one of those gives: no letter at all, half-width kana, box drawing, or cases turned round. */
const GARBLED = /[\ufffd\x80-\x9f\ue000-\uf8ff\uff61-\uff9f\u2500-\u259f¤-ª¬®ЂЃ]|[а-я][А-Я]|[a-z][а-я]/g;

/** The text in the declared charset, or else in the language's code page that reads best; and whether cleanly. */
function decodeLegacy(
  bytes: Uint8Array,
  western: string,
  locale: string,
  charset?: string,
): [string, boolean] | undefined {
  try {
    const text = charset && decodeAs(charset, bytes);
    // Servers declare Latin-1 for any file, so that says nothing.
    if (text && text !== western && !text.includes('\ufffd')) return [text, true];
  } catch {
    // A charset that is not known is only a hint lost.
  }
  // Other scripts come in runs of such bytes, and Western accents singly.
  if (count(western, /[^\0-\x7f]{2}|[\x81-\x9f][@-~]/g) * 5 < count(western, /[^\0-\x7f]/g)) return undefined;
  const [, ...encodings] = LEGACY.find(([language]) => language.test(locale)) ?? [];
  const [text] = encodings
    .map((name) => decodeAs(name, bytes))
    .sort((a, b) => count(a, GARBLED) - count(b, GARBLED));
  return text
    ? [text, !text.includes('\ufffd') && count(text, GARBLED) * 20 < count(text, /[^\0-\x7f]/g)]
    : undefined;
}

/** The text of bytes in any encoding, told from their mark, the options or their look. */
export function decodeAny(
  bytes: Uint8Array,
  { encoding, charset, locale = 'en' }: ParseOptions,
  warnings: string[],
): string {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) encoding = 'utf-8';
  if (first + second === 0xff + 0xfe) encoding = first === 0xff ? 'utf-16le' : 'utf-16be';
  // Without a mark, UTF-16 shows in the zeros beside digits and separators.
  const zeros = [0, 0];
  const head = bytes.subarray(0, 200);
  head.forEach((byte, at) => (zeros[at % 2] += +!byte));
  if (Math.abs(zeros[0] - zeros[1]) > head.length / 6)
    encoding ??= zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
  if (encoding && !/^utf-?8$/i.test(encoding)) return decodeAs(encoding, bytes);
  try {
    return decoderFor('utf-8', true).decode(bytes);
  } catch {
    const damaged = decodeAs('utf-8', bytes);
    const western = decodeAs('windows-1252', bytes);
    const [legacy, isClean] = (!encoding && decodeLegacy(bytes, western, locale, charset)) || [];
    const [whole, broken] = [/[^\0-\x7f\ufffd]/g, /\ufffd/g].map((pattern) => count(damaged, pattern));
    // Two-byte codes often pass for UTF-8 by chance, so against a clean reading it needs a wide lead.
    const isUtf8 = encoding || whole > broken * (isClean ? 4 : 1);
    if (isClean && !isUtf8) return legacy!;
    const text = isUtf8 ? damaged : (legacy ?? western);
    const at = text.search(isUtf8 ? /\ufffd/ : NOT_WESTERN);
    const odd =
      at >= 0 &&
      /[^\s,;"]*$/.exec(text.slice(Math.max(0, at - 9), at)) + text.slice(at, at + 12).split(/[\s,;"]/)[0];
    if (odd || !/^(en|de|fr|es|pt|it|nl|sv|da|n[bno]|fi|is|ca)\b/i.test(locale)) {
      warnings.push(
        `The file is not valid UTF-8, so ${odd ? quote(odd) : 'some letters'} may be misread. Save it as UTF-8, or set encoding on <chart-data>, such as "windows-1250".`,
      );
    }
    return text;
  }
}
