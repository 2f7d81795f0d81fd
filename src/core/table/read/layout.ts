import { quote } from '../../base/problem.js';
import { kindOf, textOfCell, TIME, WORD } from './cells.js';
import { followsGap, range, type Frame, type Grid } from './grid.js';
import { limitColumns } from './limits.js';
import { findEnd, isSentence, isSpaced, mayBeRow, NOTE, REACH } from './notes.js';
import type { ParseOptions } from './options.js';
import { CODE, numberOf, COMMA, POINT } from './read-number.js';
import { survey, type Look, type Survey } from './survey.js';

const UNITS = /^([-[(]|units?\b|$)/i;

/** A line such as `#datatype,string,long`, which says something of each column. */
const isAnnotation = ({ lead, fits }: Look): boolean => !fits && /^#\p{L}/u.test(lead);

/** Under headings with gaps, which span groups of columns, a fuller row has the names, unless it holds units. */
const namesMore = ({ filled, fits, texts }: Look, above: Look): boolean =>
  !fits && filled > above.filled && !!above.texts[0] && !UNITS.test(texts[0]);

function findHeader(grid: Grid, surveyed: Survey): number | undefined {
  const { look, width, extent, hasValues } = surveyed;
  const top = Math.min(grid.length, REACH);
  const isProse = (row: number): boolean =>
    NOTE.test(look(row).lead) || isAnnotation(look(row)) || isSentence(grid, row, surveyed);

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
      // Of comments that spaces happen to cut to the right width, the last names the columns.
      const isBetter =
        score > best ||
        (score === best &&
          ((look(header!).lead === '#' && isProse(row)) || namesMore(look(row), look(header!))));
      if (isBetter && !(NOTE.test(texts[0]) && grid.widthOf(row) !== width)) [header, best] = [row, score];
    } else if (fits && !isProse(row) && (own >= extent || isFull)) break;
  }
  return header;
}

/** Values of its own, which a row of units or of a series' details lacks: a code such as 0099 is none. */
const hasValues = ({ texts, fits }: Look): boolean => fits > texts.filter((text) => CODE.test(text)).length;

/** The first row of data, after any rows of units or details under the header. */
function skipDetails(grid: Grid, start: number, { look, width, types }: Survey): number {
  const isDetail = (row: number): boolean => {
    const { texts, clashes } = look(row);
    if (!texts[0] && /^-+$/.test(texts.join(''))) return true;
    if (types[0] === WORD) return clashes > 0 && !look(row).fits && UNITS.test(texts[0]);
    // Where dates lead the rows, a word in their place marks a detail, whatever follows it.
    const isUndated = types[0] === TIME && kindOf(texts[0]) === WORD;
    return clashes > 0 && !/^\W*\d/.test(texts[0]) && (isUndated || !hasValues(look(row)));
  };
  let row = start;
  while (width > 1 && row < grid.length && row < start + 20 && isDetail(row)) row++;
  return row < grid.length && !isDetail(row) ? row : start;
}

/** A last row named as a total, or any with that name or none that holds the sum of the others. */
function isTotal(grid: Grid, row: number, rows: Int32Array, { look, typical }: Survey): boolean {
  const { texts, lead } = look(row);
  const isNamed = /^((grand )?totals?|sum|summe|gesamt):?$/i.test(lead);
  if (isNamed && row === rows.at(-1)) return true;
  if (!isNamed && (texts[0] || !look(typical).texts[0])) return false;
  return ([POINT, COMMA] as const).some((mark) =>
    range(Math.min(texts.length, 9)).some((column) => {
      const at = (row: number): number => numberOf(textOfCell(grid.cell(row, column)), mark);
      const total = at(row);
      return total && Math.abs(rows.reduce((sum, other) => sum + (at(other) || 0), 0) / total - 2) < 0.005;
    }),
  );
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
      !isAnnotation(look(row)) &&
      !isSpaced(grid, row),
  );
  if (skipped !== undefined) warn(skipped, 'was left out as a title. If it is the header, set header-row');
  if (hasHeader && !headerRow && look(header).isDoubtful) {
    warn(
      header,
      `was taken for the header. Set header-row="${lineOf(header)}" to confirm it, or "0" if it is data`,
    );
  }
  if (!hasHeader && headerRow !== 0 && look(start).standsOut)
    warn(start, `was read as data. Set header-row="${lineOf(start)}" if it names the columns, or "0" if not`);
  // Markdown and database shells draw a rule under the header.
  if (hasHeader && start < grid.length && /^(?=.*(---|===))[-=:+]*$/.test(look(start).texts.join('')))
    start++;

  const details = hasHeader && !options.transpose ? range(skipDetails(grid, start, surveyed), start) : [];
  start += details.length;
  const end = findEnd(grid, start, surveyed);
  // What is left out, though it could be a row.
  const doubtful = details.filter(
    (row) => hasValues(look(row)) || (details.length < 2 && look(row).texts[0] && look(row).filled < 2),
  );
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
      if (width === 1 ? lead.startsWith('# ') : lead[0] === '#' && !/^#(\w+$|N\/A)/.test(lead)) {
        if (mayBeRow(grid, row, surveyed)) doubtful.push(row);
        continue;
      }
    }
    rows[count++] = row;
    let isUneven = cells < (hasHeader ? named : Math.min(width, surveyed.extent));
    let isNew = false;
    for (let at = 0; unused[at] < cells; at++) {
      const column = unused[at];
      if (!textOfCell(grid.cell(row, column))) continue;
      if (column >= expected) isUneven = true;
      if (column < isUsed.length && !isUsed[column]) isNew = isUsed[column] = true;
    }
    if (isNew) unused = unused.filter((column) => column >= expected || !isUsed[column]);
    if (isUneven) uneven.push(row);
  }
  if (end < grid.length && mayBeRow(grid, end, surveyed)) doubtful.push(end);
  if (doubtful.length) {
    warn(
      doubtful[0],
      `${doubtful.length > 1 ? `and ${doubtful.length - 1} more were` : 'was'} left out as a note: ${quote(look(doubtful[0]).lead)}. ` +
        'If it is a row, fill its cells; if not, start it with "# "',
    );
  }
  if (uneven.length) {
    const [row] = uneven;
    warn(
      row,
      `has ${widthOf(row)} cell(s), not ${expected}${uneven.length > 1 ? `, and ${uneven.length - 1} more differ` : ''}: ` +
        `${quote(look(row).texts.join(options.delimiter))}. Put quotes round cells that hold the delimiter, and keep empty ones`,
    );
  }
  const kept = rows.subarray(0, count);
  const total =
    count > 2 ? [kept[count - 1], kept[0]].find((row) => isTotal(grid, row, kept, surveyed)) : undefined;
  if (total !== undefined)
    warn(total, 'looks like a total, but is read as data. Remove it if it should not be drawn');
  const [left, right] = [isUsed.indexOf(true), isUsed.lastIndexOf(true)];
  // With no header, an empty column between others is part of a matrix.
  const columns = range(right + 1, Math.max(left, 0)).filter((column) => !hasHeader || isUsed[column]);
  return { header, rows: kept, columns };
}
