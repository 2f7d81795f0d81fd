import { followsGap, type Grid } from './grid.js';
import type { Survey } from './survey.js';

/** The start of a line that is plainly a remark. */
export const NOTE = /^(#+ |\/\/ |©|(sources?|(foot)?notes?|quelle|fuente|fonte) ?:)/i;

/** What a row's name does not have: a footnote's sign, a colon, a rule, a database's count of rows. */
const REMARK = /^[*#]+\s*\p{L}|:( |$)|^[-_=+]{3}|^\(\d+ rows?\b/u;

/** How far titles may reach from the top, and notes from the bottom. */
export const REACH = 200;

export const isSpaced = (grid: Grid, row: number): boolean => /^ /.test(`${grid.cell(row, 1)}`);

/** A sentence has spaces after its commas where the data has none. */
export const isSentence = (grid: Grid, row: number, { typical }: Survey): boolean =>
  isSpaced(grid, row) && !isSpaced(grid, typical);

const wordsIn = (text: string): number => text.split(/\s+/, 50).length;

/** The row after the last of the data. */
export function findEnd(grid: Grid, start: number, surveyed: Survey): number {
  const { look, width, hasValues } = surveyed;
  let end = grid.length;
  for (let row = end - 1; row > start && row > grid.length - REACH; row--) {
    const { lead, texts, filled, fits, clashes } = look(row);
    const isShort = grid.widthOf(row) < width;
    // A footnote's number or letter, and its sentence where a value belongs.
    const isFootnote =
      filled === 2 && /^\W*\w{0,2}\W*$/.test(lead) && wordsIn(texts[1] ?? '') > 3 && (clashes || isShort);
    const isApart = followsGap(grid, row);
    // "Source: ACME, 2024" is a note, but "Source: web,5" right under the other rows is one of them.
    if (
      NOTE.test(lead) &&
      (!fits || isApart || grid.widthOf(row) !== width || isSentence(grid, row, surveyed))
    )
      end = row;
    else if (isFootnote) end = isShort || isApart ? row : end;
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

/** Whether a line that was taken for a note is as much like a row with a name and too few values. */
export function mayBeRow(grid: Grid, row: number, { look }: Survey): boolean {
  const { lead, filled, fits, clashes } = look(row);
  if (/^# of /.test(lead) || (lead[0] === '#' && fits && !isSpaced(grid, row))) return true;
  if (NOTE.test(lead) || /^(\* ?\p{L}|[-_=+#]{2}|#$|\(\d+ rows?\b)|:$/u.test(lead) || (clashes && filled < 2))
    return false;
  // Right under the rows, "Alien: Covenant" and "Acme Inc." are names.
  return !(followsGap(grid, row) && /: |\.$|\d{4}/.test(lead));
}
