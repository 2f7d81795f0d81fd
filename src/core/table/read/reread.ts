import type { TextColumn } from '../table.js';
import { typeColumn } from './cells.js';
import type { Reading } from './conventions.js';
import { spelledOut, unmarked } from './marks.js';

/** The seconds in m:ss or h:mm:ss. */
function secondsOf(text: string): number | undefined {
  const [, sign, first, second, third] =
    /^(-?)(?:(\d+):(?=[0-5]?\d:))?(\d+):([0-5]\d(?:[.,]\d+)?)$/.exec(text) ?? [];
  return third ? +`${sign}1` * (+(first ?? 0) * 3600 + +second * 60 + +third.replace(',', '.')) : undefined;
}

/** Cells that must be numbers: 5K is 5000, and 12:30 is 750. */
export const asAmounts =
  (texts: string[]) =>
  (position: number): unknown =>
    secondsOf(texts[position]) ?? spelledOut(texts[position]);

/** Cells that must be times: Jan-24 is a month, and 12:30 a time of day. */
export function asTimes(texts: string[]): (position: number) => unknown {
  // Jan 24 beside Jan 25 is a day, in no known year.
  const areDays = texts.some(
    (text, i) =>
      i &&
      text !== texts[i - 1] &&
      /^\D+ \d+$/.test(text) &&
      text.split(' ')[0] === texts[i - 1].split(' ')[0],
  );
  return (position) =>
    areDays
      ? texts[position]
      : unmarked(texts[position])
          .replace(/^(\p{L}{3,})\.?[-/ '’]+(\d\d)$/u, '1 $1 $2')
          .replace(/^\d\d?:\d\d/, '1970-01-01 $&');
}

/** Reads a column of text again, with the same options, now that it is known what it must hold. */
export const rereader =
  (reading?: Reading): NonNullable<TextColumn['reread']> =>
  ({ name, values }, type, warnings, earlier, first = 0) =>
    typeColumn(name, values.length, type === 'time' ? asTimes(values) : asAmounts(values), warnings, {
      ...reading,
      leads: false,
      earlier: () => earlier,
      where: (position) => `Row ${first + position + 1}`,
    });
