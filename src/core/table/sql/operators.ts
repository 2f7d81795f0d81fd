import { asText, asTimes, numberIn, timeIn, wallOf, zonedValues } from '../formula/convert.js';
import { cellAt, constant, NULL } from '../formula/vector.js';
import {
  allOf,
  compareWith,
  condition,
  conditionOf,
  constantOf,
  numberOf,
  numeric,
  presenceOf,
  textOf,
  textual,
  unsupported,
  valueOf,
  type Dialect,
  type Expression,
} from './expression.js';
import { calculateWithTimes, wall } from './times.js';

export interface Place extends Dialect {
  /** Comparisons with an empty form control are true. */
  inFilter?: boolean;
}

export const TRUE = condition('1', '0');
const UNKNOWN = condition('0', '0');

const OPPOSITES: Record<string, string> = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' };
const mirrored = (operator: string): string => operator.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'));

export const isUnset = ({ vector }: Expression): unknown => vector?.unset;

export const not = (given: Expression): Expression => {
  const { sql, untrue } = conditionOf(given);
  return condition(untrue!, sql);
};

export const finite = (sql: string, isInteger?: boolean): Expression =>
  numeric(`if(isFinite(${sql}), ${sql}, nan)`, false, isInteger);

/** A constant as the number that the SQL of `other` would give for it. */
function readLike({ vector }: Expression, other: Expression, isEquality: boolean, zone?: string): number {
  const { words, written, literal } = vector!;
  const unread = isEquality ? Infinity : NaN;
  if (other.type !== 'time' && vector!.type !== 'time' && !(literal && isNaN(numberIn(words![0])))) {
    const number = words ? numberIn(words[0]) : vector!.values[0];
    if (other.isLong && Math.abs(number) > 2 ** 53) unsupported('a number of more than 15 digits');
    return words && isNaN(number) ? unread : number;
  }
  if (words && !timeIn(words[0])) return unread;
  // A control that holds 2024 means that year.
  const time = asTimes(/^\d{4}$/.test(written ?? '') ? asText(vector!, zone) : vector!, zone);
  const isWall = other.type === 'time' && (!other.zoned || other.isWall);
  return (isWall ? wallOf : zonedValues)(time, zone)[0];
}

export function compare(operator: string, a: Expression, b: Expression, place: Place): Expression {
  if (place.inFilter && (isUnset(a) || isUnset(b))) return TRUE;
  if (operator === '!=') return not(compare('=', a, b, place));
  if (a.vector && !b.vector) return compare(mirrored(operator), b, a, place);
  const isEquality = operator === '=';
  const isBlank = b.type === 'text' && b.vector && !cellAt(b.vector, 0);
  if (a.type === 'null' || b.type === 'null' || (isBlank && a.type !== 'text')) return UNKNOWN;
  if (a.type === 'text' || (b.type === 'text' && (a.untrue || !b.vector))) {
    if (![a, b].every((side) => side.type === 'text' || side.untrue || (isEquality && side.vector?.written)))
      unsupported('comparing text with a number or a date');
    const [left, right] = [a, b].map(textOf);
    const known = [`${left} != ''`, !b.vector && `${right} != ''`];
    const test = (sign: string): string => allOf([`${left} ${sign} ${right}`, ...known]);
    return condition(test(operator), test(OPPOSITES[operator] ?? '!='));
  }
  let test = (sign: string): string => `${valueOf(a)} ${sign} ${valueOf(b)}`;
  if (b.vector) {
    const number = readLike(b, a, isEquality, place.timeZone);
    test = (sign) => compareWith(a, sign, number);
  } else if (a.type === 'time' && b.type === 'time' && (!a.zoned !== !b.zoned || a.isWall || b.isWall))
    test = (sign) => `${wall(a, place)} ${sign} ${wall(b, place)}`;
  return condition(
    test(operator),
    isEquality ? `(${test('<')}) OR (${test('>')})` : test(OPPOSITES[operator]),
  );
}

export function connect(operator: string, given: Expression[]): Expression {
  const sides = given.map(conditionOf);
  const [own, dual] = operator === 'and' ? [' AND ', ' OR '] : [' OR ', ' AND '];
  return condition(sides.map(({ sql }) => sql).join(own), sides.map(({ untrue }) => untrue).join(dual));
}

export function isIn([subject, ...items]: Expression[], place: Place): Expression {
  const isPlain = ({ type, vector }: Expression): unknown =>
    type === subject.type && /text|number/.test(type) && vector && cellAt(vector, 0) && !subject.isLong;
  if (!items.length) return not(TRUE);
  if (!items.every(isPlain))
    return connect(
      'or',
      items.map((item) => compare('=', subject, item, place)),
    );
  const found = `${subject.sql} IN (${items.map(({ sql }) => sql)})`;
  return condition(found, allOf([`NOT (${found})`, presenceOf(subject)]));
}

export function operate(operator: string, a: Expression, b: Expression, place: Place): Expression {
  if (/[<=>]/.test(operator)) return compare(operator, a, b, place);
  if (a.type === 'null' || b.type === 'null')
    return constantOf({ ...NULL, unset: !!(isUnset(a) || isUnset(b)) });
  if (operator === '||') {
    const known = allOf([a, b].map((side) => !side.vector && presenceOf(side)));
    return textual(`if(${known}, concat(${textOf(a)}, ${textOf(b)}), '')`);
  }
  // Typed text stands for the date or the number that it reads as.
  [a, b] = [a, b].map((side) => {
    const [word] = (side.vector?.literal && side.vector.words) || [];
    if (word === undefined) return side;
    if (!isNaN(numberIn(word))) return constantOf(constant(numberIn(word)));
    return timeIn(word) ? constantOf(asTimes(side.vector!, place.timeZone)) : side;
  });
  if (a.type === 'time' || b.type === 'time') return calculateWithTimes(operator, a, b, place);
  const [left, right] = [a, b].map(numberOf);
  const isInteger = a.isInteger && b.isInteger;
  const divisor = b.vector?.values[0] ? right : `if(${right} = 0., nan, ${right})`;
  if (operator === '/') return numeric(`(${left} / ${divisor})`, a.isFull && divisor === right);
  if (operator === '^') return finite(`pow(${left}, ${right}) + 0. * (${left} + ${right})`);
  if (operator !== '%') return numeric(`(${left} ${operator} ${right})`, a.isFull && b.isFull, isInteger);
  // An old server takes the remainder only of integers.
  if (place.isCurrent) return numeric(`(${left} % ${divisor})`, false, isInteger);
  if (!isInteger) unsupported('% of fractions');
  return numeric(`(${left} - trunc(${left} / ${divisor}) * ${right})`, false, true);
}
