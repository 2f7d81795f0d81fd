// What each column of a table is good for.
import { columnLetters } from '../core/table/fields.js';
import type { Column, Table } from '../core/table/table.js';

const MOST_SERIES = 6;
const MOST_GROUPS = 15;

export interface Profile {
  name: string;
  type: Column['type'];
  /** How many different values it has. */
  distinct: number;
  /** Its name in a list, which is split at commas: so a name with one goes by its letter. */
  listName: string;
  repeats: boolean;
  isTime: boolean;
  isId: boolean;
  isRising: boolean;
  /** Each number is far from the one before, as in a sample and not in a signal. */
  isJumbled: boolean;
  /** The largest magnitude, or the longest text. */
  size: number;
}

export interface Columns {
  all: Profile[];
  rows: number;
  /** The rows are the features of GeoJSON or TopoJSON. */
  hasShapes?: boolean;
  numbers: Profile[];
  texts: Profile[];
  /** The numbers that are neither years nor ids, if there are any. */
  measures: Profile[];
  time?: Profile;
  /** The first column of numbers with such a name. */
  named(pattern: RegExp): Profile | undefined;
  /** A text column with few enough values to make a series of each. */
  group(except?: Profile): Profile | undefined;
}

function isJumbled(numbers: number[]): boolean {
  const mean = numbers.reduce((sum, value) => sum + value, 0) / numbers.length;
  const spread = numbers.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  const steps = numbers.reduce((sum, value, at) => sum + (at && (value - numbers[at - 1]) ** 2), 0);
  // For values in random order, the steps come to twice the spread.
  return steps > spread;
}

function profile({ name, type, values }: Column, index: number): Profile {
  const texts = type === 'text' ? values.filter(Boolean) : [];
  const numbers = type === 'text' ? [] : Array.from(values).filter((value) => !Number.isNaN(value));
  const present = type === 'text' ? texts : numbers;
  const sizes = type === 'text' ? texts.map((text) => text.length) : numbers.map(Math.abs);
  const distinct = new Set<unknown>(present).size;
  const isWhole = type === 'number' && numbers.every(Number.isInteger);
  const isYear =
    isWhole &&
    numbers.every((value) => value >= 1000 && value <= 2200) &&
    (/year|jahr|année|año|^yr$/i.test(name) || (!index && numbers.every((value) => value >= 1900)));
  return {
    name,
    type,
    distinct,
    listName: name.includes(',') ? columnLetters(index) : name,
    repeats: distinct < present.length,
    isTime: type === 'time' || isYear,
    isId: isWhole && /(^|[\s_])(id|zip|code|index|no\.?|#)$/i.test(name),
    isRising: type === 'number' && numbers.every((value, at) => !at || value > numbers[at - 1]),
    isJumbled: isJumbled(numbers),
    size: sizes.reduce((most, size) => Math.max(most, size), 0),
  };
}

export function surveyColumns(table: Table): Columns {
  const all = table.columns.map(profile);
  const filled = all.filter((column) => column.distinct);
  const numbers = filled.filter((column) => column.type === 'number');
  const measures = numbers.filter((column) => !column.isTime && !column.isId);
  const texts = filled.filter((column) => column.type === 'text');
  return {
    all,
    rows: table.length,
    numbers,
    texts,
    measures: measures.length ? measures : numbers,
    time: filled.find((column) => column.isTime && column.distinct > 1),
    named: (pattern) => numbers.find((column) => pattern.test(column.name)),
    group: (except) =>
      texts.find(
        (text) => text !== except && text.repeats && text.distinct > 1 && text.distinct <= MOST_GROUPS,
      ),
  };
}

/** The first measure, and those of a like size, which can share its axis. */
export const alike = (measures: Profile[]): Profile[] =>
  measures
    .filter(({ size }) => size < measures[0].size * 20 && size * 20 > measures[0].size)
    .slice(0, MOST_SERIES);

export const listOf = (columns: Pick<Profile, 'name' | 'listName'>[]): string | undefined =>
  columns.length > 1 ? columns.map((column) => column.listName).join(', ') : columns[0]?.name;
