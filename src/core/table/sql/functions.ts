import { asTimes, wallOf, zonedValues } from '../formula/convert.js';
import { unitNamed } from '../formula/dates.js';
import { cellAt, NULL } from '../formula/vector.js';
import {
  allOf,
  condition,
  conditionOf,
  constantOf,
  like,
  numberOf,
  numeric,
  presenceOf,
  textOf,
  textual,
  unsupported,
  valueOf,
  type Expression,
} from './expression.js';
import { compare, connect, finite, isIn, isUnset, not, TRUE, type Place } from './operators.js';
import { sql, sqlNumber } from './quote.js';
import { periodOf, timePart } from './times.js';

type Call = (args: Expression[], place: Place) => Expression;

/** The value of an argument that SQL needs to be the same on every row. */
export const settingOf = ({ vector }: Expression): number | string =>
  vector ? cellAt(vector, 0) : unsupported('a setting that differs from row to row');

/** Values that must share a column, as SQL of one type, and an expression of that type. */
function unify(values: Expression[], { timeZone }: Place): [model: Expression, sqls: string[]] {
  const known = values.filter(({ type }) => type !== 'null');
  const time = known.find(({ type, vector }) => type === 'time' && !vector);
  if (time) {
    const isInstant = time.zoned && !time.isWall;
    const sqlOf = ({ type, sql, vector, zoned, isWall }: Expression): string => {
      if (type === 'null' || (type === 'time' && !vector && zoned === time.zoned && !isWall === !time.isWall))
        return sql;
      const given = vector && asTimes(vector, timeZone);
      if (!given || (given.zoned && !isInstant)) unsupported('mixing dates of two kinds');
      return sqlNumber((isInstant ? zonedValues : wallOf)(given, timeZone)[0]);
    };
    return [time, values.map(sqlOf)];
  }
  if (known.some(({ type }) => type === 'time')) {
    if (known.some(({ type, zoned }) => type !== 'time' || zoned !== known[0].zoned))
      unsupported('mixing dates of two kinds');
    return [known[0], values.map(valueOf)];
  }
  if (known.some(({ type }) => type === 'text')) return [textual(''), values.map(textOf)];
  const isInteger = known.every((value) => value.isInteger);
  return [known.every(({ untrue }) => untrue) ? TRUE : numeric('', false, isInteger), values.map(valueOf)];
}

/** Of the values that are not missing: the first, or the one that `sign` prefers. */
const preferring =
  (sign?: string): Call =>
  (args, place) => {
    const [model, sqls] = unify(args, place);
    const has = (value: string): string => presenceOf(like(model, value));
    const prefer = (a: string, b: string): string =>
      bounded(`if(NOT ${has(a)}${sign ? ` OR (${has(b)} AND ${b} ${sign} ${a})` : ''}, ${b}, ${a})`);
    return like(model, sqls.reduce(prefer));
  };

/** A part that is used twice is written twice, so SQL can grow far beyond its formula. */
export const bounded = (text: string): string =>
  text.length > 100_000 ? unsupported('so long a formula') : text;

const ofNumber =
  (form: string, isInteger?: boolean): Call =>
  ([value]) =>
    finite(
      form.replace('#', () => numberOf(value)),
      isInteger,
    );

const textTest =
  (write: (text: string, part: string) => string): Call =>
  ([text, part], { inFilter }) => {
    if (inFilter && (isUnset(text) || isUnset(part))) return TRUE;
    const test = write(textOf(text), textOf(part));
    const known = [presenceOf(text), !part.vector?.words && presenceOf(part)];
    return condition(allOf([test, ...known]), allOf([`NOT (${test})`, ...known]));
  };

const textEnd =
  (isLeft: boolean): Call =>
  ([value, given]) => {
    const [text, count] = [textOf(value), Math.min(Math.trunc(+settingOf(given)), 1e9)];
    if (!(count > 0)) unsupported('a count of letters below 1');
    const turned = (part: string): string => (isLeft ? part : `reverseUTF8(${part})`);
    return textual(turned(`substringUTF8(${turned(text)}, 1, ${count})`));
  };

const between = (operator: string, signs: string[]): Call => {
  return ([value, ...ends], place) =>
    connect(
      operator,
      ends.map((end, at) => compare(signs[at], value, end, place)),
    );
};

const FUNCTIONS: Record<string, Call> = {
  '-': ([value]) => numeric(`(0. - ${numberOf(value)})`, value.isFull, value.isInteger),
  not: ([value]) => not(value),
  'is null': ([value]) => condition(`NOT ${presenceOf(value)}`, presenceOf(value)),
  in: isIn,
  'not in': ([subject, ...items], place) =>
    place.inFilter && isUnset(subject)
      ? TRUE
      : not(isIn([subject, ...items.filter((item) => !(place.inFilter && isUnset(item)))], place)),
  between: between('and', ['>=', '<=']),
  'not between': between('or', ['<', '>']),
  if([test, then, otherwise = constantOf(NULL)], place) {
    const [model, [a, b]] = unify([then, otherwise], place);
    return like(model, `if(${conditionOf(test).sql}, ${a}, ${b})`, then.isFull && otherwise.isFull);
  },
  coalesce: preferring(),
  least: preferring('<'),
  greatest: preferring('>'),
  abs: ofNumber('abs(#)'),
  floor: ofNumber('floor(#)', true),
  ceil: ofNumber('ceil(#)', true),
  sqrt: ofNumber('sqrt(#)'),
  // Some builds of the engine give only nine digits of their own log and exp.
  ln: ofNumber(`log2(#) * ${Math.LN2}`),
  exp: ofNumber(`pow(${Math.E}, #)`),
  log10: ofNumber('log10(#)'),
  sin: ofNumber('sin(#)'),
  cos: ofNumber('cos(#)'),
  // The engine's own sends halves to the even side.
  round([value, given]) {
    const digits = given ? Math.trunc(+settingOf(given)) : 0;
    const [x, scale] = [numberOf(value), 10 ** Math.abs(digits)];
    const [into, back] = digits < 0 ? '/*' : '*/';
    const whole = sql`floor(abs(${x} ${into} ${scale}) + 0.5)`;
    return numeric(sql`(if(${x} < 0., -1., 1.) * ${whole} ${back} ${scale})`, false, digits <= 0);
  },
  lower: ([text]) => textual(`lowerUTF8(${textOf(text)})`),
  upper: ([text]) => textual(`upperUTF8(${textOf(text)})`),
  trim: ([text]) =>
    textual(
      ['^#', '#$'].reduce(
        (inner, form) => `replaceRegexpOne(${inner}, '${form.replace('#', '[\\\\s\\\\pZ]+')}', '')`,
        textOf(text),
      ),
    ),
  replace([text, old, replacement]) {
    settingOf(replacement);
    return textual(
      settingOf(old) === '' ? textOf(text) : `replaceAll(${[text, old, replacement].map(textOf)})`,
    );
  },
  left: textEnd(true),
  right: textEnd(false),
  contains: textTest((text, part) => `position(${text}, ${part}) > 0`),
  starts_with: textTest((text, part) => `position(${text}, ${part}) = 1`),
  number: ([value]) =>
    value.isWall || value.type === 'text' ? unsupported('number()') : numeric(valueOf(value)),
  text: ([value, format]) => (format ? unsupported('text() with a format') : textual(textOf(value))),
  start_of: ([time, unit], place) =>
    time.type === 'time'
      ? periodOf(time, unitNamed(settingOf(unit)), 1, 0, place)
      : unsupported('text or a number as a date'),
};

/** A function of one row, or an operator that is not written between two values. */
export function callFunction(name: string, args: Expression[], place: Place): Expression {
  const takesNull = /^(if|coalesce|least|greatest|contains|starts_with|not|is null|(not )?(in|between))$/;
  if (!takesNull.test(name) && args.some(({ type }) => type === 'null'))
    return constantOf({ ...NULL, unset: args.some(isUnset) });
  return FUNCTIONS[name]?.(args, place) ?? timePart(name, args[0], place) ?? unsupported(`${name}()`);
}
