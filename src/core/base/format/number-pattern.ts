import type { NumberSymbols } from './symbols.js';

/** A size as 0.`digits` × 10^`scale`. There are no trailing zeros, so zero has no digits. */
export type Decimal = [digits: string, scale: number];

/** Rounding works on these digits, not on the binary value, which for 2.675 lies just below the half. */
export function toDecimal(value: number, exact?: boolean): Decimal {
  const [mantissa, exponent] = Math.abs(value)
    .toExponential(exact ? undefined : 14)
    .split('e');
  return [mantissa.replace(/\.|0+$/g, '').replace(/^0/, ''), +exponent + 1];
}

/** Keeps the first `count` digits; halves go away from zero. */
export function roundDecimal([digits, scale]: Decimal, count: number): Decimal {
  const kept = digits.slice(0, Math.max(0, count));
  if (!(digits[count] >= '5')) return [kept.replace(/0+$/, ''), scale];
  const head = kept.replace(/9+$/, '');
  return head ? [head.slice(0, -1) + (+head.at(-1)! + 1), scale] : ['1', scale + 1];
}

/** Quoted text, an escaped letter, an exponent, or any one letter. */
const PIECE = /'[^']*'?|"[^"]*"?|\\.?|e[+-]?0+|./gis;

/** Writes a size; unless `evenZero`, it gives undefined for one that rounds to zero. */
type Section = (size: Decimal, evenZero?: boolean) => string | undefined;

function compileSection(pieces: string[], symbols: NumberSymbols, shift: number): Section {
  const skeleton = pieces.filter((piece) => /^[#0.,]$/.test(piece)).join('');
  const [beforePoint, ...afterPoint] = skeleton.split('.');
  const whole = beforePoint.replace(/,/g, '');
  const fraction = afterPoint.join('').replace(/,/g, '');
  const leastWhole = whole.replace(/^#+/, '').length;
  const leastFraction = fraction.lastIndexOf('0') + 1;
  // Commas between digits group them; those straight before the point each divide by 1,000.
  const isGrouped = /[#0],+[#0]/.test(beforePoint);
  shift -= 3 * (/[#0](,*)$/.exec(beforePoint)?.[1].length ?? 0);
  for (const piece of pieces) shift += piece === '%' ? 2 : piece === '‰' ? 3 : 0;
  const exponentAt = pieces.findIndex((piece) => /^e./i.test(piece));
  const pointAt = pieces.indexOf('.');

  return ([given, givenScale], evenZero) => {
    givenScale += shift;
    const count = (exponentAt < 0 ? givenScale : whole.length) + fraction.length;
    const [digits, scale] = roundDecimal([given, givenScale], count);
    if (!digits && !evenZero) return undefined;
    const wholeCount = exponentAt < 0 ? (digits ? scale : 0) : whole.length;
    const exponent = digits ? scale - wholeCount : 0;
    const decimals = Math.max(leastFraction, digits.length - wholeCount);
    // Places count down: 0 is the units, −1 the tenths.
    let next = Math.max(leastWhole, wholeCount) - 1;
    let slot = whole.length;
    const digitsDownTo = (last: number): string => {
      let text = '';
      for (; next >= Math.max(last, -decimals); next--) {
        text += (digits[wholeCount - 1 - next] ?? '0') + (isGrouped ? symbols.separatorAt(next) : '');
      }
      return text;
    };
    const written = pieces.map((piece, at) => {
      if (piece === '#' || piece === '0') return digitsDownTo(--slot);
      if (at === pointAt) return digitsDownTo(0) + (decimals ? symbols.point : '');
      if (at !== exponentAt) return piece.replace(/^[.,\\]|^(['"])(.*?)\1?$/s, '$2');
      const sign = exponent < 0 ? '-' : piece[1] === '+' ? '+' : '';
      return piece[0] + sign + String(Math.abs(exponent)).padStart(piece.replace(/\D/g, '').length, '0');
    });
    return written.join('');
  };
}

/** Compiles a custom numeric format. `shift` moves the point that many places to the right first. */
export function numberPattern(
  pattern: string,
  symbols: NumberSymbols,
  shift = 0,
): (value: number, size?: Decimal) => string {
  const lists: string[][] = [[]];
  for (const piece of pattern.match(PIECE) ?? []) {
    if (piece === ';') lists.push([]);
    else lists.at(-1)!.push(piece);
  }
  const positive = compileSection(lists[0], symbols, shift);
  const [negative, zero] = [lists[1], lists[2]].map((pieces) =>
    pieces?.length ? compileSection(pieces, symbols, shift) : positive,
  );
  return (value, size = toDecimal(value)) => {
    const section = value < 0 ? negative : positive;
    const text = section(size);
    // A section of its own for negatives brings its own sign.
    return symbols.dress(
      text ?? zero(['', 0], true)!,
      text !== undefined && value < 0 && section === positive,
    );
  };
}
