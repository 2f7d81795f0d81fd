import { cachedUpTo } from '../cache.js';
import type { FormatSettings } from '../context.js';
import { DAY, MAX_TIME, MINUTE, SECOND, toWall, type Zone } from '../time/zone.js';
import { dateFormat, numberFormat } from './intl.js';

const formats = new Map<string, Intl.NumberFormat>();
const texts = new Map<string, string>();

type Notation = Intl.NumberFormatOptions['notation'];

function styled(value: number, locale: string, notation?: Notation, digits = 15): string {
  const style = `${locale} ${notation} ${digits} `;
  // The same numbers come up in every round of a layout, every frame of a pan and every row of a trackball.
  return cachedUpTo(2000, texts, style + value, () =>
    cachedUpTo(500, formats, style, () =>
      numberFormat(locale, { notation, maximumSignificantDigits: digits }),
    )
      // Adding zero turns −0 into 0.
      .format(value + 0),
  );
}

const isUnwieldy = (size: number): boolean => size >= 1e15 || (size > 0 && size < 1e-5);

/** A value on its own, as in a tooltip: in full unless `number-style` says otherwise. */
export function numberText(value: number, { locale, numberStyle }: FormatSettings): string {
  const size = Math.abs(value);
  if (numberStyle === 'scientific' || (numberStyle !== 'plain' && isUnwieldy(size))) {
    return styled(value, locale, 'scientific', 6);
  }
  if (numberStyle === 'readable') {
    return styled(value, locale, 'compact', 3);
  }
  const wholeDigits = size < 1 ? 0 : Math.floor(Math.log10(size)) + 1;
  return styled(value, locale, undefined, Math.min(15, Math.max(6, wholeDigits + 2)));
}

/** The labels of one axis's ticks, in one notation and with every digit that tells them apart. */
export function tickTexts(values: number[], { locale, numberStyle = 'readable' }: FormatSettings): string[] {
  const largest = Math.max(0, ...values.map(Math.abs));
  const isRound = values.every((value) => +value.toPrecision(4) === value);
  let notation: Notation;
  if (numberStyle === 'scientific' || (numberStyle === 'readable' && isUnwieldy(largest))) {
    notation = 'scientific';
  } else if (numberStyle === 'readable' && largest >= 1e4 && isRound) notation = 'compact';
  return values.map((value) => styled(value, locale, value ? notation : undefined));
}

/** A time on its own, down to the finest unit that it uses. */
export function timeText(time: number, zone: Zone, locale: string): string {
  if (!(Math.abs(time) < MAX_TIME)) return '';
  const wall = Math.round(toWall(time, zone));
  return dateFormat(locale, {
    year: 'numeric',
    month: 'short',
    day: 'numeric',
    ...(wall % DAY ? { hour: 'numeric', minute: '2-digit' } : {}),
    ...(wall % MINUTE ? { second: '2-digit' } : {}),
    ...(wall % SECOND ? { fractionalSecondDigits: 3 } : {}),
  }).format(wall);
}
