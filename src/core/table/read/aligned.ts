import { lazy } from '../../base/cache.js';
import { kindOf, NUMBER } from './cells.js';
import { commonest, range, textsOf, type Grid } from './grid.js';

/** Where spaces part the cells, an empty cell leaves no trace, and the `#` before a header passes for one. */
export function realign(grid: Grid, text: string): Grid {
  const { length, widthOf, cell } = grid;
  const isComment = (row: number): boolean => cell(row, 0) === '#';
  const sample = range(length, Math.max(0, length - 50)).filter((row) => !isComment(row));
  const hasValues = (row: number): boolean =>
    textsOf(grid, row).filter((own) => kindOf(own) === NUMBER).length * 2 >= widthOf(row);
  const width = Math.max(commonest(sample.map(widthOf)), ...sample.filter(hasValues).map(widthOf));
  const lines = lazy(() => text.split(/\r\n?|\n/));
  const spansOf = (row: number): number[][] => {
    let end = 0;
    return textsOf(grid, row).map((own) => {
      const start = lines()[grid.lineOf(row) - 1].indexOf(own, end);
      return [start, (end = start + own.length)];
    });
  };
  const mended = new Map<number, string[]>();
  let above = -1;
  let below = -1;
  for (let row = 0; row < length; row++) {
    const own = widthOf(row);
    if (own === width) above = row;
    else if (isComment(row)) {
      const texts = textsOf(grid, row);
      const isHeader = own === width + 1 && !isComment(row + 1) && widthOf(row + 1) <= width;
      mended.set(row, isHeader ? [`# ${texts[1]}`, ...texts.slice(2)] : [texts.join(' ')]);
    } else if (own < width && / {3}/.test(lines()[grid.lineOf(row) - 1])) {
      while (below < row || (below < length && widthOf(below) !== width)) below++;
      // Each cell goes to the column that it overlaps in the nearest full row.
      for (const model of [below, above].filter((full) => full >= 0 && full < length).map(spansOf)) {
        const texts = Array<string>(width).fill('');
        const placed = spansOf(row).every(([start, end], at) => {
          const [column, other] = range(width).filter((at) => model[at][0] < end && model[at][1] > start);
          return column >= 0 && !other && !texts[column] && (texts[column] = `${cell(row, at)}`);
        });
        if (placed && own > 1) mended.set(row, texts);
      }
    }
  }
  return mended.size
    ? {
        ...grid,
        widthOf: (row) => mended.get(row)?.length ?? widthOf(row),
        cell: (row, column, mark) => (mended.has(row) ? mended.get(row)![column] : cell(row, column, mark)),
      }
    : grid;
}
