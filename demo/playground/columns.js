// What each column of a table is good for.
import { columnLetters } from '../../src/core/table/fields.ts';

const MOST_SERIES = 6;
const MOST_GROUPS = 15;

function profile({ name, type, values }, index) {
  const present = Array.from(values).filter((value) => (type === 'text' ? value : !Number.isNaN(value)));
  const distinct = new Set(present).size;
  const isWhole = type === 'number' && present.every(Number.isInteger);
  const isYear =
    isWhole &&
    present.every((value) => value >= 1000 && value <= 2200) &&
    (/year|jahr|année|año|^yr$/i.test(name) || (!index && present.every((value) => value >= 1900)));
  return {
    name,
    type,
    distinct,
    // A list in `y` is split at commas, so such a name goes by its letter.
    listName: name.includes(',') ? columnLetters(index) : name,
    repeats: distinct < present.length,
    isTime: type === 'time' || isYear,
    isId: isWhole && /(^|[\s_])(id|zip|code|index|no\.?|#)$/i.test(name),
    isRising: type === 'number' && present.every((value, at) => !at || value > present[at - 1]),
    /** The largest magnitude, or the longest text. */
    size: present.reduce(
      (most, value) => Math.max(most, type === 'text' ? value.length : Math.abs(value)),
      0,
    ),
  };
}

export function surveyColumns(table) {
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
    /** A text column with few enough values to make a series of each. */
    group: (except) =>
      texts.find(
        (text) => text !== except && text.repeats && text.distinct > 1 && text.distinct <= MOST_GROUPS,
      ),
  };
}

/** The first measure, and those of a like size, which can share its axis. */
export const alike = (measures) =>
  measures
    .filter(({ size }) => size < measures[0].size * 20 && size * 20 > measures[0].size)
    .slice(0, MOST_SERIES);

export const listOf = (columns) =>
  columns.length > 1 ? columns.map((column) => column.listName).join(', ') : columns[0]?.name;
