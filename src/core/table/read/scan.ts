import { enforceLimit, MAX_POINTS } from '../../base/limits.js';
import type { Grid } from './grid.js';
import { limitColumns } from './limits.js';
import { dressedNumber, plainNumber } from './read-number.js';
import { STRIDE, type Work } from './work.js';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;

function doubled(array: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}

/**
 * Finds where each cell of delimited text lies, and makes no string of any until it is asked for. Rows with
 * nothing in them are passed over, as are the lines before `firstLine`. A delimiter of one or two spaces
 * stands for a run of at least that many.
 */
export function* scan(text: string, delimiter: string, firstLine = 1, warnings?: string[]): Work<Grid> {
  const { length: size } = text;
  const separator = delimiter.charCodeAt(0);
  const isAligned = separator === SPACE && !delimiter.trim();
  const isSingle = delimiter.length === 1;
  // Each cell's start and end; each row's first entry there, and its line.
  let bounds = new Int32Array(256);
  let rows = new Int32Array(64);
  let used = 0;
  let length = 0;
  let line = 1;
  let at = 0;
  let hasStrayQuote = false;

  for (const lineEnd = /\r\n?|\n|$/g; line < firstLine && at < size; line++) {
    lineEnd.exec(text);
    at = lineEnd.lastIndex;
  }
  for (let stop = 0; at < size;) {
    if (at > stop) {
      stop = at + 16 * STRIDE;
      yield at / size;
    }
    const first = used;
    const rowLine = line;
    let isFilled = false;
    let code: number;
    do {
      const opening = at;
      while (((code = text.charCodeAt(at)) === SPACE || code === TAB) && (isAligned || code !== separator))
        at++;
      if (isAligned && used > first && (code === LF || code === CR || at >= size)) break;
      let start = isAligned ? at : opening;
      let end = -1;
      if (code === QUOTE) {
        let close = at + 1;
        let breaks = 0;
        for (; close < size; close++) {
          code = text.charCodeAt(close);
          if (code === QUOTE) {
            if (text.charCodeAt(close + 1) !== QUOTE) break;
            close++;
          } else if (code === LF || (code === CR && text.charCodeAt(close + 1) !== LF)) breaks++;
        }
        let next = close + 1;
        while ((code = text.charCodeAt(next)) === SPACE && separator !== SPACE) next++;
        if (close < size && (next >= size || code === separator || code === LF || code === CR)) {
          start = at + 1;
          end = close;
          at = next;
          line += breaks;
        } else if ((breaks || close >= size) && !hasStrayQuote) {
          hasStrayQuote = true;
          warnings?.push(`Line ${line}: a quote is never closed, and was read as text. Close or remove it.`);
        }
      }
      const content = end < 0 ? at : start;
      for (; at < size; at++) {
        code = text.charCodeAt(at);
        if (code === LF || code === CR) break;
        if (code === separator ? isSingle || text.startsWith(delimiter, at) : isAligned && code === TAB)
          break;
      }
      if (end < 0) end = at;
      isFilled ||=
        end > content && (text.charCodeAt(content) % 128 > SPACE || !!text.slice(content, end).trim());
      if (used === bounds.length) {
        bounds = doubled(bounds);
        // A trial with some other delimiter need not finish a row that is already too long.
        if (warnings) limitColumns((used - first) / 2 - 1);
      }
      bounds[used++] = start;
      bounds[used++] = end;
      if (at >= size || code === LF || code === CR) break;
      at += isAligned ? 1 : delimiter.length;
    } while (at <= size);
    at += code === CR && text.charCodeAt(at + 1) === LF ? 2 : 1;
    line++;
    if (!isFilled) used = first;
    else {
      if (2 * length + 4 > rows.length) rows = doubled(rows);
      rows[2 * length + 1] = rowLine;
      rows[2 * ++length] = used;
      enforceLimit(length - 1, MAX_POINTS, 'rows');
    }
  }
  return gridOf(text, bounds, rows, length);
}

const gridOf = (text: string, bounds: Int32Array, rows: Int32Array, length: number): Grid => ({
  length,
  unit: 'Line',
  lineOf: (row) => rows[2 * row + 1],
  widthOf: (row) => (rows[2 * row + 2] - rows[2 * row]) >> 1,
  cell(row, column, mark) {
    const entry = rows[2 * row] + 2 * column;
    if (!(entry < rows[2 * row + 2])) return undefined;
    const start = bounds[entry];
    const end = bounds[entry + 1];
    if (start === end) return undefined;
    let number = mark === undefined ? NaN : plainNumber(text, start, end, mark);
    if (mark && isNaN(number)) number = dressedNumber(text, start, end, mark);
    if (!isNaN(number)) return number;
    const cell = text.slice(start, end);
    return start && text.charCodeAt(start - 1) === QUOTE ? cell.replaceAll('""', '"') : cell;
  },
});
