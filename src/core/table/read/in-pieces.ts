// To make one string of a large file, or one array of all its cells, stops a page for as long as it takes.
import { MAX_POINTS } from '../../base/limits.js';
import type { Converter, Dataset } from '../dataset.js';
import { signOf } from './binary.js';
import { textOfSource } from './decode.js';
import { decoderFor } from './decoder.js';
import type { Grid } from './grid.js';
import { looksLikeJson } from './json.js';
import type { ParseOptions } from './options.js';
import { parsing } from './parse-dataset.js';
import { scan } from './scan.js';
import type { Work } from './work.js';

const LF = 10;
const PIECE = 2 ** 20;

/** Ends a reading in pieces that might differ from that of the whole. */
function giveUp(): never {
  throw new Error();
}

/** The text from a place to the first line's end that is `size` bytes further on, and where that is. */
function pieceAt(bytes: Uint8Array, from: number, size: number): [text: string, end: number] {
  const end = bytes.indexOf(LF, from + size) + 1 || bytes.length;
  const text = decoderFor('utf-8', true).decode(bytes.subarray(from, end));
  return textOfSource(text, {}, []) === text ? [text, end] : giveUp();
}

function* scanPieces(
  bytes: Uint8Array,
  least: number,
  delimiter: string,
  firstLine?: number,
  warnings?: string[],
): Work<Grid> {
  // Columns that spaces set apart are found from the whole text.
  if (delimiter[0] === ' ') giveUp();
  /** Each with the numbers of rows and of lines before it. */
  const pieces: [grid: Grid, rows: number, lines: number][] = [];
  let [length, lines] = [0, 0];
  for (let from = 0, size = least; from < bytes.length;) {
    const [text, end] = pieceAt(bytes, from, size);
    const goesOn = end < bytes.length;
    const doubts: string[] = [];
    // One more row tells how many lines there are.
    const work = scan(goesOn ? `${text}\0` : text, delimiter, from ? 1 : firstLine, doubts);
    let step;
    do yield from / bytes.length;
    while (!(step = work.next()).done);
    const grid = step.value;
    // A quote that is open may close further on.
    if (goesOn && (doubts.length || !grid.length)) size *= 2;
    else {
      warnings?.push(...doubts.map((doubt) => doubt.replace(/\d+/, (line) => `${+line + lines}`)));
      pieces.push([grid, length, lines]);
      length += grid.length - +goesOn;
      lines += grid.lineOf(grid.length - 1) - 1;
      [from, size] = [end, least];
    }
    if (length > MAX_POINTS) giveUp();
  }

  let [grid, first, before] = pieces[0];
  let next = 0;
  // Apart from `turnTo`, which would otherwise make a closure for each cell.
  const seek = (row: number): void => {
    const at = Math.max(
      0,
      pieces.findLastIndex(([, rows]) => rows <= row),
    );
    [grid, first, before] = pieces[at];
    next = pieces[at + 1]?.[1] ?? length;
  };
  /** Turns to a row's piece, and gives its place there. Rows are mostly read in order. */
  const turnTo = (row: number): number => {
    if (row < first || row >= next) seek(row);
    return row - first;
  };
  return {
    length,
    unit: 'Line',
    lineOf: (row) => ((row = turnTo(row)), grid.lineOf(row) + before),
    widthOf: (row) => ((row = turnTo(row)), grid.widthOf(row)),
    cell: (row, column, mark) => ((row = turnTo(row)), grid.cell(row, column, mark)),
  };
}

/** As `parsing`, but delimited UTF-8 is decoded and scanned about `size` bytes at a time. */
export function* parsingInPieces(
  bytes: Uint8Array,
  options: ParseOptions,
  convert?: Converter,
  size = PIECE,
): Work<Dataset> {
  try {
    const [head] = options.encoding || signOf(bytes) ? giveUp() : pieceAt(bytes, 0, PIECE);
    const scanRest: typeof scan = (_, ...how) => scanPieces(bytes, size, ...how);
    if (!looksLikeJson(head)) return yield* parsing(head, { ...options, scan: scanRest });
  } catch {
    // The whole file is read in the usual way, which also names any fault.
  }
  return yield* parsing(bytes, options, convert);
}
