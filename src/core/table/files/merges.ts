// A merged cell holds its value only at its top left. These rules say what the rest of it stands for.
import type { Cell, Merge, Row } from './sheet-cells.js';

const isFilled = (cell: Cell): boolean => cell !== undefined;

/** A word, a date, a year, or a small number such as that of a month. */
const mayBeName = (cell: Cell): boolean =>
  typeof cell !== 'number' || (!(cell % 1) && cell >= 0 && cell < 2200);

/** Whether a row holds headings over groups of the columns that the next row names. */
function isGrouping({ line, cells }: Row, next: Row | undefined, merges: Merge[]): boolean {
  const own = merges.filter(({ top, left, right }) => top === line && right > left && isFilled(cells[left]));
  if (next?.line !== line + 1 || !next.cells.every(mayBeName)) return false;
  const groups = own.filter(
    ({ left, right }) => next.cells.slice(left, right + 1).filter(isFilled).length > 1,
  );
  // Alone, and from the table's edge, it is a title.
  const isTitle = cells.filter(isFilled).length < 2 && groups[0]?.left <= next.cells.findIndex(isFilled);
  const isGrouped = (column: number): boolean =>
    groups.some(({ left, right }) => column >= left && column <= right);
  // Under a heading of one column, a number is data. So is a number under a group, if a name stands beside it.
  const lone = next.cells.filter((_, column) => !isGrouped(column) && isFilled(cells[column]));
  return (
    groups.length > 0 && !isTitle && !(lone.length && next.cells.some((cell) => typeof cell === 'number'))
  );
}

/** As in an HTML table, the lowest heading names a column, and those above join in only where that is not enough. */
function joinHeadings(headings: Row[], merges: Merge[], width: number): Cell[] {
  const stacks = Array.from({ length: width }, (_, column) =>
    headings.flatMap(({ line, cells }) => {
      const merge = merges.find(({ top, left, right }) => top === line && column >= left && column <= right);
      return cells[merge?.left ?? column]?.toString() ?? [];
    }),
  );
  const counts = new Map<Cell, number>();
  for (const stack of stacks) counts.set(stack.at(-1), (counts.get(stack.at(-1)) ?? 0) + 1);
  return stacks.map((stack) => (counts.get(stack.at(-1))! > 1 ? stack.join(' ') || undefined : stack.at(-1)));
}

/** Makes one row of each header of several, and repeats a label in each row that it was merged over. */
export function applyMerges(rows: Row[], merges: Merge[], width: number, headerRow?: number): Row[] {
  if (!merges.length) return rows;
  const places = new Map(rows.map(({ line }, at) => [line, at]));
  const joined = new Set<Row>();
  // A header is near the top, under nothing but titles, or else follows an empty row.
  const wide = merges
    .filter(({ left, right }) => right > left)
    .sort((a, b) => a.top - b.top)
    .slice(0, 500);
  for (const line of new Set(wide.map(({ top }) => top))) {
    const first = places.get(line) ?? -1;
    const above = rows[first - 1];
    if (first < 0 || (above?.line === line - 1 && above.cells.filter(isFilled).length > 1)) continue;
    let last = first;
    while (last < first + 4 && rows[last].line !== headerRow && isGrouping(rows[last], rows[last + 1], wide))
      last++;
    if (last === first || joined.has(rows[first]) || headerRow === 0) continue;
    const headings = rows.slice(first, last + 1);
    rows[last].cells = joinHeadings(headings, wide, width);
    for (const row of headings.slice(0, -1)) joined.add(row);
  }
  const edge = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(isFilled)), width);
  for (const { top, left, bottom } of merges) {
    const first = places.get(top) ?? -1;
    const label = rows[first]?.cells[left];
    // An amount that was repeated would be counted several times.
    if (!isFilled(label) || (typeof label === 'number' && left > edge)) continue;
    for (let at = first + 1; rows[at]?.line <= bottom && !isFilled(rows[at].cells[left]); at++)
      rows[at].cells[left] = label;
  }
  return rows.filter((row) => !joined.has(row));
}
