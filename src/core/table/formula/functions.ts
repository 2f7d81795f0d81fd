import { checkLength, compileFormat, unfit } from '../../base/format/format.js';
import { asBooleans, asNumbers, asText, numberIn, refuse, unify } from './convert.js';
import { DATE_FUNCTIONS } from './dates.js';
import { perDistinct } from './groups.js';
import { choose, combine, prefer } from './loops.js';
import { normalQuantile } from './normal.js';
import { limitText, OPERATORS, TRUE } from './operators.js';
import type { Operation } from './site.js';
import { cellAt, constant, like, NULL, numbers, ordered, plainWords, type Vector } from './vector.js';

const ofNumber =
  (work: (value: number) => number): Operation =>
  ([value]) =>
    numbers(combine(work, asNumbers(value)));

const ofText =
  (work: (...texts: string[]) => string): Operation =>
  (args, { timeZone }) =>
    perDistinct(
      args.map((arg) => asText(arg, timeZone)),
      'text',
      work,
    );

/** A test of text, which is a comparison as far as an empty form control goes. */
const textTest =
  (test: (text: string, part: string) => boolean): Operation =>
  (args, { timeZone, inFilter }) =>
    inFilter && args.some(({ unset }) => unset)
      ? TRUE
      : perDistinct(
          args.map((arg) => plainWords(asText(arg, timeZone))),
          'boolean',
          test,
        );

const textEnd =
  (cut: (letters: string[], count: number) => string[]): Operation =>
  ([text, count], { timeZone }) =>
    perDistinct<string | number>([asText(text, timeZone), numbers(asNumbers(count))], 'text', (word, n) =>
      cut([...(word as string)], Math.trunc(n as number)).join(''),
    );

/** Of the values that are not missing: the first, or with a direction the least or greatest. */
const preferring =
  (direction: number): Operation =>
  (args, { timeZone }) =>
    unify(args, timeZone)
      .map((arg) => (direction ? ordered(arg) : arg))
      .reduce((a, b) => like(a, prefer(direction, a.values, b.values)));

/** Halves go away from zero, as in SQL and spreadsheets. */
function round(value: number, digits: number): number {
  const scale = 10 ** Math.abs(Math.trunc(digits));
  const scaled = Math.abs(digits < 0 ? value / scale : value * scale);
  if (scaled > 2 ** 53 && digits >= 0) return value;
  const whole = Math.sign(value) * Math.round(scaled);
  return digits < 0 ? whole * scale : whole / scale;
}

const text: Operation = ([value, format], site) => {
  const { timeZone, locale = 'en-US', currency } = site;
  if (!format || value.words || value.type === 'null') return asText(value, timeZone);
  if (format.type === 'null') return format;
  const pattern = `${cellAt(format, 0)}`;
  checkLength(pattern);
  const { number, date } = compileFormat(pattern, { locale, currency });
  const isTime = value.type === 'time';
  const write = isTime ? date && ((time: number) => date(time, value.zoned ? timeZone : 'UTC')) : number;
  return perDistinct([value], 'text', write ?? refuse(unfit(pattern, isTime ? 'date' : 'number')));
};

/** All that works within one row, by its name in a tree. */
export const ROW_FUNCTIONS: Record<string, Operation> = {
  ...OPERATORS,
  ...DATE_FUNCTIONS,
  if([test, then, otherwise = NULL], { timeZone }): Vector {
    const [a, b] = unify([then, otherwise], timeZone);
    return like(a, choose(asBooleans(test), a.values, b.values));
  },
  coalesce: preferring(0),
  least: preferring(-1),
  greatest: preferring(1),
  abs: ofNumber(Math.abs),
  round: ([value, digits = constant(0)]) => numbers(combine(round, asNumbers(value), asNumbers(digits))),
  floor: ofNumber(Math.floor),
  ceil: ofNumber(Math.ceil),
  sqrt: ofNumber(Math.sqrt),
  ln: ofNumber(Math.log),
  log10: ofNumber(Math.log10),
  exp: ofNumber(Math.exp),
  sin: ofNumber(Math.sin),
  cos: ofNumber(Math.cos),
  normal_quantile: ofNumber(normalQuantile),
  lower: ofText((word) => word.toLowerCase()),
  upper: ofText((word) => word.toUpperCase()),
  trim: ofText((word) => word.trim()),
  replace: ofText((word, old, replacement) => {
    const pieces = old ? word.split(old) : [word];
    if (replacement.length > old.length)
      limitText(word.length + (pieces.length - 1) * (replacement.length - old.length));
    return pieces.join(replacement);
  }),
  left: textEnd((letters, count) => letters.slice(0, count)),
  right: textEnd((letters, count) => (count ? letters.slice(-count) : [])),
  contains: textTest((word, part) => word.includes(part)),
  starts_with: textTest((word, part) => word.startsWith(part)),

  number: ([value]) =>
    value.words ? perDistinct<string>([value], 'number', numberIn) : numbers(value.values),
  text,
};
