import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { readNumber, readTime } from '../../../src/core/table/read/cells.ts';
import { parseTable } from '../../../src/core/table/read/parse-table.ts';
import { expectTable } from './support.js';

const RUNS = { seed: 99, numRuns: 1000 };
const oneOf = fc.constantFrom;

const word = fc.string({ unit: oneOf(...'bcxyé ,;|\t"#\n'), maxLength: 6 }).map((middle) => `w${middle}z`);
const CELLS = {
  text: word,
  number: fc.option(
    fc.integer({ min: -1e9, max: 1e9 }).map((cents) => cents / 100),
    { nil: NaN, freq: 8 },
  ),
  // From the 13th on, a date shows its own order.
  time: fc.tuple(
    fc.integer({ min: 1950, max: 2049 }),
    fc.integer({ min: 1, max: 12 }),
    fc.integer({ min: 13, max: 28 }),
  ),
};
const two = (number) => String(number).slice(-2).padStart(2, '0');
const iso = ([y, m, d]) => `${y}-${two(m)}-${d}`;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

const tables = fc
  .tuple(
    fc.array(oneOf('text', 'number', 'time'), { minLength: 1, maxLength: 4 }),
    fc.integer({ min: 1, max: 12 }),
  )
  .chain(([types, length]) =>
    fc.tuple(
      ...['time', ...types].map((type) =>
        fc.record({
          type: fc.constant(type),
          name: word.map((name) => name.replace(/\s+/g, ' ')),
          cells: fc.array(CELLS[type], { minLength: length, maxLength: length }),
        }),
      ),
    ),
  )
  .chain((columns) => oneOf(columns, columns.toReversed()));

const dialects = fc.record({
  delimiter: oneOf(',', ';', '\t', '|'),
  lineEnd: oneOf('\n', '\r\n', '\r'),
  quoteAll: fc.boolean(),
  trailing: fc.boolean(),
  numbers: oneOf('plain', 'en-US', 'de-DE', 'fr-FR', 'de-CH', 'sv-SE', 'en-IN'),
  missing: oneOf('', 'NA', 'N/A', 'null', '-', '#N/A', '***'),
  date: oneOf(
    iso,
    ([y, m, d]) => `${d}.${m}.${y}`,
    ([y, m, d]) => `${m}/${d}/${two(y)}`,
    ([y, m, d]) => `${d}/${two(m)}/${y}`,
    ([y, m, d]) => `${MONTHS[m - 1]} ${d}, ${y}`,
    ([y, m, d]) => `${d}-${MONTHS[m - 1]}-${two(y)}`,
  ),
  above: oneOf([], ['Yearly report'], ['Yearly report', ''], ['# a, b; c', '# d']),
  below: oneOf([], [''], ['', 'Source: the office, 2024']),
  encode: oneOf(
    (text) => text,
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  ),
});

function write(columns, dialect) {
  const { delimiter, numbers } = dialect;
  const spell = {
    text: (text) => text,
    time: dialect.date,
    number: (value) =>
      isNaN(value)
        ? dialect.missing
        : numbers === 'plain'
          ? String(value)
          : value.toLocaleString(numbers, { minimumFractionDigits: 2 }),
  };
  const quote = (cell) =>
    dialect.quoteAll || cell.includes(delimiter) || /["\n]/.test(cell)
      ? `"${cell.replaceAll('"', '""')}"`
      : cell;
  const rows = [
    columns.map(({ name }) => name),
    ...columns[0].cells.map((_, i) => columns.map(({ type, cells }) => spell[type](cells[i]))),
  ].map((cells) => cells.map(quote).join(delimiter) + (dialect.trailing ? delimiter : ''));
  return dialect.encode([...dialect.above, ...rows, ...dialect.below].join(dialect.lineEnd));
}

it('reads back a table written in any dialect', () => {
  fc.assert(
    fc.property(tables, dialects, (unnamed, dialect) => {
      const columns = unnamed.map((column, at) => ({ ...column, name: column.name + 'abcde'[at] }));
      const expected = columns.map(({ name, type, cells }) => [
        name,
        type === 'time' ? cells.map(iso) : cells,
      ]);
      expectTable(write(columns, dialect), Object.fromEntries(expected));
    }),
    RUNS,
  );
});

it('reads every double as the language does', () => {
  const decimals = fc
    .tuple(fc.double({ min: -1e6, max: 1e6, noNaN: true }), fc.nat(18))
    .map(([x, digits]) => x.toFixed(digits));
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).map(String);
  fc.assert(
    fc.property(fc.oneof(decimals, doubles), (text) => assert.equal(readNumber(text), Number(text))),
    RUNS,
  );
});

it('reads every ISO instant as the language does', () => {
  const dates = fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  fc.assert(
    fc.property(dates, (date) => {
      for (const zone of ['Z', '+00:00'])
        assert.equal(readTime(date.toJSON().replace('Z', zone)).time, +date);
    }),
    RUNS,
  );
});

it('gives a whole table or a clear error for any bytes', () => {
  const pieces = oneOf(
    ...',;\t|"\n\r []{}:#-.e/\\01',
    '2024',
    '13',
    'a',
    'Mar',
    'null',
    'sep=',
    '"a":',
    '  ',
  );
  const inputs = fc.oneof(
    fc.uint8Array({ maxLength: 200 }),
    fc.string({ unit: pieces, size: 'medium' }),
    fc.json(),
  );
  const options = fc.record(
    {
      delimiter: oneOf(',', ' ', '"', '::', '\n'),
      decimal: oneOf('.', ','),
      dateFormat: fc.string({ unit: oneOf(..."dMyHmst/%'([\\-"), maxLength: 8 }),
      headerRow: fc.nat(4),
      path: oneOf('a', '0'),
      transpose: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(inputs, fc.oneof(fc.constant({}), options), (input, given) => {
      let table;
      try {
        table = parseTable(input, given);
      } catch (error) {
        // A TypeError or a RangeError would be a fault of ours, not a message.
        assert.equal(error.constructor, Error, error.stack);
        return;
      }
      for (const { values } of table.columns) assert.equal(values.length, table.length);
      assert.equal(new Set(table.columns.map(({ name }) => name)).size, table.columns.length);
    }),
    { ...RUNS, numRuns: 4000 },
  );
});
