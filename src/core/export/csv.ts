import { MINUTE, toWall } from '../time/zone.js';
import type { Cell, PlottedTable } from './table.js';

function timeField(time: number, zone: string | undefined): string {
  const wall = toWall(time, zone);
  const text = new Date(wall).toJSON()?.replace(/(\.000)?Z$/, '') ?? '';
  if (zone === 'UTC') return text.replace('T00:00:00', '');
  const offset = Math.round((wall - time) / MINUTE);
  return text + (offset < 0 ? '-' : '+') + new Date(Math.abs(offset) * MINUTE).toJSON().slice(11, 16);
}

function textField(text: string): string {
  // A spreadsheet would run text that starts like a formula; after an apostrophe it stays text.
  const safe = /^\s*[-=+@]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]|^ | $/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function field(cell: Cell): string {
  const { value, time, zone, text } = cell ?? {};
  if (typeof value !== 'number') return textField(String(value ?? ''));
  if (!isFinite(value)) return '';
  if (!time) return String(value);
  // A slot such as "Mon" stands for many dates, and has none of its own.
  return text && !/\d{4}/.test(text) ? textField(text) : timeField(value, zone);
}

export function toCsv({ headers, length, row }: PlottedTable): string {
  const lines = [headers.map(textField).join()];
  for (let index = 0; index < length; index++) lines.push(row(index).map(field).join());
  return length ? lines.join('\r\n') + '\r\n' : '';
}
