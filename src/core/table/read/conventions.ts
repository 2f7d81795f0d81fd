import { dateFormat, numberFormat } from '../../base/format/intl.js';
import { quote } from '../../base/problem.js';
import { spelledOut } from './marks.js';
import type { ParseOptions } from './options.js';
import { COMMA, numberOf, POINT, type Mark } from './read-number.js';
import { YEAR_LAST, type Order } from './read-time.js';
import type { Column } from '../table.js';

/** A column's cell. Given a mark, a source may answer with the number that the cell plainly is. */
export type CellAt = (position: number, mark?: Mark) => unknown;

/** The options, and what a source knows of its cells. */
export interface Reading extends ParseOptions {
  /** Where the cell at a position is, for a message. */
  where?(position: number): string;
  /** Which mark the other columns show: above 0 for a point, below for a comma. */
  lean?(): number;
  /** The column is the first of several, which usually names the rows. */
  leads?: boolean;
  /** The cells come from JSON text. */
  isParsed?: boolean;
  /** The column that cells of this name continue. They are read as it was. */
  earlier?(name: string): Column | undefined;
}

/** A lead in votes that settles a question without a look at the rest of the column. */
const DECISIVE = 50;

/** Above 0 when the cells show a decimal point, below for a comma; and a cell that could have either. */
export function markVotes(length: number, cellAt: CellAt): [lean: number, doubtful?: string] {
  let lean = 0;
  let others = 0;
  let doubtful: string | undefined;
  for (let i = 0; i < length && Math.abs(lean) < DECISIVE && others < i / 2 + 100; i++) {
    const cell = cellAt(i, 0);
    if (typeof cell !== 'string' || !/[.,]/.test(cell)) continue;
    let text = cell.trim();
    if (doubtful && /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(text)) continue;
    text = spelledOut(text);
    const withPoint = numberOf(text, POINT);
    const withComma = /^\W?[$£]\d+,\d{3}\b/.test(text) ? NaN : numberOf(text, COMMA);
    if (isNaN(withPoint) && isNaN(withComma)) others += +/\w/.test(text);
    else if (isNaN(withPoint) || isNaN(withComma)) lean += isNaN(withComma) ? 1 : -1;
    else if (withPoint !== withComma) doubtful ??= text;
  }
  return [lean, doubtful];
}

/** A column's decimal mark: from the option, its own cells, the other columns, or else a guess. */
export function decimalMark(
  length: number,
  cellAt: CellAt,
  reading: Reading,
  doubt: (message: string) => void,
): Mark {
  const { decimal, delimiter, locale = 'en' } = reading;
  if (decimal) return decimal === ',' ? COMMA : POINT;
  const [own, doubtful] = markVotes(length, cellAt);
  const lean = own || (doubtful ? reading.lean?.() : 1);
  if (lean) return lean > 0 ? POINT : COMMA;
  const isLocal = numberFormat(locale, {}).format(0.5).includes(',');
  // Programs write 1.234 in JSON and between commas whatever the language; semicolons go with decimal commas.
  const isComma = doubtful!.includes(',')
    ? isLocal || delimiter === ';'
    : isLocal && (delimiter ?? ',') !== ',';
  const mark = isComma ? COMMA : POINT;
  // 1.200 beside 870 is written neither with fixed decimals nor as briefly as can be.
  const looksGrouped = (): boolean => {
    const texts = Array.from({ length: Math.min(length, 1000) }, (_, i) => cellAt(i)).join('\n');
    return /\.\d\d0$/m.test(texts) && /^[1-9]\d{0,2}$/m.test(texts);
  };
  if (isComma || delimiter === ';' || looksGrouped()) {
    doubt(`${quote(doubtful)} was read as ${numberOf(doubtful!, mark)}. Set decimal="." or decimal=","`);
  }
  return mark;
}

/** The order of a column's dates, such as 01/02/03: from the option, its cells, or else the locale. */
export function dateOrder(
  length: number,
  cellAt: CellAt,
  reading: Reading,
  doubt: (message: string) => void,
): Order {
  const orderIn = (letters: string): Order => [...new Set(letters.toLowerCase().match(/[dmy]/g))].join('');
  const given = orderIn(reading.dateFormat?.replace(/d{3,}/, '') ?? '');
  if (given.length === 3) return given;
  const parts = dateFormat(reading.locale ?? 'en', {}).formatToParts(0);
  const local = orderIn(parts.map(({ type }) => type[0]).join(''));
  let lean = 0;
  let doubtful: RegExpExecArray | undefined;
  let short: RegExpExecArray | undefined;
  for (let i = 0; i < length && Math.abs(lean) < DECISIVE; i++) {
    const cell = cellAt(i);
    const match = typeof cell === 'string' && YEAR_LAST.exec(cell.trim());
    if (!match) continue;
    const [, first, , second, last] = match;
    if (last.length < 3 && local[0] === 'y' && +second < 13 && +last < 32) short ??= match;
    if (+first > 12 || +second > 12) lean += +(+first > 12) - +(+second > 12);
    else if (+first !== +second) doubtful ??= match;
  }
  let order = lean < 0 ? 'mdy' : 'dmy';
  // Every country that writes dots and ends with the year puts the day first, but an American may not.
  const isDotted = doubtful?.[2] === '.';
  const isSettled =
    lean || (isDotted && (local !== 'mdy' || reading.delimiter === ';' || (reading.lean?.() ?? 0) < 0));
  const open = lean < 0 ? undefined : (short ?? (isSettled ? undefined : doubtful));
  if (open) {
    if (short || !isDotted) order = short ? local : local.replace('y', '') + 'y';
    const first = ['day', 'month', 'year'].find((part) => part[0] === order[0]);
    doubt(`${quote(open[0])} was read with the ${first} first. Set date-format, such as "dd/MM/yyyy",`);
  }
  return order;
}
