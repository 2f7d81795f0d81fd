import { quote } from '../../base/problem.js';
import { textOfCell } from './cells.js';
import { range, type Frame, type Grid } from './grid.js';
import { limitColumns } from './limits.js';
import type { ParseOptions } from './options.js';
import { survey, type Survey } from './survey.js';

/** The start of a line that is plainly a remark. */
export const NOTE = /^(#+ |\/\/ |©|(sources?|notes?|quelle|fuente|fonte) ?:)/i;

/** What a row's name does not have: a footnote's sign, a colon, a rule, a database's count of rows. */
const REMARK = /^[*#]+\s*\p{L}|: |^[-_=+]{3}|^\(\d+ rows?\b/u;

/** How far titles may reach from the top, and notes from the bottom. */
const REACH = 200;

const isSpaced = (grid: Grid, row: number): boolean => /^ /.test(`${grid.cell(row, 1)}`);

/** A sentence has spaces after its commas where the data has none. */
const isSentence = (grid: Grid, row: number, { typical }: Survey): boolean =>
  isSpaced(grid, row) && !isSpaced(grid, typical);

const followsGap = (grid: Grid, row: number): boolean => grid.lineOf(row) > grid.lineOf(row - 1) + 1;

const wordsIn = (text: string): number => text.split(/\s+/, 50).length;

function findHeader(grid: Grid, surveyed: Survey): number | undefined {
  const { look, width, extent, hasValues } = surveyed;
  const top = Math.min(grid.length, REACH);
  const isProse = (row: number): boolean => NOTE.test(look(row).lead) || isSentence(grid, row, surveyed);

  // Details of an export can look like rows, but an empty line and a full header follow them.
  let start = 0;
  for (let row = 1, data = 0; row < top - 1 && data < 5; row++) {
    const above = look(row - 1);
    data += +(above.fits > 0 && !above.clashes && above.extent >= extent && !isProse(row - 1));
    if ((row < 2 && width > 1) || data * 2 >= row || !followsGap(grid, row)) continue;
    if (look(row).isHeading && look(row).extent >= extent && look(row + 1).fits) start = row;
  }

  let header: number | undefined;
  let best = 0;
  for (let row = start; row < top; row++) {
    const { texts, extent: own, fits, clashes, isHeading } = look(row);
    if (own * 2 <= extent || (own < 2 && width > 1 && extent > 1)) continue;
    if (!hasValues && !NOTE.test(look(row).lead)) return row;
    const isFull = best >= extent - 0.5;
    if ((isHeading && !(fits && isFull && !isProse(header!))) || (clashes && header === undefined)) {
      const score = Math.min(new Set(texts.slice(0, own)).size, width) - (isProse(row) ? 0.5 : 0);
      if (score > best && !(NOTE.test(texts[0]) && grid.widthOf(row) !== width))
        [header, best] = [row, score];
    } else if (fits && !isProse(row) && (own >= extent || isFull)) break;
  }
  return header;
}

/** The row after the last of the data. */
function findEnd(grid: Grid, start: number, surveyed: Survey): number {
  const { look, width, hasValues } = surveyed;
  let end = grid.length;
  for (let row = end - 1; row > start && row > grid.length - REACH; row--) {
    const { lead, filled, fits, clashes } = look(row);
    const isShort = grid.widthOf(row) < width;
    const isApart = followsGap(grid, row);
    // "Source: ACME, 2024" is a note, but "Source: web,5" right under the other rows is one of them.
    if (
      NOTE.test(lead) &&
      (!fits || isApart || grid.widthOf(row) !== width || isSentence(grid, row, surveyed))
    )
      end = row;
    else if (fits || (!hasValues && !isShort)) break;
    else {
      // A name with NA beside it is a row, however long the name.
      if (filled > 1 && !clashes && !isShort && hasValues && !isSentence(grid, row, surveyed)) continue;
      const isWordy = REMARK.test(lead.slice(0, 200)) || wordsIn(lead) > 2;
      const isOdd = isShort || (clashes > 0 && filled === 1);
      if (isApart ? isWordy || (isOdd && filled === 1 && width > 1) : isWordy && isOdd) end = row;
    }
  }
  return end;
}

/** Whether what was taken for a note is as much like a row with a name and no values. */
function mayBeRow(row: number, start: number, { look }: Survey): boolean {
  const { lead, filled, clashes } = look(row);
  if (NOTE.test(lead) || REMARK.test(lead) || /[:.]$|\d{4}/.test(lead) || (clashes && filled < 2))
    return false;
  const names = range(row, Math.max(start, row - 20)).map((above) => wordsIn(look(above).lead));
  return wordsIn(lead) <= Math.max(/ \p{Lu}\S*$/u.test(lead) ? 6 : 3, ...names);
}

/** Finds the table among the titles, comments and notes that people and exports put round it. */
export function findFrame(grid: Grid, options: ParseOptions, warnings: string[]): Frame {
  const { headerRow } = options;
  const { unit, lineOf, widthOf } = grid;
  if (!grid.length) {
    warnings.push(headerRow ? `The data ends before header-row="${headerRow}".` : 'The data is empty.');
    return { rows: [], columns: [] };
  }
  const warn = (row: number, message: string): unknown => warnings.push(`${unit} ${lineOf(row)} ${message}.`);
  let widest = 0;
  for (let row = 0; row < grid.length; row++) widest = Math.max(widest, widthOf(row));
  // A separator may trail the last column.
  limitColumns(widest - 1);

  const surveyed = survey(grid, options);
  const { look, width } = surveyed;
  const header = headerRow ? 0 : headerRow === 0 ? undefined : findHeader(grid, surveyed);
  const hasHeader = header !== undefined;
  let start = hasHeader ? header + 1 : 0;
  const isTitle = (row: number): boolean =>
    (NOTE.test(look(row).lead) && (!look(row).fits || widthOf(row) !== width || isSpaced(grid, row))) ||
    (headerRow !== 0 && !look(row).fits && (widthOf(row) < width || look(row).clashes > 0));
  while (!hasHeader && start < Math.min(grid.length - 1, REACH) && isTitle(start)) start++;
  const skipped = range(header ?? start).find(
    (row) =>
      look(row).filled >= (hasHeader ? Math.max(2, look(header).filled) : 2) &&
      !NOTE.test(look(row).lead) &&
      !isSpaced(grid, row),
  );
  if (skipped !== undefined) warn(skipped, 'was left out as a title. If it is the header, set header-row');
  if (hasHeader && !headerRow && look(header).isDoubtful) {
    warn(
      header,
      `was taken for the header. Set header-row="${lineOf(header)}" to confirm it, or "0" if it is data`,
    );
  }
  // Markdown and database shells draw a rule under the header.
  if (hasHeader && start < grid.length && /^(?=.*(---|===))[-=:+]*$/.test(look(start).texts.join('')))
    start++;

  const end = findEnd(grid, start, surveyed);
  if (end < grid.length && mayBeRow(end, start, surveyed)) {
    warn(
      end,
      `was left out as a note: ${quote(look(end).lead)}. If it is a row, give it a value; if not, start it with "# "`,
    );
  }
  const named = hasHeader ? look(header).extent : 0;
  const expected = hasHeader ? widthOf(header) : width;
  const isUsed = range(hasHeader ? Math.max(expected, Math.min(width, widest)) : widest).map(
    (column) => hasHeader && !!look(header).texts[column],
  );
  let unused = range(widest).filter((column) => !isUsed[column]);
  const rows = new Int32Array(end - start);
  let count = 0;
  const uneven: number[] = [];
  for (let row = start; row < end; row++) {
    const cells = widthOf(row);
    if (cells < width || width === 1) {
      const lead = textOfCell(grid.cell(row, 0));
      if (width === 1 ? lead.startsWith('# ') : lead[0] === '#' && !/^#(\w*$|N\/A)/.test(lead)) continue;
    }
    rows[count++] = row;
    let isUneven = cells < (hasHeader ? named : Math.min(width, surveyed.extent));
    let isNew = false;
    for (const column of unused) {
      if (column >= cells) break;
      if (!textOfCell(grid.cell(row, column))) continue;
      if (column >= expected) isUneven = true;
      if (column < isUsed.length && !isUsed[column]) isNew = isUsed[column] = true;
    }
    if (isNew) unused = unused.filter((column) => column >= expected || !isUsed[column]);
    if (isUneven) uneven.push(row);
  }
  if (uneven.length) {
    const [row] = uneven;
    warn(
      row,
      `has ${widthOf(row)} cell(s), not ${expected}${uneven.length > 1 ? `, and ${uneven.length - 1} more differ` : ''}: ` +
        `${quote(look(row).texts.join(options.delimiter))}. Put quotes round cells that hold the delimiter, and keep empty ones`,
    );
  }
  if (count > 2 && /^((grand )?totals?|sum|summe|gesamt):?$/i.test(look(rows[count - 1]).lead)) {
    warn(rows[count - 1], 'looks like a total, but is read as data. Remove it if it should not be drawn');
  }
  const [left, right] = [isUsed.indexOf(true), isUsed.lastIndexOf(true)];
  // With no header, an empty column between others is part of a matrix.
  const columns = range(right + 1, Math.max(left, 0)).filter((column) => !hasHeader || isUsed[column]);
  return { header, rows: rows.subarray(0, count), columns };
}
