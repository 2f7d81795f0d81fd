import type { Dataset } from '../../core/table/dataset.js';
import { datasetOfValues } from '../../core/table/read/from-values.js';
import { datasetOfGrid } from '../../core/table/read/grid-dataset.js';
import { gridOfArrays, range } from '../../core/table/read/grid.js';
import { findFrame } from '../../core/table/read/layout.js';
import { limitColumns } from '../../core/table/read/limits.js';
import type { ParseOptions } from '../../core/table/read/options.js';

/** What a cell says, or the value that it carries for programs. */
function valueOf(any: Node): string {
  // Not `instanceof`, which fails for the nodes of another window, nor `Node`, which a server lacks.
  if (any.nodeType !== 1) return any.nodeType === 3 ? any.nodeValue! : '';
  const node = any as HTMLElement;
  const given = node.getAttribute('data-value') ?? node.getAttribute('datetime');
  if (given !== null) return given;
  const { localName } = node;
  if (/^(style|script)$/.test(localName) || node.hidden) return '';
  let text = '';
  for (let child = node.firstChild; child; child = child.nextSibling) text += valueOf(child);
  if (localName !== 'sup') return /^(br|p|div)$/.test(localName) ? ` ${text} ` : text;
  // A footnote's number must not join the digits before it.
  if (node.querySelector('a') || /^[[*†]/.test(text)) return '';
  return /\d$/.test(node.previousSibling?.textContent ?? '') && /^\d/.test(text) ? `^${text}` : text;
}

/** A cell that spans several counts in each. Captions, footers and headings across the table are no data. */
export function datasetOfTableElement(table: HTMLTableElement, options: ParseOptions): Dataset {
  const rows = [...table.rows].filter((row) => row.parentElement!.localName !== 'tfoot');
  const texts = rows.map((): string[] => []);
  let width = 0;
  rows.forEach((row, top) => {
    let left = 0;
    for (
      let cell = row.firstElementChild as HTMLTableCellElement;
      cell;
      cell = cell.nextElementSibling as HTMLTableCellElement
    ) {
      if (!cell.colSpan) continue;
      while (left in texts[top]) left++;
      const text = valueOf(cell).replace(/\s+/g, ' ').trim();
      const right = left + cell.colSpan;
      limitColumns((width = Math.max(width, right)));
      // A span ends with its section, where rowspan="0" also reaches.
      const bottom = top + (cell.rowSpan || Infinity);
      for (let at = top; at < bottom && rows[at]?.parentNode === row.parentNode; at++) {
        for (let column = left; column < right; column++) texts[at][column] = text;
      }
      left = right;
    }
  });

  const { headerRow } = options;
  let kept = range(rows.length, headerRow && headerRow - 1).filter(
    (at) => texts[at].some(Boolean) && !(width > 1 && rows[at].cells[0]?.colSpan === width),
  );
  if (!kept.length) return datasetOfValues([]);
  const isHeading = (at: number): boolean =>
    rows[at].parentElement!.localName === 'thead' ||
    [...rows[at].cells].every(
      (cell, column) => cell.localName === 'th' || (!column && !texts[at][0] && width > 1),
    );
  const body = kept.findIndex((at) => !isHeading(at));
  const headings = headerRow === undefined ? kept.slice(0, body < 0 ? 1 : body) : [];
  if (headings.length) {
    // The lowest heading names a column; those above it join in only where that is not enough.
    const stacks = range(width).map((column) =>
      [...new Set(headings.map((at) => texts[at][column]))].filter(Boolean),
    );
    const lowest = stacks.map((stack) => stack.at(-1));
    texts[headings[0]] = stacks.map((stack, column) =>
      lowest.indexOf(lowest[column]) < lowest.lastIndexOf(lowest[column])
        ? stack.join(' ')
        : (lowest[column] ?? ''),
    );
    kept = [headings[0], ...kept.slice(headings.length)];
  }
  const grid = { ...gridOfArrays(kept.map((at) => texts[at])), lineOf: (row: number) => kept[row] + 1 };
  // People write tables, so their numbers follow the page's language, as between tabs.
  const reading = { ...options, delimiter: '\t', headerRow: headings.length ? 1 : headerRow };
  const warnings: string[] = [];
  return datasetOfGrid(grid, findFrame(grid, reading, warnings), reading, warnings);
}
