import { limitColumns } from '../read/limits.js';
import { clockText } from './typed-fields.js';
import { plainText, type Style, type Workbook } from './workbook.js';
import { attribute, eachTag } from './xml.js';

/** Dates are text with no zone, as in a CSV file. */
export type Cell = string | number | undefined;

export interface Row {
  /** Its number in the sheet, from 1. */
  line: number;
  cells: Cell[];
}

/** Merged cells: lines from 1 and columns from 0, both ends included. */
export interface Merge {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface SheetCells {
  /** Only those with something in them. */
  rows: Row[];
  merges: Merge[];
  /** The formulas that were saved with no result. */
  unworked: string[];
}

const DAY = 86_400_000;
const [addressOf, typeOf, styleOf, rangeOf] = ['r', 't', 's', 'ref'].map(attribute);

function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) > 64; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return column - 1;
}

const lineOf = (address: string): number => +address.replace(/^\D+/, '');

function styled(number: number, style: Style, is1904: boolean): Cell {
  if (!style) return number;
  if (typeof style === 'number')
    return number >= 0 && !(number % 1) ? `${number}`.padStart(style, '0') : number;
  // A clock's format may hide a date. Below that, in 1902, it is a length of time.
  if (style === 'clock' && Math.abs(number) < 1000) {
    const time = Math.round(Math.abs(number) * DAY);
    const hours = `${Math.floor(time / 3_600_000)}`.padStart(2, '0');
    return (number < 0 ? '-' : '') + hours + clockText(time).slice(2);
  }
  // The 1900 system counts a 29 February 1900, which never was.
  const days = is1904 ? number - 24_107 : number - (number < 60 ? 25_568 : 25_569);
  return new Date(Math.round(days * DAY)).toJSON()?.replace(/(T00:00:00)?(\.000)?Z$/, '') ?? number;
}

export function readCells(xml: string, { strings, styles, is1904 }: Workbook): SheetCells {
  const sheet: SheetCells = { rows: [], merges: [], unworked: [] };
  let line = 0;
  let column = -1;
  let own = '';
  let value = '';
  let hasFormula = false;
  let isPhonetic = false;
  let isWhole = false;

  function cellOf(type = 'n'): Cell {
    if (type === 's') {
      if (!((+value) in strings)) throw new Error('a text is missing');
      return strings[+value];
    }
    if (type === 'b') return +value ? 'TRUE' : 'FALSE';
    if (type !== 'n' || isNaN(+value)) return plainText(value);
    const cell = styled(+value, styles[+(styleOf(own) ?? 0)], is1904);
    // Some programs write more digits than a number keeps.
    return typeof cell === 'number' && /^\d{16,}$/.test(value) ? value : cell;
  }

  eachTag(xml, (name, attributes, text) => {
    if (name === 'c') {
      const address = addressOf((own = attributes));
      column = address ? columnOf(address) : column + 1;
      value = '';
      hasFormula = false;
    } else if (name === 'v' || (name === 't' && !isPhonetic)) value += text;
    else if (name === '/c') {
      const type = typeOf(own);
      if (!value && hasFormula && type !== 'str') sheet.unworked.push(addressOf(own) ?? `${line}`);
      const cell = value.trim() && cellOf(type);
      if (typeof cell === 'string' && !cell.trim()) return;
      limitColumns(column + 1);
      if (sheet.rows.at(-1)?.line !== line) sheet.rows.push({ line, cells: [] });
      sheet.rows.at(-1)!.cells[column] = cell;
    } else if (name === 'row') {
      line = +(addressOf(attributes) ?? line + 1);
      column = -1;
    } else if (name === 'f') hasFormula = true;
    else if (name.endsWith('rPh')) isPhonetic = name === 'rPh';
    else if (name === '/worksheet') isWhole = true;
    else if (name === 'mergeCell') {
      const [from, to = from] = (rangeOf(attributes) ?? '').split(':');
      sheet.merges.push({ top: lineOf(from), left: columnOf(from), bottom: lineOf(to), right: columnOf(to) });
    }
  });
  if (!isWhole) throw new Error('a sheet has no end');
  return sheet;
}
