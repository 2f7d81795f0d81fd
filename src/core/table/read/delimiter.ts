import { kindOf, NUMBER, TIME } from './cells.js';
import { cellsOf, commonest, range, textsOf } from './grid.js';
import { NOTE } from './notes.js';
import { scan } from './scan.js';
import { finish } from './work.js';

/** No line holds it, so each is one cell. */
const NONE = '\n';

/** The delimiter that leaves the fewest lines unlike the rest. Of equals, the rarer sign in data wins. */
export function detectDelimiter(text: string, firstLine: number, warnings: string[]): string {
  // Enough for a long preamble, and for two lines of the widest table.
  const head = text.slice(0, 400_000 + 200 * firstLine);
  const [sample] = new RegExp(
    `^(?:[^\\r\\n]*[\\r\\n]*){0,${Math.min(Math.ceil(firstLine), 1e6) + 200}}`,
  ).exec(head)!;
  let best = NONE;
  let bestScore = 0;
  let doubt: string | undefined;
  for (const delimiter of ['\t', ';', '|', ',', '  ', ' ']) {
    const isAligned = delimiter[0] === ' ';
    // Spaces would cut at the tabs too, and win by the words of a title.
    if (!sample.includes(delimiter) || (isAligned && best === '\t')) continue;
    const grid = finish(scan(sample, delimiter, firstLine));
    const all = range(grid.length);
    const unmarked = all.filter((row) => !NOTE.test(`${grid.cell(row, 0)} `.trimStart()));
    const rows = unmarked.length > 1 ? unmarked : all;
    // Indentation with tabs cuts nothing.
    const isCut = (row: number): boolean =>
      grid.widthOf(row) > 1 &&
      (delimiter !== '\t' ||
        textsOf(grid, row).slice(0, -1).some(Boolean) ||
        (grid.widthOf(row) === 2 && !row));
    const width = commonest(rows.filter(isCut).map(grid.widthOf));
    const even = rows.filter((row) => isCut(row) && grid.widthOf(row) === width);
    const uncut = rows.filter((row) => row > even[0] && row < even.at(-1)! && grid.widthOf(row) < 2);
    // Rows of other widths count for something, so that a ragged file is still cut.
    const uneven = isAligned ? 0 : rows.filter(isCut).length - even.length;
    const some = even.slice(0, 20);
    const parts = some.flatMap((row) => textsOf(grid, row).slice(0, 50));
    // Of two that cut as evenly, one that brings out numbers or dates is the likelier.
    const hasValues = parts.some((part) => [NUMBER, TIME].includes(kindOf(part)));
    const score = even.length - grid.length + uneven / 4 - uncut.length / 2 + (hasValues ? 0.125 : 0);
    if (!even.length || (score <= bestScore && best !== NONE)) continue;

    const wholeLines = some.map((row) => cellsOf(grid, row).join(delimiter));
    const isLone = grid.widthOf(rows[0]) < 2;
    const allAre = (kind: number): boolean => wholeLines.every((line) => kindOf(line) === kind);
    if (isAligned) {
      // Spaces part words too, so they count only where they set numbers apart.
      if (!parts.some((part) => kindOf(part) === NUMBER)) continue;
      if (parts.some((part) => best !== NONE && part.includes(best) && kindOf(part) !== NUMBER)) continue;
    }
    if (isLone && allAre(NUMBER)) doubt ??= even.length > rows.length / 2 - 1 ? wholeLines[0] : undefined;
    else if (!allAre(TIME) && !(isLone && even.length < 2 && rows.filter(isCut).length < 2)) {
      best = delimiter;
      bestScore = score;
    }
  }
  if (doubt && best === NONE) {
    warnings.push(`Each line, such as "${doubt}", was read as one number. If it is several, set delimiter.`);
  }
  return best;
}
