import { numberFormat } from './intl.js';

/** How a locale writes one style of number. */
export interface NumberSymbols {
  point: string;
  /** The separator that follows a digit with this many whole digits after it, if any. */
  separatorAt(place: number): string;
  /** Puts the sign, and any currency or percent symbol, round the digits. */
  dress(digits: string, negative: boolean): string;
}

/** As in .NET, digits are 0–9 in every locale, and four of them are enough to be grouped. */
export function numberSymbols(
  locale: string,
  style?: 'currency' | 'percent',
  currency?: string,
): NumberSymbols {
  const format = numberFormat(locale, {
    style,
    currency,
    numberingSystem: 'latn',
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
  });
  const parts = format.formatToParts(1e12);
  const all = (type: string): string[] =>
    parts.filter((part) => part.type === type).map((part) => part.value);
  const [first, rest = first] = all('integer')
    .map((group) => group.length)
    .reverse();
  const [group = ''] = all('group');
  const affixes = [1, -1].map((sample) => format.format(sample).split(/\d+\D\d/));
  return {
    point: all('decimal')[0],
    separatorAt: (place) => (place >= first && (place - first) % rest === 0 ? group : ''),
    dress: (digits, negative) => affixes[+negative].join(digits),
  };
}
