import { enforceLimit } from '../../base/limits.js';
import { quote } from '../../base/problem.js';
import { readTime } from '../read/cells.js';
import {
  asBooleans,
  asCondition,
  asNumbers,
  asText,
  asTimes,
  numberIn,
  readTimes,
  refuse,
  timeIn,
  unify,
} from './convert.js';
import { calculateWithDates } from './dates.js';
import { perDistinct } from './groups.js';
import { calculate, compareNumbers, connect, findMissing, outcomesOf } from './loops.js';
import type { Operation, Site } from './site.js';
import { booleans, constant, maskOf, NULL, numbers, plainWords, type Vector } from './vector.js';

export const TRUE = constant(true);

/** Formulas that feed on their own text could otherwise double it until memory ends. */
export const limitText = (length: number): void => enforceLimit(length, 100_000, 'characters in a text');

/** Text read as the number or the date that it is compared with. */
function readLike(text: Vector, other: Vector, operator: string, { timeZone }: Site): Vector {
  const { literal, words } = text;
  // Numbers compared with a written date are milliseconds.
  const isTime = other.type === 'time' || (literal && readTime(words![0]));
  // Text that cannot be read is unlike any number, but neither above nor below one.
  const unread = (word: string): number =>
    literal
      ? refuse(
          `${quote(word)} is compared with a ${isTime ? "date, but is none. Write one as '2024-01-31'" : 'number, but is none. Write a number, or compare with text(…)'}.`,
        )
      : /^!?=$/.test(operator)
        ? Infinity
        : NaN;
  if (isTime) return readTimes(text, timeZone, timeIn, unread);
  return perDistinct<string>([text], 'number', (word) =>
    isNaN(numberIn(word)) ? unread(word) : numberIn(word),
  );
}

function compare(operator: string, a: Vector, b: Vector, site: Site): Vector {
  const { timeZone } = site;
  if (site.inFilter && (a.unset || b.unset)) return TRUE;
  const isNothing = (side: Vector): unknown => side.literal && !side.words?.[0];
  if ((isNothing(a) || isNothing(b)) && (operator === '=' || !(a.words && b.words)))
    site.warn('a missing value is never equal or unequal to anything. Write "is null" or "is not null".');
  if (a.type === 'null' || b.type === 'null' || (!(a.words && b.words) && (isNothing(a) || isNothing(b))))
    return booleans(NULL.values);
  if ((a.words || a.written) && (b.words || b.written) && (a.words || b.words) && /^!?=$/.test(operator))
    [a, b] = [asText(a, timeZone), asText(b, timeZone)];
  if (a.words && b.words) {
    const [below, equal, above] = outcomesOf(operator);
    return perDistinct<string>([a, b].map(plainWords), 'boolean', (x, y) =>
      x < y ? below : x > y ? above : equal,
    );
  }
  if (a.words) a = readLike(a, b, operator, site);
  if (b.words) b = readLike(b, a, operator, site);
  if (a.type === 'time' || b.type === 'time') {
    // A control that holds 2024 means that year.
    const dated = [a, b].map((side) =>
      asTimes(/^\d{4}$/.test(side.written ?? '') ? asText(side, timeZone) : side, timeZone),
    );
    [a, b] = unify(dated, timeZone);
  }
  return compareNumbers(operator, a, b);
}

export function operate(operator: string, a: Vector, b: Vector, site: Site): Vector {
  if (/^(and|or)$/.test(operator)) return connect(operator, asCondition(a), asCondition(b));
  if (/[<=>]/.test(operator)) return compare(operator, a, b, site);
  if (a.type === 'null' || b.type === 'null') return { ...NULL, unset: a.unset || b.unset };
  if (operator === '||') {
    const texts = [a, b].map((side) => asText(side, site.timeZone));
    return perDistinct<string>(texts, 'text', (x, y) => (limitText(x.length + y.length), x + y));
  }
  const dated = /[-+]/.test(operator) && calculateWithDates(operator, a, b, site);
  return dated || numbers(calculate(operator, asNumbers(a), asNumbers(b)));
}

const not = (vector: Vector): Vector => booleans(calculate('-', TRUE.values, asBooleans(vector)));

const isIn: Operation = ([subject, ...items], site) => {
  // A long list is looked up, rather than compared item by item.
  if (items.length > 4 && items.every(({ type, values }) => type === subject.type && !maskOf(values))) {
    const [own, ...wanted] = unify([subject, ...items].map(plainWords), site.timeZone);
    const set = new Set(wanted.map(({ values }) => values[0]));
    const otherwise = set.has(NaN) ? NaN : 0;
    return booleans(own.values.map((value) => (isNaN(value) ? NaN : +set.has(value) || otherwise)));
  }
  return items.reduce(
    (found, item) => operate('or', found, compare('=', subject, item, site), site),
    constant(false),
  );
};

/** The operators that are not written between two values. */
export const OPERATORS: Record<string, Operation> = {
  '-': ([value]) => numbers(calculate('-', Float64Array.of(0), asNumbers(value))),
  not: ([value]) => not(value),
  'is null': ([{ values }]) => booleans(findMissing(values)),
  in: isIn,
  'not in': ([subject, ...items], site) => {
    const given = items.filter(({ unset }) => !(unset && site.inFilter));
    return site.inFilter && subject.unset ? TRUE : not(isIn([subject, ...given], site));
  },
  between: ([value, low, high], site) =>
    operate('and', compare('>=', value, low, site), compare('<=', value, high, site), site),
  'not between': ([value, low, high], site) =>
    operate('or', compare('<', value, low, site), compare('>', value, high, site), site),
};
