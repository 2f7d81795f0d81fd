import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { asValue } from '../../../src/core/table/as-value.ts';
import { parseDataset } from '../../../src/core/table/read/parse-dataset.ts';
import { parseTable } from '../../../src/core/table/read/parse-table.ts';
import { expectColumn, expectTable } from './support.js';

const CASES = JSON.parse(readFileSync(new URL('fixtures/downloads.json', import.meta.url), 'utf8'));

/** The only warning that a case may have. */
const WARNINGS = {
  'json-series-nested-in-rows': /"values" holds a list.*path="data\.result\[0\]\.values"/,
  'missing-value-sentinel': /missing="-99.99"/,
  'total-row-with-no-label': /Line 5 looks like a total/,
  'below-threshold-cells': /"<1" is not a number/,
  'stacked-tables': /2 tables.*table="2"/,
};

describe('a file of each kind that downloads have', () => {
  for (const { kind, text, base64, options, expect, asValue: isValue } of CASES) {
    it(kind, () => {
      const dataset = parseDataset(text ?? Buffer.from(base64, 'base64'), options);
      dataset.names.forEach(dataset.column);
      for (const [name, { type, values }] of Object.entries(expect.columns ?? {})) {
        if (isValue) assert.equal(dataset.column(name).type, 'text');
        const column = isValue ? asValue(dataset, dataset.column(name)) : dataset.column(name);
        const cells = Array.from(column.values, (value) => (type === 'time' ? new Date(value) : value));
        assert.deepEqual([column.name, column.type, JSON.parse(JSON.stringify(cells))], [name, type, values]);
      }
      if (expect.rows) assert.equal(dataset.length, expect.rows);
      assert.equal(dataset.warnings.length > 0, kind in WARNINGS, dataset.warnings.join('\n'));
      for (const warning of dataset.warnings) assert.match(warning, WARNINGS[kind]);
    });
  }
});

describe('marks after numbers', () => {
  it('are left off', () => {
    expectColumn(['4.4 bp', '12.5 e', ': c', '310 u'], [4.4, 12.5, NaN, 310]);
    expectColumn(['900[1]', '850[note 2][3]', '**1,700**', '12.5%†', '44 (p)'], [900, 850, 1700, 12.5, 44]);
    expectColumn(['4,4 p', '6,25 p'], [4.4, 6.25], { delimiter: ';' });
    expectColumn([2022, 2023, '2024*'], [2022, 2023, 2024]);
    expectColumn([950, '1.2K', 870], [950, 1200, 870]);
  });
  it('leave names and units as they are', () => {
    for (const names of [
      ['3*', '4*', '5*'],
      ['7 d', '30 d'],
      ['12 b', '14 e'],
      ['10 s', '30 s'],
      ['5K', '10K'],
      ['720p', '1080p'],
      ['<18', '>65'],
    ])
      expectColumn(names, names);
    expectColumn([1, 2, '5 m'], [1, 2, NaN], { warns: [/"5 m"/] });
    expectTable('k,2020[1],2021[2]\na,1,2', { k: ['a'], '2020[1]': [1], '2021[2]': [2] });
  });
});

describe('fill values', () => {
  it('are pointed out when they lie far from the rest', () => {
    for (const cells of [
      [3, -999, 400],
      [-20, -99.9, 31],
      [12, 9999.9, 80],
      [5, -32768, 7],
    ])
      expectColumn(cells, cells, { warns: [new RegExp(`missing="${cells[1]}"`)] });
    for (const cells of [
      [-99.99, -40, 250],
      [19, 999, 49],
      [9999, 8500, 7000],
      [5, 99.99, 7],
    ])
      expectColumn(cells, cells);
  });
  it('are gaps once they are named', () => {
    expectColumn([1, '-99.990', -1, 'M', 'no data'], [1, NaN, NaN, NaN, NaN], {
      missing: '-99.99 -1, M, no data',
    });
    expectColumn([1, -999, 9999], [1, NaN, NaN], { missing: '-999,9999' });
    expectColumn(['1,5', '-99,9', 9], [1.5, NaN, 9], { missing: '-99,9', delimiter: ';' });
    expectColumn(['1,5', '-99,9'], [1.5, NaN], { missing: '-99.9', delimiter: ';' });
    expectTable('[{"v":-1},{"v":2}]', { v: [NaN, 2] }, { missing: '-1' });
  });
});

describe('dates as numbers', () => {
  it('are read when their digits and their place agree', () => {
    expectTable('month,v\n203112,1\n203201,2', { month: ['2031-12-01', '2032-01-01'], v: [1, 2] });
    expectTable('v,TIMESTAMP\n1,203112312330', { v: [1], TIMESTAMP: ['2031-12-31T23:30'] });
    expectTable('[{"date":20310130}]', { date: ['2031-01-30'] });
    const days = ['2031-01-30', '2031-01-31', '2031-02-01'];
    const rows = '20310130,1\n20310131,2\n20310201,3';
    expectTable(`Tag,v\n${rows}`, { Tag: days, v: [1, 2, 3] });
    expectTable(`order_id,v\n${rows}`, { order_id: [20310130, 20310131, 20310201], v: [1, 2, 3] });
    expectTable('date,v\n20310131,20310131\n20310132,20310130', {
      date: [20310131, 20310132],
      v: [20310131, 20310130],
    });
  });
  it('are seconds since 1970 only on request', () => {
    const text = 'created_at,bytes\n1700000000.5,1700000000';
    expectTable(
      text,
      { created_at: [1700000000.5], bytes: [17e8] },
      { warns: [/"created_at".*date-format="unix"/] },
    );
    const { columns } = expectTable(
      text,
      { created_at: ['2023-11-14T22:13:20.500'], bytes: [17e8] },
      { dateFormat: 'unix' },
    );
    assert.equal(columns[0].zoned, true);
    expectTable(
      'k,monthly,runtime\na,1700000000,1700000000',
      { k: ['a'], monthly: [17e8], runtime: [17e8] },
      { dateFormat: 'unix' },
    );
    expectTable(
      't,wait_time\n1700000000000,3',
      { t: ['2023-11-14T22:13:20.000'], wait_time: [3] },
      { dateFormat: 'unix' },
    );
  });
});

describe('times', () => {
  const times = {
    '2024-01-05 14:00 EST': ['2024-01-05T19:00', true],
    '7/15/2024 2:00 PM PDT': ['2024-07-15T21:00', true],
    '2024-07-15 14:00 CEST': ['2024-07-15T12:00', true],
    '2024-07-15 14:00 IST': ['2024-07-15T14:00', false],
    'Tue Mar  5 14:05:00 UTC 2024': ['2024-03-05T14:05', true],
    '10/Oct/2024:13:55:00 +0200': ['2024-10-10T11:55', true],
    '20240301T140500Z': ['2024-03-01T14:05', true],
  };
  for (const [text, [iso, zoned]] of Object.entries(times))
    it(text, () => assert.equal(expectColumn([text], [iso]).zoned, zoned));
});

describe('rows about the columns', () => {
  const table = { t: [1, 2], v: [5, 6] };
  it('are left out', () => {
    expectTable('t,v\n[s],[V]\nfloat,float\n1,5\n2,6\n3,7', { t: [1, 2, 3], v: [5, 6, 7] });
    expectTable('#t v\n#s V\n1 5\n2 6', table);
    expectTable('k,v\n,kg\na,5\nb,6', { k: ['a', 'b'], v: [5, 6] });
    expectTable('t,v\n,-\n1,5\n2,6', table);
    expectTable('#group,false\nt,v\n1,5\n2,6', table);
  });
  it('are named when they hold a number', () => {
    const text = 'day,v\nMultiplier,1000\n2031-01-01,5\n2031-01-02,6';
    expectTable(text, { day: ['2031-01-01', '2031-01-02'], v: [5, 6] }, { warns: [/Line 2.*"Multiplier"/] });
  });
  it('may be a header written as a comment', () => {
    expectTable('# a remark\n# more words here\n#\n#   t   v\n    1   5\n    2   6', table);
    expectTable('# t,v\n1,5\n2,6', table);
    expectTable('# t v\n1 5\n# the probe was moved\n2 6', table);
    expectTable('# v\n1 5\n2 6', { '#': [1, 2], v: [5, 6] });
    expectTable('# of rooms,v\n1,5', { '# of rooms': [1], v: [5] });
    assert.equal(parseDataset('# t,v\n1,5').column('# t').name, 't');
  });
  it('are doubted when they are numbers unlike the rest', () => {
    const warns = [/Line 1 was read as data.*header-row="1"/];
    expectTable(
      'k,100,250\na,3,4\nb,5,2',
      { $A: ['k', 'a', 'b'], $B: [100, 3, 5], $C: [250, 4, 2] },
      { warns },
    );
    assert.match(parseTable('k,1,2,5\na,3,9,1\nb,5,2,4\nc,0,8,7').warnings[0], warns[0]);
    assert.deepEqual(parseTable('k,100,250\na,3,4\nb,5,2', { headerRow: 0 }).warnings, []);
  });
});

describe('lines that could be rows', () => {
  const table = { k: ['a', 'b'], v: [1, 2] };
  it('are left out with a warning', () => {
    for (const line of [
      'Did not answer the last question',
      'Alien: Covenant',
      'Blade Runner 2049',
      'Acme Tools Inc.',
      '# of users',
    ])
      expectTable(`k,v\na,1\nb,2\n${line}`, table, { warns: [/Line 4 was left out as a note/] });
    expectTable('k,v\na,1\n#1 fan\n#2 fan\nb,2', table, { warns: [/Line 3 and 1 more were left out/] });
    assert.match(parseTable('k,v,w\na,1,2\n# sold,5\nb,2,3').warnings[0], /Line 3 was left out/);
  });
  it('are no rows under a heading for notes', () => {
    const text =
      'year,v\n2030,1\n2031,2\n2032,3\n\nFootnotes:\n1,"Prices are taken in May."\n2,"Tax is not counted here."';
    expectTable(text, { year: [2030, 2031, 2032], v: [1, 2, 3] });
  });
  it('are totals only if they add up', () => {
    assert.match(parseTable('k;v\n;6,5\na;1,5\nb;2\nc;3').warnings[0], /Line 2 looks like a total/);
    assert.deepEqual(parseTable('k,v\na,1\nb,2\n,7').warnings, []);
  });
});

describe('stacked tables', () => {
  const text =
    '# Users\nDay,Users\n1,14\n2,15\n\n# Start: 1, end: 2\nPlaces\n\nCity,2030,2031\nOslo,1,2\nRome,3,4\n\nPage,Views\n/,9';
  it('are picked by number', () => {
    expectTable(text, { Day: [1, 2], Users: [14, 15] }, { warns: [/3 tables.*line 2/] });
    expectTable(text, { City: ['Oslo', 'Rome'], 2030: [1, 3], 2031: [2, 4] }, { table: 2 });
    expectTable(text, { Page: ['/'], Views: [9] }, { table: 3 });
    expectTable('k,v\na,1\n\nk,v\nb,2', { k: ['b'], v: [2] }, { table: 2 });
    expectTable('{"a":[{"v":1}],"b":[{"v":2}]}', { v: [2] }, { table: 2 });
    assert.throws(() => parseTable(text, { table: 4 }), /table="4".*3 table/);
  });
  it('are not made of groups of rows, or of the details of an export', () => {
    expectTable('k,v\na,1\n\nb,NA\nc,3', { k: ['a', 'b', 'c'], v: [1, NaN, 3] });
    expectTable('Report,Sales\nYear,2024\nBy,Ann\n\nk,v,w\na,1,2\nb,3,4', {
      k: ['a', 'b'],
      v: [1, 3],
      w: [2, 4],
    });
  });
});

describe('aligned columns', () => {
  it('keep their places round empty cells', () => {
    const text = 'a    b    c    d\n1         3    4\n5    6         8\n9              2\n1    2    3    4';
    expectTable(text, { a: [1, 5, 9, 1], b: [NaN, 6, NaN, 2], c: [3, NaN, NaN, 3], d: [4, 8, 2, 4] });
    expectTable('     a    b\nx  1.5  2.5\ny  3.5  4.5', { $A: ['x', 'y'], a: [1.5, 3.5], b: [2.5, 4.5] });
  });
  it('warn where the places tell nothing', () => {
    assert.match(parseTable('a b c\n1 2 3\n4 5\n6 7 8').warnings[0], /Line 3 has 2 cell/);
  });
});

describe('transposing', () => {
  it('names the columns by the labels that differ', () => {
    const text = 'Country,Code,Measure,2030,2031\nAvalon,004,births,1,2\nAvalon,004,deaths,3,4';
    expectTable(text, { Measure: [2030, 2031], births: [1, 2], deaths: [3, 4] }, { transpose: true });
  });
});

describe('JSON', () => {
  it('may be keyed by dates or names', () => {
    const table = { index: ['2031-01-01', '2031-01-02'], a: [1, 2], b: [3, 4] };
    const [first, second] = table.index.map((day) => Date.parse(day));
    expectTable(`{"a":{"${first}":1,"${second}":2},"b":{"${first}":3,"${second}":4}}`, table);
    expectTable(
      '{"about":{"by":"x"},"days":{"2031-01-01":{"a":"1","b":"3"},"2031-01-02":{"a":"2","b":"4"}}}',
      table,
    );
    expectTable('{"x":{"k":"a","v":1},"y":{"k":"b","v":2}}', { index: ['x', 'y'], k: ['a', 'b'], v: [1, 2] });
    expectTable('{"k":["a","b"],"v":{"1":6},"units":{"v":"m"}}', { k: ['a', 'b'], v: [NaN, 6] });
    expectTable('{"v":{"0":5,"1":6}}', { v: [5, 6] });
    expectTable('{"id":1,"from":{"x":1},"rows":{"v":[5,6]},"to":{"0":{"a":1}}}', { v: [5, 6] });
  });
  it('has lists in its rows that are never read as numbers', () => {
    expectTable('[{"v":[1,500]}]', { v: ['[1,500]'] }, { warns: [/path="\[0\]\.v"/] });
    const reply = CASES.find(({ kind }) => kind === 'json-series-nested-in-rows').text;
    assert.deepEqual(
      [...parseTable(reply, { path: 'data.result[0].values' }).columns[1].values],
      [4.5, 4.75],
    );
  });
  it('keeps the digits of long identifiers', () => {
    const ids = ['1234567890123456789', '1234567890123456790'];
    const rows = ids.map((id) => `{"id": ${id},"note":"a ${id}","v":0.12345678901234567}`);
    const table = {
      id: ids,
      note: ids.map((id) => `a ${id}`),
      v: [0.12345678901234566, 0.12345678901234566],
    };
    expectTable(`[${rows}]`, table);
    expectTable(rows.join('\n'), table);
  });
});

describe('legacy encodings', () => {
  const file = (hex) => Buffer.concat([Buffer.from('k,v\n'), Buffer.from(hex, 'hex'), Buffer.from(',1')]);
  it('follow the declared charset, unless the bytes are UTF-8', () => {
    expectTable(file('4d75f06c61'), { k: ['Muğla'], v: [1] }, { charset: 'windows-1254' });
    expectTable(file('4d75c49f6c61'), { k: ['Muğla'], v: [1] }, { charset: 'windows-1254' });
    for (const charset of ['utf-8', 'klingon'])
      expectTable(file('5afc72696368'), { k: ['Zürich'], v: [1] }, { charset });
  });
  // The bytes are those of Python's codecs.
  for (const [locale, name, hex] of [
    ['ru', 'Москва', 'cceef1eae2e0'],
    ['ru', 'Москва', 'edcfd3cbd7c1'],
    ['ru', 'Москва', '8caee1aaa2a0'],
    ['uk', 'Київ', 'cae8bfe2'],
    ['ja', '東京都', '938c8b9e9373'],
    ['ja', '東京都', 'c5ecb5fec5d4'],
    ['zh-CN', '北京市', 'b1b1bea9cad0'],
    ['zh-TW', '臺北市', 'bb4fa55fa5ab'],
    ['ko', '서울', 'bcadbfef'],
  ])
    it(`${locale} ${hex}`, () =>
      void expectTable(file(hex), { k: [name], v: [1] }, { locale, charset: 'iso-8859-1' }));
  it('do not claim Western text on such a page', () => {
    for (const locale of ['ru', 'zh'])
      expectTable(file('5afc72696368'), { k: ['Zürich'], v: [1] }, { locale, warns: [/encoding/] });
  });
});

it('hundreds of like warnings become one', () => {
  const row = (cell) => Array.from({ length: 300 }, (_, i) => cell(i)).join();
  const { warnings } = parseTable([(i) => `c${i}`, () => 1, (i) => `x${i}`, () => 2].map(row).join('\n'));
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], /"x0" is not a number.*299 more/);
});

it('gives columns that a worker can post', () => {
  const table = parseTable('k,v\na,1');
  assert.deepEqual(structuredClone(table), table);
});
