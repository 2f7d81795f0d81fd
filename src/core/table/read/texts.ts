import { plainText } from '../plain-text.js';
import type { TextColumn } from '../table.js';
import type { CellAt } from './conventions.js';
import { ID } from './number-column.js';
import { finish, STRIDE, type Work } from './work.js';

export const MISSING =
  /^(n\.?\/?a\.?|#n\/a|<na>|nan|null|none|nil|undefined|\\N|: [a-z]{1,2}|[-–—−.*…?:]*)$/i;

/** Objects such as `Temporal` dates and decimals count as the text they give. */
export const textOfCell = (cell: unknown): string =>
  (typeof cell === 'string' ? cell : `${cell?.toString?.() ?? ''}`).trim();

export function* textColumn(
  name: string,
  length: number,
  cellAt: CellAt,
  reread?: TextColumn['reread'],
): Work<TextColumn> {
  const values = Array<string>(length);
  for (let i = 0; i < length; i++) {
    if (!(i & STRIDE)) yield i / length;
    values[i] = plainText(textOfCell(cellAt(i)));
  }
  return { name, type: 'text', values, reread };
}

/** For a program's cells. The code for shaping puts off their reading, since it often needs only the distinct ones. */
export const inMemory = { read: textColumn };

/** Whether there are cells, and all that are not missing pass a test. */
export function everyText(length: number, cellAt: CellAt, test: (text: string) => unknown): boolean {
  let found = false;
  for (let i = 0; i < length; i++) {
    const text = textOfCell(cellAt(i));
    if (test(text)) found = true;
    else if (!MISSING.test(text)) return false;
  }
  return found;
}

/** Whole numbers that name things, with more digits than a number keeps. Nanoseconds are as long, but measure. */
export const areLongIds = (name: string, values: Float64Array, cellAt: CellAt): boolean =>
  (ID.test(name) ||
    (!/time|date|epoch|^[nt]s?$/i.test(name) &&
      everyText(values.length, cellAt, (text) => /^\d{16,}$/.test(text)))) &&
  values.some(
    (value, i) =>
      value > 9e15 && `${value}` !== textOfCell(cellAt(i)) && /^\d{15,}[1-9]0*$/.test(textOfCell(cellAt(i))),
  );

/** Version numbers, which as decimals would make 3.10 into 3.1: so named, or first in the row with both of a pair. */
export function areVersions(name: string, length: number, cellAt: CellAt, leads?: boolean): boolean {
  const isNamed = /version|release/i.test(name);
  if (!isNamed && !(leads && length < 1000)) return false;
  if (!everyText(length, cellAt, (text) => /^\d+\.(0|[1-9]\d?)$/.test(text))) return false;
  const texts = new Set(finish(textColumn(name, length, cellAt)).values);
  return [...texts].some((text) => /\.\d0$/.test(text) && (isNamed || texts.has(text.slice(0, -1))));
}

/** A season or a financial year, such as 2011-12, which would pass for December. */
export const isSeason = (text: string): boolean =>
  /^\d{4}[-/]\d\d$/.test(text) && (+text.slice(0, 4) + 1) % 100 === +text.slice(5);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !(value instanceof Date);
