import type { FormatSettings } from '../context.js';
import { currencyOf } from './currency.js';
import { nearestFraction } from './fraction.js';
import { numberFormat } from './intl.js';
import { numberPattern, roundDecimal, toDecimal } from './number-pattern.js';
import { numberSymbols } from './symbols.js';

/** Compiles a format for finite numbers; undefined for a standard format that does not exist. */
export function compileNumber(
  format: string,
  { locale, currency }: FormatSettings,
): ((value: number) => string) | undefined {
  const [, name, given] = /^([a-z]|frac)(\d*)$/i.exec(format || 'G') ?? [];
  const plain = numberSymbols(locale);
  if (!name) return numberPattern(format, plain);
  const kind = name.toUpperCase();
  const whole = numberPattern('0', plain);

  if (kind === 'FRAC') {
    const limit = +(given || 1000);
    if (limit < 1 || limit > 1e9) return undefined;
    return (value) => {
      const size = +Math.abs(value).toPrecision(15);
      const [above, below] = nearestFraction(size % 1, limit);
      const units = Math.floor(size) + (below > 1 ? 0 : above);
      const text = below > 1 ? `${units ? whole(units) + ' ' : ''}${above}/${below}` : whole(units);
      return plain.dress(text, value < 0 && text !== '0');
    };
  }

  if (+given > 999) return undefined;
  const zeros = (byDefault: number): string => '0'.repeat(+(given || byDefault));
  const isLower = name !== kind;
  const exponent = isLower ? 'e+00' : 'E+00';
  switch (kind) {
    case 'C': {
      currency ??= currencyOf(locale);
      const usual = numberFormat(locale, { style: 'currency', currency }).resolvedOptions();
      return numberPattern(
        '#,0.' + zeros(usual.maximumFractionDigits!),
        numberSymbols(locale, 'currency', currency),
      );
    }
    case 'D':
      return numberPattern(zeros(1) || '0', plain);
    case 'E':
      return numberPattern(`0.${zeros(6)}${exponent}0`, plain);
    case 'F':
      return numberPattern('0.' + zeros(2), plain);
    case 'N':
      return numberPattern('#,0.' + zeros(2), plain);
    case 'P':
      return numberPattern('#,0.' + zeros(2), numberSymbols(locale, 'percent'), 2);
    case 'G':
    case 'R': {
      const isExact = kind === 'R';
      const precision = (!isExact && +given) || 15;
      const [fixed, scientific] = ['', exponent].map((end) =>
        numberPattern('0.' + '#'.repeat(21) + end, plain),
      );
      return (value) => {
        const size = roundDecimal(toDecimal(value, isExact), isExact ? 17 : precision);
        return (size[1] > precision || size[1] < -3 ? scientific : fixed)(value, size);
      };
    }
    case 'X':
      return (value) => {
        let integer = BigInt(Math.round(Math.abs(value)) * Math.sign(value));
        // Negatives are two's complement, in the narrowest of .NET's usual integers that holds them.
        if (integer < 0) integer = BigInt.asUintN(integer < -(2 ** 31) ? 64 : 32, integer);
        const text = integer.toString(16).padStart(+given, '0');
        return isLower ? text : text.toUpperCase();
      };
  }
  return undefined;
}
