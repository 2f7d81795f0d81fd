import { quote } from '../../base/problem.js';
import { fromWall, toWall, type Zone } from '../../base/time/zone.js';
import { readNumber, readTime, type Time } from '../read/cells.js';
import { cellText } from '../table.js';
import { perDistinct } from './groups.js';
import { booleans, constant, Vocabulary, like, numbers, type Vector } from './vector.js';

export const times = (values: Float64Array, zoned?: boolean): Vector => ({ type: 'time', values, zoned });

/** What the clocks of a zone show. */
export const wallOf = ({ values, zoned }: Vector, zone: Zone): Float64Array =>
  zoned && zone !== 'UTC' ? values.map((time) => toWall(time, zone)) : values;

export const zonedValues = ({ values, zoned }: Vector, zone: Zone): Float64Array =>
  zoned || zone === 'UTC' ? values : values.map((wall) => fromWall(wall, zone));

/** Text as a number, where true is 1, false is 0, and even a code such as 007 counts. */
export const numberIn = (text: string): number =>
  /^(true|false)$/i.test(text) ? +(text.length === 4) : readNumber(text.replace(/^\s*0+(?=\d)/, ''));

/** Text as a time; four digits are the start of that year. */
export const timeIn = (text: string): Time | undefined =>
  readTime(/^\s*\d{4}\s*$/.test(text) ? `${text.trim()}-01` : text);

/** Reads text as times. One instant among them makes all into instants. */
export function readTimes(
  text: Vector,
  zone: Zone,
  read: (text: string) => Time | undefined,
  unread: (text: string) => number,
): Vector {
  const found: Time[] = [];
  const { values: places } = perDistinct<string>(
    [text],
    'number',
    (word) => found.push(read(word) ?? { time: unread(word), zoned: false }) - 1,
  );
  const zoned = found.some((time) => time.zoned);
  const values = found.map(({ time, zoned: isInstant }) =>
    zoned && !isInstant && isFinite(time) ? fromWall(time, zone) : time,
  );
  return times(
    places.map((place) => values[place]),
    zoned,
  );
}

export function refuse(message: string): never {
  throw new Error(message);
}

export function asNumbers(vector: Vector): Float64Array {
  if (vector.type === 'time') refuse('a number is needed, not a date. Take a part of it, as in year(date).');
  if (vector.type !== 'text') return vector.values;
  return perDistinct<string>([vector], 'number', (word) =>
    (vector.literal || /^(true|false)$/i.test(word)) && !isNaN(numberIn(word))
      ? numberIn(word)
      : refuse(
          `a number is needed, not text such as ${quote(word)}. Read it with number(…), or join text with ||.`,
        ),
  ).values;
}

/** As `asNumbers`, but leaves a lookup as it is. */
export const asNumeric = (vector: Vector): Vector =>
  vector.type === 'number' ? vector : numbers(asNumbers(vector));

export function asCondition(vector: Vector): Vector {
  const { type, words } = vector;
  if (type === 'boolean') return vector;
  const fault = (): never =>
    refuse(`a condition is needed, not ${words ? 'text' : 'a date'}. Compare it, as in x = 'a'.`);
  if (type === 'time') fault();
  return words
    ? perDistinct<string>([vector], 'boolean', (word) =>
        /^(true|false)$/i.test(word) ? numberIn(word) : fault(),
      )
    : booleans(vector.values.map((value) => Math.abs(Math.sign(value))));
}

export const asBooleans = (vector: Vector): Float64Array => asCondition(vector).values;

export function asTimes(vector: Vector, zone: Zone): Vector {
  if (vector.type === 'time') return vector;
  if (vector.type === 'text')
    return readTimes(vector, zone, timeIn, (word) =>
      refuse(`${quote(word)} is not a date. Write one as '2024-01-31', or read it with date(text, pattern).`),
    );
  // Programs give times as milliseconds. A small number, such as a year, is surely not one.
  const small = vector.values.find((value) => Math.abs(value) < 1e10);
  if (small !== undefined && !vector.values.some((value) => Math.abs(value) >= 1e10))
    refuse(
      `a date is needed, not a number such as ${small}. Write '2024-01-31' in quotes, or use date(y, m, d).`,
    );
  return times(vector.values, vector.type !== 'null');
}

export function asText(vector: Vector, zone: Zone): Vector {
  const { type, written } = vector;
  if (type === 'text') return vector;
  if (written) return constant(written);
  return perDistinct<number>([numbers(wallOf(vector, zone))], 'text', (value) => {
    if (type === 'time') return cellText({ name: '', type, values: Float64Array.of(value) }, 0);
    // Fifteen digits hide the noise of binary fractions, as in 0.1 + 0.2.
    return `${type === 'boolean' ? !!value : value % 1 ? +value.toPrecision(15) : value}`;
  });
}

/** Gives values that must share a column, such as the branches of `if`, one type. The first result has it. */
export function unify(vectors: Vector[], zone: Zone): Vector[] {
  const known = vectors.filter(({ type }) => type !== 'null');
  const has = (wanted: Vector['type']): boolean => known.some(({ type }) => type === wanted);
  const isDate = ({ words, literal }: Vector): unknown => !words || (literal && timeIn(words[0]));
  if (has('time') && known.every(isDate)) {
    const all = vectors.map((vector) => asTimes(vector, zone));
    const zoned = all.some((vector) => vector.zoned);
    return all.map((vector) => times(zoned ? zonedValues(vector, zone) : vector.values, zoned));
  }
  if (!has('text')) {
    const model = has('number') ? numbers : has('boolean') ? booleans : like.bind(null, vectors[0]);
    return vectors.map(({ values }) => model(values));
  }
  const vocabulary = new Vocabulary();
  const { words } = vocabulary;
  return vectors.map((vector) => ({ type: 'text', values: vocabulary.adopt(asText(vector, zone)), words }));
}
