import { lazy } from '../../base/cache.js';
import { quote } from '../../base/problem.js';
import type { Column } from '../table.js';
import { dateOrder, decimalMark, type CellAt, type Reading } from './conventions.js';
import { markedNumber, spelledOut } from './marks.js';
import { numberColumn } from './number-column.js';
import { rareRules } from './rare-rules.js';
import { CODE, COMMA, numberOf, plainSigns, POINT, type Mark } from './read-number.js';
import { readTime, timeOf, type Time } from './read-time.js';
import {
  areLongIds,
  areVersions,
  everyText,
  isSeason,
  inMemory,
  MISSING,
  textColumn,
  textOfCell,
} from './texts.js';
import { finish, STRIDE, type Work } from './work.js';

export { textOfCell };
export { readNumber } from './read-number.js';
export { readTime, type Time } from './read-time.js';

/** What a spreadsheet or a program writes where a number failed. It is no sign of a column of text. */
const FAILED = /^(#[A-Z/0]+[!?]|#{3,}|[-+]?Inf(inity)?|-?inf)$/;

/** A reading beyond what can be told, such as <1. Beside numbers, it is no sign of text either. */
const BOUND = /^[<>≤≥]=? ?[-\d.,]+%?$/;

export const BLANK = 0;
export const NUMBER = 1;
export const TIME = 2;
export const WORD = 3;
/** A time without a zone; only `readCells` tells it from TIME. */
const WALL_TIME = 4;
const BOUNDED = 5;

/** What one cell looks like, before its column is known. */
export function kindOf(cell: unknown, readOwn?: (text: string) => Time | undefined): number {
  if (typeof cell === 'number') return NUMBER;
  if (cell instanceof Date) return TIME;
  const text = textOfCell(cell);
  if (MISSING.test(text)) return BLANK;
  const bare = markedNumber(text) || text;
  if (CODE.test(text) || !isNaN(numberOf(bare, POINT)) || !isNaN(numberOf(bare, COMMA))) return NUMBER;
  return readOwn?.(text) || readTime(text) ? TIME : WORD;
}

/** The reader for `date-format`, when that is a pattern rather than only an order. */
export const ownDates = ({
  dateFormat,
  locale,
}: Reading): ((text: string) => Time | undefined) | undefined =>
  dateFormat && !/^(excel|unix|dmy|mdy|ymd)$/i.test(dateFormat)
    ? rareRules()?.patternReader(dateFormat, locale)
    : undefined;

/** Fills `values` for as long as the cells are numbers already, and tells whether all were. */
function* copyNumbers(values: Float64Array, cellAt: CellAt): Work<boolean> {
  for (let i = 0; i < values.length; i++) {
    if (!(i & STRIDE)) yield i / values.length;
    const cell = cellAt(i, 0) ?? NaN;
    if (typeof cell !== 'number') return false;
    values[i] = cell;
  }
  return true;
}

/** Reads each cell and notes its kind. Gives the count of each kind, and stops once the column must be text. */
function* readCells(
  values: Float64Array,
  kinds: Uint8Array,
  cellAt: CellAt,
  findMark: () => Mark,
  toTime: (text: string) => Time | undefined,
  datesLead: boolean,
): Work<Int32Array> {
  const { length } = values;
  const counts = new Int32Array(6);
  let mark: Mark = 0;
  for (let i = 0; i < length && counts[WORD] * 2 <= length; i++) {
    if (!(i & STRIDE)) yield i / length;
    const cell = cellAt(i, datesLead ? undefined : mark);
    let kind = NUMBER;
    let value = NaN;
    if (typeof cell === 'number') value = cell;
    else if (typeof cell === 'object' && cell instanceof Date) {
      kind = TIME;
      value = cell.getTime();
    } else {
      const text = textOfCell(cell);
      // Few texts could be either, so after one date, a date is tried first.
      let time: Time | undefined = datesLead ? toTime(text) : undefined;
      if (!time && text) {
        if (!mark && /[.,]/.test(plainSigns(text))) mark = findMark();
        value = numberOf(text, mark);
        if (isNaN(value) && !datesLead) time = toTime(text);
        if (isNaN(value) && !time) value = numberOf(markedNumber(text), mark);
      }
      if (time) {
        datesLead = true;
        kind = time.zoned ? TIME : WALL_TIME;
        value = time.time;
      } else if (isNaN(value)) {
        kind = MISSING.test(text) ? BLANK : WORD;
        if (BOUND.test(text)) counts[BOUNDED]++;
        if (CODE.test(text)) counts[WORD] = length;
      }
    }
    values[i] = value;
    kinds[i] = kind;
    if (kind !== WORD || !(FAILED.test(textOfCell(cell)) || BOUND.test(textOfCell(cell)))) counts[kind]++;
  }
  return counts;
}

/** How each column's text was read. */
const habits = new WeakMap<object, Reading>();

/** Types a column from all of its cells, which may be numbers, dates, text or nothing. */
export function* typing(
  name: string,
  length: number,
  cellAt: CellAt,
  warnings: string[],
  reading: Reading = {},
): Work<Column> {
  const earlier = reading.earlier?.(name);
  reading = { ...reading, ...habits.get(earlier!) };
  const { decimal, dateFormat, missing } = reading;
  const habit: Reading = { decimal, dateFormat, missing };
  const given = cellAt;
  const isMissing =
    missing && rareRules()?.missingTest(missing, () => decimalMark(length, given, reading, String));
  if (isMissing || earlier?.type === 'number') {
    cellAt = (position, mark) => {
      const cell = given(position, mark);
      if (isMissing && isMissing(cell)) return undefined;
      return earlier?.type === 'number' && typeof cell === 'string' ? spelledOut(cell.trim()) : cell;
    };
  }
  // A file is read now, while the page can pause.
  const column =
    (earlier?.type !== 'text' &&
      (yield* valueColumn(name, length, cellAt, warnings, reading, habit, earlier?.type))) ||
    (yield* (reading.where ? textColumn : inMemory.read)(
      name,
      length,
      cellAt,
      (text, ...how) => rareRules()?.rereader(reading)(text, ...how) ?? text,
    ));
  habits.set(column, habit);
  return column;
}

export const typeColumn = (...given: Parameters<typeof typing>): Column => finish(typing(...given));

/** The column as numbers or times; nothing if it is text. Notes in `habit` what its cells settle. */
function* valueColumn(
  name: string,
  length: number,
  cellAt: CellAt,
  warnings: string[],
  reading: Reading,
  habit: Reading,
  earlier?: string,
): Work<Column | undefined> {
  const values = new Float64Array(length);
  const readOwn = ownDates(reading);
  // Any number could pass for a year, so a pattern of digits claims only columns that fit it throughout.
  const isOwn =
    !!readOwn && everyText(length, cellAt, (text) => readOwn(text) && !/^(?!1[5-9]|2[01])\d{4}$/.test(text));
  const asNumbers = (): Column | undefined =>
    areLongIds(name, values, cellAt) || areVersions(name, length, cellAt, reading.leads)
      ? undefined
      : numberColumn(name, values, reading, warnings, earlier);
  if (!isOwn && (yield* copyNumbers(values, cellAt))) return asNumbers();

  const textAt = (position: number): string => textOfCell(cellAt(position));
  const quoted = quote(name);
  const doubts: string[] = [];
  const doubtAbout = (kind: number) => (message: string) =>
    (doubts[kind] = `Column ${quoted}: ${message} on <chart-data> to settle it.`);
  const findMark = lazy((): Mark => {
    const mark = decimalMark(length, cellAt, reading, doubtAbout(NUMBER));
    habit.decimal = mark === COMMA ? ',' : '.';
    return mark;
  });
  const order = lazy(() => {
    const found = dateOrder(length, cellAt, reading, doubtAbout(TIME));
    habit.dateFormat ??= found;
    return found;
  });
  const toTime = (text: string): Time | undefined =>
    (readOwn && (isOwn || !/^\d+$/.test(text)) && readOwn(text)) || timeOf(text, order, reading.locale);

  // In a long column, a sample of nothing but words saves trying each cell as a number and as a date.
  let sampled = 0;
  for (; length > 200 && sampled < 40 && !readOwn; sampled++) {
    const text = textAt(Math.floor(((sampled * 0.618034) % 1) * length));
    if (kindOf(text) !== WORD || BOUND.test(text) || toTime(text)) break;
  }
  if (sampled === 40 || (!isOwn && everyText(length, cellAt, isSeason) && textAt(0) !== textAt(length - 1)))
    return undefined;

  const kinds = new Uint8Array(length);
  const [blanks, numbers, instants, others, wallTimes, bounds] = yield* readCells(
    values,
    kinds,
    isOwn ? textAt : cellAt,
    findMark,
    toTime,
    isOwn,
  );
  const times = instants + wallTimes;
  const words = others + (numbers && !reading.leads ? 0 : bounds);
  // Half and half is values with gaps, except in a column of names, such as 2024 and Target.
  const areNames = (): boolean =>
    reading.leads ||
    /^x$|label|tooltip|name/i.test(name) ||
    new Set(values.filter((value) => !isNaN(value))).size * 2 <= words;
  if (words && (words > numbers + times || (words === numbers + times && areNames()))) {
    const word = textAt(kinds.indexOf(WORD));
    if (reading.dateFormat && readTime(word))
      warnings.push(`Column ${quoted}: ${quote(word)} does not fit date-format.`);
    return undefined;
  }
  const isTime = times > 0 && times >= numbers;
  const doubt = doubts[isTime ? TIME : NUMBER];
  if (doubt) warnings.push(doubt);
  let unread = 0;
  for (let i = 0; blanks + (isTime ? times : numbers) < length && i < length; i++) {
    const kind = kinds[i];
    // Among dates, a number that a program gave is epoch milliseconds.
    if (!kind || (kind !== WORD && (kind !== NUMBER) === isTime) || typeof cellAt(i) === 'number') continue;
    // Among numbers, 1.2K is one too.
    const text = isTime ? '' : spelledOut(textAt(i));
    values[i] = numberOf(text, /[.,]/.test(text) ? findMark() : 0);
    if (!isNaN(values[i]) || ++unread > 3) continue;
    const place = reading.where?.(i) ?? `Row ${i + 1}`;
    warnings.push(
      `${place}, column ${quoted}: ${quote(textAt(i))} is not a ${isTime ? 'date' : 'number'} like the others, and is left as a gap.${!i && reading.delimiter ? ' If it is a name, set header-row.' : ''}`,
    );
  }
  if (unread > 3) warnings.push(`Column ${quoted} has ${unread} such cells in all.`);
  if (!isTime) {
    const column = asNumbers();
    const first = values.findIndex(Boolean);
    const isDressed = column && first >= 0 && /[^\d\s.,e+-]/i.test(textAt(first));
    return isDressed ? ({ ...column, written: [values, textAt] } as Column) : column;
  }
  const zoneless = instants * wallTimes > 0 && { zoneless: kinds.map((kind) => +(kind === WALL_TIME)) };
  return { name, type: 'time', values, zoned: instants > 0, ...zoneless };
}
