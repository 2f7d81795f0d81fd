import { cached } from '../../base/cache.js';
import { BLANK, kindOf, NUMBER, ownDates, TIME, WORD } from './cells.js';
import { cellsOf, commonest, range, textsOf, type Grid } from './grid.js';
import type { ParseOptions } from './options.js';
import { POINT } from './read-number.js';

/** How one row compares with the rest of its grid. */
export interface Look {
  texts: string[];
  /** Its first text. */
  lead: string;
  filled: number;
  /** How many cells it has, up to the last that is not empty. */
  extent: number;
  /** Its cells that hold what their column of numbers or dates does, and those that do not. */
  fits: number;
  clashes: number;
  /** It has names, years or coordinates where the others have values. */
  isHeading: boolean;
  /** Its only claim to be a header is a single year, or numbers more orderly than those below. */
  isDoubtful: boolean;
  /** Its numbers run in order and are unlike those below, though not enough to take them for names. */
  standsOut: boolean;
}

export interface Survey {
  /** The usual number of cells in a row, with and without empty ones at its end. */
  width: number;
  extent: number;
  /** What each column holds: NUMBER, TIME or WORD. */
  types: number[];
  /** Some column holds numbers or dates. */
  hasValues: boolean;
  /** A row from the midst of the data. */
  typical: number;
  look(row: number): Look;
}

const extentOf = (texts: string[]): number => texts.findLastIndex(Boolean) + 1;

const stepsOf = (numbers: number[]): number[] => numbers.slice(1).map((number, i) => number - numbers[i]);

const isEven = (numbers: number[]): boolean => new Set(stepsOf(numbers)).size < 2;

/** Rising numbers, such as weeks or sizes, that are evenly spaced or whole where no other row's are. */
function areNames(numbers: number[], others: number[][], isLabelled: boolean): boolean {
  const isWhole = (row: number[]): boolean => row.every((number) => !(number % 1));
  const evenAlone = isEven(numbers) && !others.some(isEven);
  const wholeAlone = isWhole(numbers) && others.length > 1 && !others.some(isWhole);
  // With no word before them, only the 0, 1, 2 that pandas writes for names.
  return isLabelled ? evenAlone || wholeAlone : evenAlone && wholeAlone && !numbers[0] && numbers[1] === 1;
}

function isOrdered(numbers: number[]): boolean {
  const steps = stepsOf(numbers);
  return steps.every((step) => step * steps[0] > 0);
}

/** Numbers in order where no other row's are, or each far beyond the rest of its column. */
function standOut(numbers: number[], others: number[][]): boolean {
  const isFar = (number: number, at: number): boolean => {
    const column = others.map((row) => row[at]);
    const [low, high] = [Math.min(...column), Math.max(...column)];
    return Math.max(low - number, number - high) > high - low;
  };
  const isAlone =
    numbers.length > 2 && others.length > 2 && others.filter(isOrdered).length * 4 < others.length;
  return numbers.length > 1 && others.length > 1 && (isAlone || numbers.every(isFar));
}

/** Learns from a sample what a grid's rows are like, so that titles, the header and notes stand out. */
export function survey(grid: Grid, options: ParseOptions): Survey {
  const readOwn = ownDates(options);
  const kindsOf = (row: number): number[] => cellsOf(grid, row, POINT).map((cell) => kindOf(cell, readOwn));
  const size = Math.min(grid.length, 40);
  const spread = range(size).map((i) => Math.floor((i * grid.length) / size));
  const extents = new Map(spread.map((row) => [row, extentOf(textsOf(grid, row))]));
  const wide = spread.filter((row) => extents.get(row)! > 1 && !/^\s*# /.test(`${grid.cell(row, 0)}`));
  const sample = wide.length ? wide : spread;
  const width = commonest(sample.map(grid.widthOf));
  const extent = commonest(sample.map((row) => extents.get(row)!));

  const tallies: number[][] = [];
  for (const row of sample) {
    kindsOf(row).forEach((kind, column) => {
      // The first row is likely to be the header, and counts for less.
      (tallies[column] ??= [0, 0, 0, 0])[kind] += row === sample[0] ? 0.4 : 1;
    });
  }
  const types = tallies.map(([, numbers, times, words]) =>
    numbers + times > words / 2 ? (times > numbers ? TIME : NUMBER) : WORD,
  );

  const looks = new Map<number, Look>();
  const lookAt = (row: number): Look => {
    const texts = textsOf(grid, row);
    const fitting: number[] = [];
    let clashes = 0;
    kindsOf(row).forEach((kind, column) => {
      if (kind === BLANK || (types[column] ?? WORD) === WORD) return;
      if (kind === types[column]) fitting.push(column);
      else clashes++;
    });
    const filled = texts.filter(Boolean).length;
    const numbersOf = (cells: string[]): number[] =>
      fitting.map((column) => +cells[column]?.replace(',', '.'));
    const numbers = numbersOf(texts);
    const steps = stepsOf(numbers);
    const isRun = isOrdered(numbers);
    const below = sample.filter((other) => other > row);
    const others = (): number[][] => below.map((other) => numbersOf(textsOf(grid, other)));
    const areYears =
      isRun &&
      below.length > 0 &&
      fitting.every((column) => /^(1[89]|20)\d\d$/.test(texts[column])) &&
      (steps.length
        ? steps.every((step) => Math.abs(step) < 26) &&
          below.some((other) =>
            fitting.some((column) => !/^\s*(1[89]|20)\d\d\s*$/.test(`${grid.cell(other, column)}`)),
          )
        : fitting[0] > 0 &&
          numbers[0] % 100 > 0 &&
          typeof grid.cell(row, fitting[0]) === 'string' &&
          below.every((other) => !/^\s*[1-3]\d{3}\s*$/.test(`${grid.cell(other, fitting[0])}`)));
    const hasCorner =
      !texts[0] &&
      isRun &&
      (steps.length > 0 || texts[1] === '0') &&
      filled === extentOf(texts) - 1 &&
      below.length > 0 &&
      below.every((other) => grid.cell(other, 0) != null && grid.cell(other, 0) !== '');
    const isNumbered =
      !!options.delimiter &&
      !(areYears || hasCorner || clashes) &&
      isRun &&
      steps[1] > 0 &&
      below.length > 0 &&
      range(Math.min(row, 200)).every((above) => extentOf(textsOf(grid, above)) < filled) &&
      areNames(numbers, others(), fitting[0] > 0);
    return {
      texts,
      lead: texts.find(Boolean) ?? '',
      filled,
      extent: extentOf(texts),
      fits: fitting.length,
      clashes,
      isHeading: fitting.length ? areYears || hasCorner || isNumbered : clashes > 0,
      get standsOut() {
        return isRun && standOut(numbers, others());
      },
      isDoubtful: isNumbered || (areYears && !steps.length && !clashes),
    };
  };
  return {
    width,
    extent,
    types,
    hasValues: types.some((type) => type !== WORD),
    typical: sample[sample.length >> 1],
    look: (row) => cached(looks, row, () => lookAt(row)),
  };
}
