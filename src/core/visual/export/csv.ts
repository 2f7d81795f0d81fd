import { MINUTE, toWall } from '../../base/time/zone.js';
import type { Cell, PlottedTable } from './table.js';

function timeField(time: number, zone?: string, instant?: boolean): string {
  const wall = toWall(time, zone);
  const text = new Date(wall).toJSON()?.replace(/(\.000)?Z$/, '') ?? '';
  if (zone === 'UTC') return instant ? text + 'Z' : text.replace('T00:00:00', '');
  const offset = Math.round((wall - time) / MINUTE);
  return text + (offset < 0 ? '-' : '+') + new Date(Math.abs(offset) * MINUTE).toJSON().slice(11, 16);
}

function textField(text: string): string {
  // A spreadsheet would run text that starts like a formula; after an apostrophe it stays text.
  const safe = /^\s*[-=+@]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]|^ | $/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Without the noise that a sum or a `Float32Array` leaves, and with every other digit. */
function numberField(value: number): string {
  const text = String(value);
  if (text.length < 16 || Number.isInteger(value)) return text;
  for (let digits = 6; digits < 10 && Math.fround(value) === value; digits++) {
    if (Math.fround(+value.toPrecision(digits)) === value) return String(+value.toPrecision(digits));
  }
  const short = +value.toPrecision(12);
  return short === +value.toPrecision(15) ? String(short) : text;
}

function field(cell: Cell): string {
  const { value, time, zone, text, instant, cyclic } = cell ?? {};
  if (typeof value !== 'number') return textField(String(value ?? ''));
  if (!isFinite(value)) return '';
  if (!time) return numberField(value);
  // A slot such as "Mon" stands for many dates, and has none of its own.
  return cyclic ? textField(text!) : timeField(value, zone, instant);
}

/** With `bom`, the text starts with the byte-order mark by which Excel knows UTF-8. */
export function toCsv({ headers, length, row }: PlottedTable, { bom }: { bom?: boolean } = {}): string {
  const lines = [(bom ? '\ufeff' : '') + headers.map(textField).join()];
  for (let index = 0; index < length; index++) lines.push(row(index).map(field).join());
  return length ? lines.join('\r\n') + '\r\n' : '';
}
