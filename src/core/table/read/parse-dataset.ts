import type { Converter, Dataset } from '../dataset.js';
import { signOf } from './binary.js';
import { kindOf, WORD } from './cells.js';
import { textOfSource } from './decode.js';
import { detectDelimiter } from './delimiter.js';
import { datasetOfValues } from './from-values.js';
import { datasetOfGrid } from './grid-dataset.js';
import type { Grid } from './grid.js';
import { follow, looksLikeJson, parseJson } from './json.js';
import { findFrame } from './layout.js';
import type { ParseOptions } from './options.js';
import { rareRules } from './rare-rules.js';
import { scan } from './scan.js';
import { finish, type Work } from './work.js';

const NAMED_DELIMITERS = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', ' '],
  ['comma', ','],
  ['semicolon', ';'],
  ['pipe', '|'],
]);

/** With a `scan` of its own, the text need only be the start of the file. */
type Options = ParseOptions & { scan?: typeof scan };

/** R's write.table leaves out the name of the first column, and the separator after it. */
function lacksCorner({ length, widthOf, cell }: Grid): boolean {
  const width = widthOf(0);
  const areWords = (column: number): boolean => kindOf(cell(0, column)) === WORD;
  let row = 1;
  while (row < length && widthOf(row) === width + 1 && cell(row, width)) row++;
  return width > 1 && length > 2 && row === length && areWords(0) && areWords(width - 1);
}

const withCorner = (grid: Grid): Grid => ({
  ...grid,
  widthOf: (row) => grid.widthOf(row) + +!row,
  cell: (row, column, mark) => (row || column ? grid.cell(row, column - +!row, mark) : undefined),
});

function* readDelimited(
  text: string,
  options: Options,
  warnings: string[],
  knownNames?: readonly string[],
): Work<Dataset> {
  const declared = /^"?sep=(.)"?[,;\t ]*[\r\n]/i.exec(text)?.[1];
  const firstLine = Math.max(options.headerRow ?? 0, declared ? 2 : 1);
  const given = options.delimiter || declared;
  const delimiter = given
    ? (NAMED_DELIMITERS.get(given.toLowerCase()) ?? given)
    : detectDelimiter(text, firstLine, warnings);
  const reading = { ...options, delimiter };
  let grid = yield* (options.scan ?? scan)(text, delimiter, firstLine, warnings);
  const hasGaps = grid.lineOf(grid.length - 1) - grid.lineOf(0) >= grid.length;
  if (!knownNames && (hasGaps || options.table))
    grid = rareRules()?.pickTable(grid, options, warnings) ?? grid;
  // R quotes its names. Between commas, the extra cell is as likely to be the rest of 1,200.
  if (text[0] === '"' && delimiter !== ',' && options.headerRow !== 0 && lacksCorner(grid))
    grid = withCorner(grid);
  if (/^ +$/.test(delimiter)) grid = rareRules()?.realign(grid, text) ?? grid;
  // Rows that continue other data have a header only if they repeat a name of it.
  if (knownNames && !knownNames.includes(`${grid.cell(0, 0)}`.trim())) reading.headerRow ??= 0;
  const frame = findFrame(grid, reading, warnings);
  yield;
  return datasetOfGrid(grid, frame, reading, warnings, knownNames);
}

/** Reads data that is already objects and arrays, by way of `path` and the owner's converter. */
export function readValues(
  data: unknown,
  options: ParseOptions,
  convert?: Converter,
  knownNames?: readonly string[],
  isParsed?: boolean,
): Dataset {
  if (signOf(data)) return rareRules()!.readByReader(data, options);
  const value = options.path ? follow(data, options.path) : data;
  return convert?.(value) ?? datasetOfValues(value, knownNames, options, isParsed);
}

/**
 * Reads a file or inline text. JSON rows are kept, so that dotted paths can reach into them. `knownNames`
 * name the columns of rows that continue other data.
 */
export function* parsing(
  input: string | Uint8Array,
  options: Options = {},
  convert?: Converter,
  knownNames?: readonly string[],
): Work<Dataset> {
  if (signOf(input)) return readValues(input, options);
  const warnings: string[] = [];
  const text = textOfSource(input, options, warnings);
  yield;
  if (/^\[object \w+\]/.test(text)) {
    throw new Error(
      'The data is the text "[object Object]", as React 18 writes objects to attributes. Pass JSON.stringify(rows), or set the data property through a ref.',
    );
  }
  if (options.delimiter || !looksLikeJson(text))
    return yield* readDelimited(text, options, warnings, knownNames);
  const dataset = readValues(parseJson(text, warnings[0]), options, convert, knownNames, true);
  dataset.warnings.push(...warnings);
  return dataset;
}

export const parseDataset = (...given: Parameters<typeof parsing>): Dataset => finish(parsing(...given));
