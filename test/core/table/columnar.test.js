import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as flechette from '@uwdata/flechette';
import * as apache from 'apache-arrow';
import { createChart, parseTable } from '../../../src/core/index.ts';
import { readValues } from '../../../src/core/table/read/parse-dataset.ts';
import { supplyReaders } from '../../../src/core/table/files/index.ts';
import { cellsOf, fixture } from './binary-support.js';

const lineOf = (data) =>
  createChart({ tag: 'chart-cartesian', data, children: [{ tag: 'chart-line-series', x: 'n', y: 'price' }] });

const COMMON = {
  n: [1, 2, 3],
  real: [1.5, null, -2.25],
  user_id: ['9007199254740993', '', '9007199254740995'],
  big: [5e9, null, -7],
  price: [19.99, null, -0.07],
  wide: [+'-12345678901234.5678', null, 0.0001],
  unsigned: [4e9, null, 1],
  city: ['Zürich', '', 'Zürich'],
  flag: ['true', '', 'false'],
  day: ['2024-02-29', null, '1969-12-31'],
  instant: ['2024-02-29T11:45:10Z', null, '1970-01-01T00:00:00Z'],
  'place.city': ['Oslo', '', ''],
  'place.n': [1, null, 3],
  list: ['', '', ''],
};
const DUCKDB = {
  ...COMMON,
  ms: ['2024-02-29T13:45:10.123', null, '1969-12-31T23:59:59'],
  us: ['2024-02-29T13:45:10.123', null, null],
  ns: ['2024-02-29T13:45:10.123', null, '1970-01-01'],
  clock: ['09:30:00', '', '23:59:59.500'],
};
const CLICKHOUSE = {
  ...COMMON,
  s: ['2024-02-29T13:45:10Z', null, '1969-12-31T23:59:59Z'],
  us: ['2024-02-29T13:45:10.123Z', null, null],
  ns: ['2024-02-29T13:45:10.123Z', null, '1970-01-01T00:00:00Z'],
  code: ['AB', '', 'WXYZ'],
};

const cellsOfTable = (table) => {
  const { names, column } = readValues(table, {});
  return cellsOf({ columns: names.map(column) });
};

describe('Arrow and Parquet', () => {
  it('name the entry that reads them, and are drawn once it is there', () => {
    const file = fixture('duckdb-types.parquet');
    assert.throws(() => parseTable(file), /Parquet.*"tagchart\/readers".*tagchart\.readers\.min\.js/);
    assert.match(
      lineOf(flechette.tableFromArrays({ n: [1] })).problems[0].message,
      /Arrow.*tagchart\/readers/,
    );
    const chart = lineOf(file);
    assert.match(chart.problems[0].message, /tagchart\/readers/);
    supplyReaders();
    assert.deepEqual(chart.problems, []);
    assert.equal(chart.valuesAt(1)[0].y, 19.99);
  });

  for (const name of [
    'duckdb-types.parquet',
    'duckdb-types-v2.parquet',
    'clickhouse-types.parquet',
    'clickhouse-types.arrow',
    'clickhouse-types.arrows',
  ]) {
    it(`give each type of ${name}`, () => {
      const table = parseTable(fixture(name));
      assert.deepEqual(cellsOf(table), name.startsWith('duck') ? DUCKDB : CLICKHOUSE);
      assert.equal(table.columns.find((column) => column.name === 'us').values[0] % 1000, 123.5);
      assert.match(table.warnings.join('\n'), /^Column "list" holds lists[^\n]*$/);
    });

    it(`refuse ${name} when it is cut short`, () => {
      const file = fixture(name);
      for (let length = 12; length < file.length; length += 97) {
        let said;
        try {
          said = parseTable(file.subarray(0, length)).warnings.join();
        } catch (error) {
          said = error.message;
        }
        assert.match(said, /damaged or cut short|no end mark/);
      }
    });
  }

  it('unpack each codec, over several batches', () => {
    const rows = Array.from({ length: 3000 }, (_, i) => i);
    const expected = { n: rows.map((i) => i % 100), name: rows.map((i) => `name ${Math.floor(i / 1000)}`) };
    const files = ['uncompressed', 'snappy', 'gzip', 'zstd', 'lz4_raw'].map(
      (codec) => `duckdb-${codec}.parquet`,
    );
    for (const name of [
      ...files,
      'clickhouse-lz4.parquet',
      'clickhouse-lz4_frame.arrows',
      'clickhouse-zstd.arrows',
    ])
      assert.deepEqual(cellsOf(parseTable(fixture(name))), expected, name);
    assert.throws(
      () => parseTable(fixture('duckdb-brotli.parquet')),
      /compressed with BROTLI. Write it with/,
    );
    assert.equal(flechette.getCompressionCodec(flechette.CompressionType.ZSTD), null);
  });

  it('refuse a small file that would fill memory', () => {
    const before = process.memoryUsage().arrayBuffers;
    for (const name of ['duckdb-300-megabytes.parquet', 'clickhouse-300-megabytes.arrow'])
      assert.throws(() => parseTable(fixture(name)), /too large once unpacked: the limit is 256 MiB/);
    assert.throws(() => parseTable(fixture('duckdb-60-million.parquet')), /Too many cells/);
    assert.ok(process.memoryUsage().arrayBuffers - before < 20e6);
  });

  it('take `missing`, and say which options do not apply', () => {
    const table = parseTable(fixture('clickhouse-types.arrow'), { missing: '2', transpose: true });
    assert.deepEqual(cellsOf(table).n, [1, null, 3]);
    assert.equal(table.warnings[0], 'transpose does not apply to Arrow data.');
  });

  it('are taken as an ArrayBuffer, or at an odd place in one, while other bytes stay numbers', () => {
    const file = fixture('clickhouse-types.arrow');
    for (const data of [new Uint8Array(file).buffer, new Uint8Array([0, ...file]).subarray(1)])
      assert.equal(lineOf(data).valuesAt(3)[0].y, -0.07);
    assert.equal(readValues(new Uint8Array(20).fill(255), {}).length, 20);
  });
});

describe('an Arrow table', () => {
  const file = new Uint8Array(fixture('clickhouse-types.arrow'));

  it('is read alike from either library, whatever its options', () => {
    const options = { useDate: true, useBigInt: true, useDecimalInt: true, useProxy: true };
    for (const table of [
      flechette.tableFromIPC(file),
      flechette.tableFromIPC(file, options),
      apache.tableFromIPC(file),
    ]) {
      assert.deepEqual(cellsOfTable(table), CLICKHOUSE);
      assert.equal(lineOf(table).valuesAt(1)[0].y, 19.99);
    }
  });

  it('may be a slice, or several tables joined', () => {
    const table = apache.tableFromIPC(file);
    const expected = Object.entries(CLICKHOUSE).map(([name, cells]) => [name, [...cells.slice(1), ...cells]]);
    assert.deepEqual(cellsOfTable(table.slice(1).concat(table)), Object.fromEntries(expected));
  });

  it('reads the rarer types', () => {
    const { dateMillisecond, duration, float16, runEndEncoded, int32, float64, timeSecond, TimeUnit } =
      flechette;
    const types = {
      half: float16(),
      span: duration(TimeUnit.MILLISECOND),
      day: dateMillisecond(),
      runs: runEndEncoded(int32(), float64()),
      clock: timeSecond(),
    };
    const columns = {
      half: [1.5, null],
      span: [1500, 0],
      day: [new Date(864e5), null],
      runs: [7, 7],
      clock: [61, null],
    };
    assert.deepEqual(cellsOfTable(flechette.tableFromArrays(columns, { types })), {
      half: [1.5, null],
      span: [1.5, 0],
      day: ['1970-01-02', null],
      runs: [7, 7],
      clock: ['00:01:01', ''],
    });
  });

  it('lends its numbers, with no copy', () => {
    const y = Float64Array.of(1, 2, 3);
    for (const table of [flechette.tableFromArrays({ y }), apache.tableFromArrays({ y })])
      assert.equal(readValues(table, {}).column('y').values.buffer, y.buffer);
    assert.equal(parseTable(file).columns[0].values.buffer, file.buffer);
  });
});
