export const POINT = 46;
export const COMMA = 44;
/** The character code of a decimal mark; 0 admits whole numbers only. */
export type Mark = typeof POINT | typeof COMMA | 0;

const POWERS = Array.from({ length: 16 }, (_, power) => +`1e${power}`);

/** The fast way, for a minus sign, digits and a mark, read in place. NaN for anything else. */
export function plainNumber(text: string, from: number, to: number, mark: Mark): number {
  const start = text.charCodeAt(from) === 45 ? from + 1 : from;
  let whole = 0;
  let markAt = -1;
  for (let at = start; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code > 47 && code < 58) whole = whole * 10 + (code - 48);
    else if (code === mark && mark && markAt < 0) markAt = at;
    else return NaN;
  }
  const digits = to - start - (markAt < 0 ? 0 : 1);
  const isPadded = text.charCodeAt(start) === 48 && (markAt < 0 ? to : markAt) - start > 1;
  if (digits < 1 || digits > 99 || isPadded) return NaN;
  // Up to 15 digits, both sides of the division are exact, so it rounds as the language's own parser does.
  if (digits > 15) return +(mark === COMMA ? text.slice(from, to).replace(',', '.') : text.slice(from, to));
  if (markAt >= 0) whole /= POWERS[to - markAt - 1];
  return start > from ? -whole : whole;
}

const isCurrency = (code: number): boolean => code === 36 || code === 163 || code === 0x20ac;

/** The fast way for the commonest dress, such as -$1,200.50, 1.200,50 € and 12%. NaN for anything else. */
export function dressedNumber(text: string, from: number, to: number, mark: Mark): number {
  const isNegative = text.charCodeAt(from) === 45;
  if (isNegative) from++;
  const last = text.charCodeAt(to - 1);
  if (isCurrency(text.charCodeAt(from))) from++;
  else if (last === 37 || isCurrency(last)) to -= text.charCodeAt(to - 2) === 32 ? 2 : 1;
  const group = mark === COMMA ? POINT : COMMA;
  let whole = 0;
  let at = from;
  let run = 0;
  for (; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code > 47 && code < 58) {
      whole = whole * 10 + (code - 48);
      run++;
    } else if (code === group && whole && (run === 3 || (run < 3 && run === at - from))) run = 0;
    else break;
  }
  if (!run || (run !== 3 && run < at - from) || (at > from + 1 && text.charCodeAt(from) === 48)) return NaN;
  if (to - from > 15 || (at < to && (!mark || text.charCodeAt(at) !== mark || at + 1 === to))) return NaN;
  const scale = POWERS[Math.max(0, to - at - 1)];
  while (++at < to) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return NaN;
    whole = whole * 10 + digit;
  }
  return (isNegative ? -whole : whole) / scale;
}

/** Digits that name something, such as the postcode 00501 or the month 03.2024. */
export const CODE = /^0\d(\d*|\.\d{4})$/;

export const CURRENCY =
  '(?:[A-Z]{0,3}\\p{Sc}|USD|EUR|GBP|CHF|SEK|NOK|DKK|PLN|CZK|CAD|AUD|JPY|INR|kr\\.?|zł|Kč|Ft|円|元)';
const DRESSED = new RegExp(
  `^(\\(?)([-+]?)(?:${CURRENCY} ?)?([-+(]?)([\\d.,][\\d.,' ]*?)([eE][-+]?\\d+)? ?(?:%|${CURRENCY})?([-)]?)$`,
  'u',
);
// Thousands come in threes, or in India in twos before the last three.
const WITH_POINT = /^(\d*|[1-9]\d{0,2}([,' ])(\d{3}\2)*\d{3}|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?$/;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}([.' ])(\d{3}\2)*\d{3})(,\d+)?$/;

/** Turns typographic and full-width signs into those of the keyboard. */
export const plainSigns = (text: string): string =>
  /[^ -~]/.test(text)
    ? text
        .replace(/[\u200e\u200f\u061c]/g, '')
        .replace(/[−–‐‑]/g, '-')
        .replace(/’/g, "'")
        .replace(/\s/g, ' ')
        .replace(/[！-～]/g, (sign) => sign.normalize('NFKC'))
    : text;

/** Trimmed text as a number, with any grouping, currency, percent sign or accountant's brackets. */
export function numberOf(text: string, mark: Mark): number {
  const plain = plainNumber(text, 0, text.length, mark);
  if (!isNaN(plain) || text.length > 99) return plain;
  const dressed = dressedNumber(text, 0, text.length, mark);
  if (!isNaN(dressed)) return dressed;
  const match = DRESSED.exec(plainSigns(text));
  // Excel's accounting format writes zero as a dash beside the currency.
  if (!match) return /^(\p{Sc} *-|- +\p{Sc})$/u.test(text) ? 0 : NaN;
  const [, open, sign, inner, body, exponent = '', close] = match;
  const signs = open + sign + inner + close;
  if (!/^([-+]?|\(\))$/.test(signs) || CODE.test(text)) return NaN;
  if (!(mark === COMMA ? WITH_COMMA : WITH_POINT).test(body)) return NaN;
  const digits = mark === COMMA ? body.replace(/[.' ]/g, '').replace(',', '.') : body.replace(/[,' ]/g, '');
  const value = +(digits + exponent);
  return !isFinite(value) ? NaN : signs && signs !== '+' ? -value : value;
}

/** One number, as in an attribute. NaN for text that is none. */
export const readNumber = (text: string): number => numberOf(text.trim(), POINT);
