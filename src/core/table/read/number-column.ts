import { quote } from '../../base/problem.js';
import { DAY } from '../../base/time/zone.js';
import type { NumericColumn } from '../table.js';
import type { Reading } from './conventions.js';
import { wallTime } from './read-time.js';

export const ID = /(\b|_)(id|ID)|Id\b/;
const WHEN =
  /\b(dat(e|um)|(date)?time(stamp)?|epoch|fecha|y+m+d+|at)\b|^(day|(year ?)?month|period|d?t|ts|created|updated|\$A|index)$/i;

/** The time in digits such as 20240301, which may stop at the month or go on to the second. */
function compactTime(value: number): number {
  const parts = /^((?:1[89]|20)\d\d)(\d\d)(\d\d)?(\d\d)?(\d\d)?(\d\d)?$/.exec(`${value}`);
  return parts
    ? wallTime(+parts[1], +parts[2], +(parts[3] ?? 1), ...parts.slice(4).map((part) => +(part ?? 0)))
    : NaN;
}

/** A value such as -99.99 or 9999.9 that lies far from all others, as instruments write for none. */
function fillValue(values: Float64Array, extremes: number[]): number | undefined {
  return extremes.find((fill) => {
    if (!/^(-9{2,6}(\.9+)?|9{4,6}|9{3,5}\.9+|-32768)$/.test(`${fill}`)) return false;
    const [low, high] = extremesOf(values, fill);
    return low <= high && (fill < 0 ? low >= 0 || low - fill > high - low : fill > high * 5);
  });
}

function extremesOf(values: Float64Array, except = NaN): number[] {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value < low && value !== except) low = value;
    if (value > high && value !== except) high = value;
  }
  return [low, high];
}

/**
 * Numbers, unless they are dates: 20240301, a spreadsheet's count of days, or seconds since 1970.
 * `earlier` is the type of the column that they continue.
 */
export function numberColumn(
  name: string,
  values: Float64Array,
  reading: Reading,
  warnings: string[],
  earlier?: string,
): NumericColumn {
  const { delimiter, leads, missing } = reading;
  const column: NumericColumn = { name, type: 'number', values };
  const format = reading.dateFormat?.toLowerCase();
  const isNamed = WHEN.test(name.replace(/_|(?<=[a-z])(?=[A-Z])/g, ' '));
  const isFile = delimiter || reading.isParsed;
  if (earlier === 'number' || !(isFile || isNamed || format || earlier)) return column;
  const times = (toTime: (value: number) => number, zoned = false): NumericColumn => ({
    name,
    type: 'time',
    zoned,
    values: values.map(toTime),
  });
  const suggest = (value: number, meaning: string, option: string): unknown =>
    earlier || warnings.push(`Column ${quote(name)}: if ${value} ${meaning}, set ${option}.`);
  const [low, high] = extremesOf(values);
  if (low > high) return column;

  const mayBeWhen = earlier || ((isNamed || leads) && !ID.test(name));
  if (mayBeWhen && format === 'unix' && (earlier || high >= 1e8 || /^(time(stamp)?|date)$/i.test(name))) {
    // Only milliseconds, or finer, reach beyond the year 5000.
    let scale = 1000;
    while (high * scale > 1e14) scale /= 1000;
    return times((count) => Math.round(count * scale), true);
  }
  // A time could be seconds as well, so it counts only from 2000 to 2050.
  const isDays = /^(date.?)?time$/i.test(name)
    ? low > 36_525 && high < 55_000
    : low >= 10_000 && high <= 80_000 && /^(.*[ _])?dat(e|um)$|^(day|month|year|timestamp)$/i.test(name);
  if (isDays) {
    if (format === 'excel') return times((days) => Math.round((days - 25_569) * DAY));
    if (delimiter) suggest(low, "is a spreadsheet's date", 'date-format="excel"');
  }
  // Digits fit a date by chance too, so the name must agree, or a file's first column hold several days.
  const isClaimed =
    low < 1e6
      ? /date|period|month/i.test(name)
      : earlier ||
        isNamed ||
        (isFile && high < 1e8 && values.length > 2 && !/n(o|r|umber)\b|code/i.test(name));
  if (
    mayBeWhen &&
    isClaimed &&
    // Ten digits that start with 1 are seconds since 1970.
    !(low > 1e9 && low < 2e9) &&
    high < low * 2 &&
    values.every((value) => isNaN(value) || !isNaN(compactTime(value)))
  )
    return times(compactTime);
  if (mayBeWhen && isNamed && low > 6e8 && high < 4e9)
    suggest(low, 'is seconds since 1970', 'date-format="unix"');
  const fill = isFile && !missing && fillValue(values, [low, high]);
  if (fill) suggest(fill, 'stands for no value', `missing="${fill}"`);
  return column;
}
