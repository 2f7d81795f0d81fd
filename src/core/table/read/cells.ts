import { lazy } from '../../base/cache.js';
import { quote } from '../../base/problem.js';
import { DAY } from '../../base/time/zone.js';
import { dateOrder, decimalMark, type CellAt, type Reading } from './conventions.js';
import { CODE, COMMA, numberOf, plainSigns, POINT, type Mark } from './read-number.js';
import { patternReader, readTime, timeOf, type Time } from './read-time.js';
import type { Column } from '../table.js';

export { readNumber } from './read-number.js';
export { readTime, type Time } from './read-time.js';

const MISSING = /^(n\.?\/?a\.?|#n\/a|<na>|nan|null|none|nil|undefined|\\N|[-–—−.*…?:]*)$/i;

/** What a spreadsheet or a program writes where a number failed. It is no sign of a column of text. */
const FAILED = /^(#[A-Z/0]+[!?]|#{3,}|[-+]?Inf(inity)?|-?inf)$/;

export const BLANK = 0;
export const NUMBER = 1;
export const TIME = 2;
export const WORD = 3;
/** A time without a zone; only `readCells` tells it from TIME. */
const WALL_TIME = 4;

/** Objects such as `Temporal` dates and decimals count as the text they give. */
export const textOfCell = (cell: unknown): string =>
  (typeof cell === 'string' ? cell : `${cell?.toString?.() ?? ''}`).trim();

/** What one cell looks like, before its column is known. */
export function kindOf(cell: unknown, readOwn?: (text: string) => Time | undefined): number {
  if (typeof cell === 'number') return NUMBER;
  if (cell instanceof Date) return TIME;
  const text = textOfCell(cell);
  if (MISSING.test(text)) return BLANK;
  if (CODE.test(text) || !isNaN(numberOf(text, POINT)) || !isNaN(numberOf(text, COMMA))) return NUMBER;
  return readOwn?.(text) || readTime(text) ? TIME : WORD;
}

/** The reader for `date-format`, when that is a pattern rather than only an order. */
export const ownDates = ({
  dateFormat,
  locale,
}: Reading): ((text: string) => Time | undefined) | undefined =>
  dateFormat && !/^(excel|dmy|mdy|ymd)$/i.test(dateFormat) ? patternReader(dateFormat, locale) : undefined;

/** A season or a financial year, such as 2011-12, which would pass for December. */
const isSeason = (text: string): boolean =>
  /^\d{4}[-/]\d\d$/.test(text) && (+text.slice(0, 4) + 1) % 100 === +text.slice(5);

/** Numbers, unless they are dates that a spreadsheet exported as its own count of days. */
function numberColumn(name: string, values: Float64Array, reading: Reading, warnings: string[]): Column {
  const column: Column = { name, type: 'number', values };
  if (!(reading.delimiter || reading.dateFormat)) return column;
  if (!/^(.*[ _])?dat(e|um)$|^(day|month|year|timestamp)$/i.test(name)) return column;
  const sample = values.find((value) => value > 0);
  if (!sample || values.some((value) => value < 10_000 || value > 80_000)) return column;
  if (/^excel$/i.test(reading.dateFormat ?? '')) {
    return {
      name,
      type: 'time',
      zoned: false,
      values: values.map((days) => Math.round((days - 25_569) * DAY)),
    };
  }
  warnings.push(`Column ${quote(name)}: if ${sample} is a spreadsheet's date, set date-format="excel".`);
  return column;
}

/** Fills `values` for as long as the cells are numbers already, and tells whether all were. */
function copyNumbers(values: Float64Array, cellAt: CellAt): boolean {
  for (let i = 0; i < values.length; i++) {
    const cell = cellAt(i, 0) ?? NaN;
    if (typeof cell !== 'number') return false;
    values[i] = cell;
  }
  return true;
}

function textColumn(name: string, length: number, cellAt: CellAt): Column {
  const values = Array<string>(length);
  for (let i = 0; i < length; i++) values[i] = textOfCell(cellAt(i));
  return { name, type: 'text', values };
}

/** Whether there are cells, and all that are not missing pass a test. */
function everyText(length: number, cellAt: CellAt, test: (text: string) => unknown): boolean {
  let found = false;
  for (let i = 0; i < length; i++) {
    const text = textOfCell(cellAt(i));
    if (test(text)) found = true;
    else if (!MISSING.test(text)) return false;
  }
  return found;
}

/** Whole numbers that name things, with more digits than a number keeps. Nanoseconds are as long, but measure. */
const areLongIds = (name: string, values: Float64Array, cellAt: CellAt): boolean =>
  (/(\b|_)(id|ID)|Id\b/.test(name) ||
    (!/time|date|epoch|^[nt]s?$/i.test(name) &&
      everyText(values.length, cellAt, (text) => /^\d{16,}$/.test(text)))) &&
  values.some(
    (value, i) =>
      value > 9e15 && `${value}` !== textOfCell(cellAt(i)) && /^\d{15,}[1-9]0*$/.test(textOfCell(cellAt(i))),
  );

/** Version numbers, which as decimals would make 3.10 into 3.1: so named, or first in the row with both of a pair. */
function areVersions(name: string, length: number, cellAt: CellAt, leads?: boolean): boolean {
  const isNamed = /version|release/i.test(name);
  if (!isNamed && !(leads && length < 1000)) return false;
  if (!everyText(length, cellAt, (text) => /^\d+\.(0|[1-9]\d?)$/.test(text))) return false;
  const texts = new Set(textColumn(name, length, cellAt).values as string[]);
  return [...texts].some((text) => /\.\d0$/.test(text) && (isNamed || texts.has(text.slice(0, -1))));
}

/** Reads each cell and notes its kind. Gives the count of each kind, and stops once the column must be text. */
function readCells(
  values: Float64Array,
  kinds: Uint8Array,
  cellAt: CellAt,
  findMark: () => Mark,
  toTime: (text: string) => Time | undefined,
  datesLead: boolean,
): Int32Array {
  const { length } = values;
  const counts = new Int32Array(5);
  let mark: Mark = 0;
  for (let i = 0; i < length && counts[WORD] * 2 <= length; i++) {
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
      }
      if (time) {
        datesLead = true;
        kind = time.zoned ? TIME : WALL_TIME;
        value = time.time;
      } else if (isNaN(value)) {
        kind = MISSING.test(text) ? BLANK : WORD;
        if (CODE.test(text)) counts[WORD] = length;
      }
    }
    values[i] = value;
    kinds[i] = kind;
    if (kind !== WORD || !FAILED.test(textOfCell(cell))) counts[kind]++;
  }
  return counts;
}

/** How each column's text was read, by its values. */
const habits = new WeakMap<object, Reading>();

/** Types a column from all of its cells, which may be numbers, dates, text or nothing. */
export function typeColumn(
  name: string,
  length: number,
  cellAt: CellAt,
  warnings: string[],
  reading: Reading = {},
): Column {
  const earlier = reading.earlier?.(name);
  if (earlier?.type === 'text') return textColumn(name, length, cellAt);
  reading = { ...reading, ...(earlier && habits.get(earlier.values)) };
  const values = new Float64Array(length);
  const habit: Reading = { decimal: reading.decimal, dateFormat: reading.dateFormat };
  habits.set(values, habit);
  const readOwn = ownDates(reading);
  // Any number could pass for a year, so a pattern of digits claims only columns that fit it throughout.
  const isOwn =
    !!readOwn && everyText(length, cellAt, (text) => readOwn(text) && !/^(?!1[5-9]|2[01])\d{4}$/.test(text));
  const asNumbers = (): Column =>
    areLongIds(name, values, cellAt) || areVersions(name, length, cellAt, reading.leads)
      ? textColumn(name, length, cellAt)
      : numberColumn(name, values, reading, warnings);
  if (!isOwn && copyNumbers(values, cellAt)) return asNumbers();

  const textAt = (position: number): string => textOfCell(cellAt(position));
  const quoted = quote(name);
  const doubts: string[] = [];
  const doubtAbout = (kind: number) => (message: string) =>
    (doubts[kind] = `Column ${quoted}: ${message} on <chart-data> to settle it.`);
  const findMark = (): Mark => {
    const mark = decimalMark(length, cellAt, reading, doubtAbout(NUMBER));
    habit.decimal = mark === COMMA ? ',' : '.';
    return mark;
  };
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
    if (kindOf(text) !== WORD || toTime(text)) break;
  }
  if (sampled === 40 || (!isOwn && everyText(length, cellAt, isSeason) && textAt(0) !== textAt(length - 1))) {
    return textColumn(name, length, cellAt);
  }

  const kinds = new Uint8Array(length);
  const [blanks, numbers, instants, words, wallTimes] = readCells(
    values,
    kinds,
    isOwn ? textAt : cellAt,
    findMark,
    toTime,
    isOwn,
  );
  const times = instants + wallTimes;
  // Half and half is values with gaps, except in a column of names, such as 2024 and Target.
  const areNames = (): boolean =>
    reading.leads ||
    /^x$|label|tooltip|name/i.test(name) ||
    new Set(values.filter((value) => !isNaN(value))).size * 2 <= words;
  if (words && (words > numbers + times || (words === numbers + times && areNames()))) {
    const word = textAt(kinds.indexOf(WORD));
    if (reading.dateFormat && readTime(word))
      warnings.push(`Column ${quoted}: ${quote(word)} does not fit date-format.`);
    return textColumn(name, length, cellAt);
  }
  const isTime = times > 0 && times >= numbers;
  const doubt = doubts[isTime ? TIME : NUMBER];
  if (doubt) warnings.push(doubt);
  let unread = 0;
  for (let i = 0; blanks + (isTime ? times : numbers) < length && i < length; i++) {
    const kind = kinds[i];
    // Among dates, a number that a program gave is epoch milliseconds.
    if (!kind || (kind !== WORD && (kind !== NUMBER) === isTime) || typeof cellAt(i) === 'number') continue;
    values[i] = NaN;
    if (++unread > 3) continue;
    const place = reading.where?.(i) ?? `Row ${i + 1}`;
    warnings.push(
      `${place}, column ${quoted}: ${quote(textAt(i))} is not a ${isTime ? 'date' : 'number'} like the others, and is left as a gap.${!i && reading.delimiter ? ' If it is a name, set header-row.' : ''}`,
    );
  }
  if (unread > 3) warnings.push(`Column ${quoted} has ${unread} such cells in all.`);
  if (!isTime) return asNumbers();
  const zoneless = instants && wallTimes ? { zoneless: kinds.map((kind) => +(kind === WALL_TIME)) } : {};
  return { name, type: 'time', values, zoned: instants > 0, ...zoneless };
}
