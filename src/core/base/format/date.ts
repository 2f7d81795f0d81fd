import { MINUTE, zoneOffset, type Zone } from '../time/zone.js';
import { dateFormat } from './intl.js';

type Options = Intl.DateTimeFormatOptions;

/** Writes a part of a time. `wall` holds the zone's clock reading as if UTC; `offset` is in minutes. */
type Writer = (wall: Date, offset: number, zone: Zone) => string;

const SORTABLE = "yyyy-MM-ddTHH':'mm':'ss";

/** Standard formats that are others in a row, or the same in every locale. */
const COMBINED: Record<string, string[]> = {
  f: ['D', 't'],
  F: ['D', 'T'],
  U: ['D', 'T'],
  g: ['d', 't'],
  G: ['d', 'T'],
  s: [SORTABLE],
  o: [SORTABLE + '.fffffffK'],
  O: ['o'],
  u: ['yyyy-MM-dd', "HH':'mm':'ssZ"],
  m: ['M'],
  y: ['Y'],
  r: ['R'],
};

const LOCAL: Record<string, Options> = {
  d: { dateStyle: 'short' },
  D: { dateStyle: 'full' },
  t: { timeStyle: 'short' },
  T: { timeStyle: 'medium' },
  M: { month: 'long', day: 'numeric' },
  Y: { year: 'numeric', month: 'long' },
};

/** A run of one specifier, quoted text, an escaped letter, or any one letter. A % cuts a run short. */
const PIECE = /(?<!%)([dfFghHmMstyz])\1*|(['"])(?:\\.|(?!\2)[^\\])*\2|\\.|./gs;

const pad = (value: number, length: number): string => String(value).padStart(length, '0');

const partsOf = (locale: string, options: Options, wall: Date | number): Intl.DateTimeFormatPart[] =>
  dateFormat(locale, { numberingSystem: 'latn', ...options }).formatToParts(wall);

/** There is no year 0: the year before 1 AD is 1 BC. */
const yearOf = (wall: Date): number => Math.max(wall.getUTCFullYear(), 1 - wall.getUTCFullYear());

function standardWriter(letter: string, locale: string): Writer | undefined {
  if (letter === 'R') return (wall) => wall.toUTCString();
  const writers = COMBINED[letter]?.map((format) => writerOf(format, locale)!);
  if (writers) return (...time) => writers.map((write) => write(...time)).join(' ');
  // A short date has its year in full, as in .NET.
  return (
    LOCAL[letter] &&
    ((wall) =>
      partsOf(locale, LOCAL[letter], wall)
        .map(({ type, value }) => (type === 'year' && letter === 'd' ? yearOf(wall) : value))
        .join(''))
  );
}

function pieceWriter(piece: string, locale: string, hasDay: boolean): Writer | string {
  const { length } = piece;
  const named = (wall: Date | number, type: string, options: Options): string =>
    partsOf(locale, options, wall).find((part) => part.type === type)?.value ?? '';
  const alone = (field: string): Writer => {
    const format = dateFormat(locale, { numberingSystem: 'latn', [field]: length > 3 ? 'long' : 'short' });
    return (wall) => format.format(wall);
  };
  const twoDigits = (value: number): string => pad(value, Math.min(length, 2));
  const offsetText = (offset: number, size: number): string =>
    (offset < 0 ? '-' : '+') +
    pad(Math.floor(Math.abs(offset) / 60), Math.min(size, 2)) +
    (size > 2 ? ':' + pad(Math.abs(offset) % 60, 2) : '');

  switch (piece[0]) {
    case 'd':
      return length > 2 ? alone('weekday') : (wall) => twoDigits(wall.getUTCDate());
    case 'M': {
      if (length < 3) return (wall) => twoDigits(wall.getUTCMonth() + 1);
      // Beside a day, many languages decline the month. Those that number it keep its suffix.
      const declined = (wall: Date | number): string => named(wall, 'month', LOCAL.M);
      return hasDay && length > 3 && !/\d/.test(declined(0)) ? declined : alone('month');
    }
    case 'y':
      return (wall) => pad(yearOf(wall) % (length > 2 ? Infinity : 100), length);
    case 'g':
      return (wall) => named(wall, 'era', { era: 'short' });
    case 'h':
      return (wall) => twoDigits(wall.getUTCHours() % 12 || 12);
    case 'H':
      return (wall) => twoDigits(wall.getUTCHours());
    case 'm':
      return (wall) => twoDigits(wall.getUTCMinutes());
    case 's':
      return (wall) => twoDigits(wall.getUTCSeconds());
    case 'f':
    case 'F':
      return (wall) => {
        const digits = pad(wall.getUTCMilliseconds(), 3).padEnd(length, '0').slice(0, length);
        return piece[0] === 'f' ? digits : digits.replace(/0+$/, '');
      };
    case 't':
      return (wall) =>
        named(wall, 'dayPeriod', { hour: 'numeric', hour12: true }).slice(0, length > 1 ? undefined : 1);
    case 'z':
      return (_, offset) => offsetText(offset, length);
    case 'K':
      return (_, offset, zone) => (zone === 'UTC' ? 'Z' : offsetText(offset, 3));
    case '/':
      return named(0, 'literal', LOCAL.d);
    case ':':
      return /\d(\.)\d/.exec(standardWriter('t', locale)!(new Date(0), 0, ''))?.[1] ?? ':';
    case '%':
      return '';
  }
  return (/^['"]/.test(piece) ? piece.slice(1, -1) : piece).replace(/\\(.)/gs, '$1');
}

function writerOf(format: string, locale: string): Writer | undefined {
  if (format.length < 2) return standardWriter(format || 'G', locale);
  const pieces: string[] = format.match(PIECE)!;
  if (pieces.some((piece) => /^(['"\\]|f{8,})$/i.test(piece))) return undefined;
  const hasDay = pieces.some((piece) => /^dd?$/.test(piece));
  const writers = pieces.map((piece) => pieceWriter(piece, locale, hasDay));
  return (...time) =>
    writers.reduce<string>((text, writer, at) => {
      const more = typeof writer === 'string' ? writer : writer(...time);
      // A fraction of a second that is left out takes its point with it.
      return !more && pieces[at][0] === 'F' ? text.replace(/\.$/, '') : text + more;
    }, '');
}

/** Compiles a format for epoch milliseconds; undefined for one that .NET would refuse. */
export function compileDate(
  format: string,
  locale: string,
): ((time: number, zone: Zone) => string) | undefined {
  const write = writerOf(format, locale);
  const isUniversal = /^[rRuU]$/.test(format);
  const letters = format.replace(/\\.|'[^']*'|"[^"]*"/gs, '');
  const lacksEra = (format.length < 2 ? /^[dfgosuy]?$/i : /^[^g]*y[^g]*$/).test(letters);
  return (
    write &&
    ((time, zone) => {
      const offset = isUniversal ? 0 : zoneOffset(time, zone);
      const wall = new Date(Math.round(time + offset));
      const era = lacksEra && wall.getUTCFullYear() < 1 ? writerOf(' gg', locale)!(wall, 0, zone) : '';
      return write(wall, Math.trunc(offset / MINUTE), zone) + era;
    })
  );
}
