import { quote } from '../../base/problem.js';
import type { Dataset } from '../../table/dataset.js';
import { datasetOfColumns, isList } from '../../table/read/from-values.js';
import { textsOf } from '../../table/read/grid.js';
import { parseJson } from '../../table/read/json.js';
import type { ParseOptions } from '../../table/read/options.js';
import { scan } from '../../table/read/scan.js';
import { textColumn } from '../../table/read/texts.js';
import { finish } from '../../table/read/work.js';

/** Text in brackets is JSON, as a framework may write an array. */
const listOf = (given: unknown, split: (text: string) => unknown[]): ArrayLike<unknown> => {
  if (isList(given)) return given;
  const text = String(given).trim();
  return /^\[["\d\s\]n-]/.test(text) && text.endsWith(']') ? (parseJson(text) as unknown[]) : split(text);
};

/** `values` take spaces or commas; `categories` take commas, or spaces when there is no comma. */
export function datasetOfLists(values: unknown, categories: unknown, options: ParseOptions): Dataset {
  const y = listOf(values, (text) => text.replace(/,$/, '').split(/\s*,\s*|\s+/));
  const columns: [string, ArrayLike<unknown>][] = [['y', y]];
  const names =
    categories !== undefined &&
    listOf(categories, (text) =>
      textsOf(
        finish(
          scan(text.replace(/\s+/g, ' ').replace(/,$/, ''), text.includes(',') || y.length < 2 ? ',' : ' '),
        ),
        0,
      ),
    );
  if (names) columns.unshift(['x', names]);
  const dataset = datasetOfColumns(columns, options);
  if (typeof values === 'string' && /\d,\d/.test(values) && /\d +\d/.test(values)) {
    dataset.warnings.push(
      `In values=${quote(values)}, each comma starts a new value. Write 1200.5, not 1,200.5.`,
    );
  }
  // Categories are names even when they look like numbers or dates.
  const x = names && !(names[0] instanceof Date) && finish(textColumn('x', dataset.length, (i) => names[i]));
  return { ...dataset, literal: true, column: (field) => (field === 'x' && x) || dataset.column(field) };
}
