import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readNumber, readTime } from '../../../src/core/table/read/cells.ts';
import { parseTable } from '../../../src/core/table/read/parse-table.ts';
import { expectColumn, expectTable } from './support.js';

describe('numbers', () => {
  const cases = {
    '1,234.5': 1234.5,
    '1.234,5': 1234.5,
    '30 386,16': 30386.16,
    '30\u202f386,16': 30386.16,
    "1'234.5": 1234.5,
    '1,23,456': 123456,
    '1.234.567': 1234567,
    '1,200': 1200,
    '$1,200': 1200,
    '-$5': -5,
    '$-5': -5,
    '($1,200.50)': -1200.5,
    '12,50 €': 12.5,
    'R$ 3,5': 3.5,
    '-$1,234,567.25': -1234567.25,
    '1.200,50 €': 1200.5,
    '1 200,50 SEK': 1200.5,
    ' $-   ': 0,
    '12%': 12,
    '12 %': 12,
    '(5)': -5,
    '−5': -5,
    '5-': -5,
    '+5': 5,
    '1e-3': 0.001,
    '1,5E+03': 1500,
    '.5': 0.5,
    '0,125': 0.125,
    '１２': 12,
    0.30000000000000004: 0.30000000000000004,
  };
  for (const [text, value] of Object.entries(cases)) it(text, () => void expectColumn([text, 7], [value, 7]));

  it('are missing in many ways, without a warning', () => {
    const missing = ['', 'NA', 'N/A', 'n/a', 'null', '-', '#N/A', '***', 'NaN', '<NA>', '..', '—'];
    expectColumn([...missing, 1], [...missing.map(() => NaN), 1]);
    expectColumn(['NA', 'ZA'], ['NA', 'ZA']);
  });
  it('are never the start of something else', () => {
    for (const text of [
      '12abc',
      '1,2,3',
      '$1,20',
      '$1234,567',
      '1,234,56.7',
      '$1.2.3',
      '1 2',
      '0x10',
      '10²',
      '--5',
      '(5',
      '1e999',
      '5-3',
      '.',
      '$',
      'e5',
    ]) {
      assert.equal(readNumber(text), NaN, text);
    }
    expectColumn([1, 2, '#DIV/0!'], [1, 2, NaN], { warns: [/Line 4, column "v": "#DIV\/0!"/] });
  });
  it('count the bad cells beyond the first few', () => {
    const { warnings } = parseTable(`k,v\n${'a,1\na,2\na,x\n'.repeat(9)}`);
    assert.deepEqual([warnings.length, warnings[3]], [4, 'Column "v" has 9 such cells in all.']);
  });
  it('leave codes as text, wherever in the column the first one is', () => {
    expectColumn(['10001', '94105', '00501'], ['10001', '94105', '00501']);
  });
  it('leave identifiers as text when a number would change their digits', () => {
    const ids = ['1234567890123456789', '1234567890123456790'];
    expectColumn(ids, ids);
    expectTable(`user_id,v\n7,1\n${ids[0]},2`, { user_id: ['7', ids[0]], v: [1, 2] });
    expectTable(`time,v\n${ids[0]},1`, { time: [+ids[0]], v: [1] });
    expectColumn(['20892400000000000', '19588400000000000'], [2.08924e16, 1.95884e16]);
    expectColumn([5, ids[0]], [5, +ids[0]]);
  });
  it('stay numbers when half are unreadable, or any number have failed', () => {
    expectColumn([1, 'ask', 3, 'tbc'], [1, NaN, 3, NaN], { warns: [/"ask"/, /"tbc"/] });
    expectColumn(['#DIV/0!', 'Inf', 3], [NaN, NaN, 3], { warns: [/DIV/, /Inf/] });
  });
  it('are names beside as many words, in the first column or when they repeat', () => {
    expectTable('k,v\n2024,1\nTarget,2', { k: ['2024', 'Target'], v: [1, 2] });
    const groups = ['2024', 'Target', '2024', 'Target'];
    expectColumn(groups, groups);
  });
  it('take the decimal mark from the whole column', () => {
    const same = Array(3000).fill('1.234');
    expectColumn([...same, '1.234,5'], [...same.map(() => 1234), 1234.5]);
    expectColumn(['1,234', '2,5'], [1.234, 2.5]);
    expectColumn(['1,234', '2.5'], [1234, 2.5], { delimiter: ';', locale: 'de' });
    expectColumn(['1.5', '2.5', '3,5'], [1.5, 2.5, NaN], { warns: [/"3,5"/] });
  });
  it('or else from the other columns', () => {
    expectTable('a;b\n1.234;0,5', { a: [1234], b: [0.5] });
    expectTable('a;b\n1.234;0.5', { a: [1.234], b: [0.5] });
  });
  it('or else name the option', () => {
    expectColumn(['1,234'], [1.234], { delimiter: ';', warns: [/"1,234" was read as 1.234.*decimal/] });
    expectColumn(['1.234'], [1.234], { delimiter: ';', warns: [/decimal/] });
    expectColumn(['1.234'], [1234], { delimiter: '\t', locale: 'de', warns: [/decimal/] });
    expectColumn(['1.234'], [1.234], { locale: 'de' });
    expectColumn(['1.200', '870'], [1.2, 870], { warns: [/"1.200" was read as 1.2\./] });
    expectColumn(['1.234'], [1234], { decimal: ',' });
    expectColumn(['1,234'], [1234], { delimiter: ';', decimal: '.' });
  });
});

describe('cells that continue a column', () => {
  it('are read as it was', () => {
    const { columns } = parseTable('k;d;v\nx;31/01/2024;1,5');
    const earlier = (name) => columns.find((column) => column.name === name);
    expectTable('k;d;v\n1.50;01/02/2024;1.200', { k: ['1.50'], d: ['2024-02-01'], v: [1200] }, { earlier });
  });
});

describe('dates', () => {
  const march = [
    ...['2024-03-01', '2024/3/1', '2024.03.01', '2024年3月1日'],
    ...['Mar 1 2024', 'March 1st, 2024', 'Friday, March 1, 2024', '1-Mar-24', '1 March 2024', '01MAR2024'],
    ...['2024-03', '2024M03', '03/2024', 'Mar 2024', '2024 Mar 1', '2024-03-01T00:00:00', 'Mar. 1, 2024'],
  ];
  for (const text of march) it(text, () => assert.equal(expectColumn([text], ['2024-03-01']).zoned, false));

  const times = {
    '2024 Q1': ['2024-01-01', false],
    'Q3 2024': ['2024-07-01', false],
    '2024-03-01 14:05': ['2024-03-01T14:05', false],
    '3/13/24 2:05 PM': ['2024-03-13T14:05', false],
    'Mar 1, 2024, 12:05 a.m.': ['2024-03-01T00:05', false],
    '1-Mar-24 12 PM': ['2024-03-01T12:00', false],
    '2024-03-01T14:05:06.789Z': ['2024-03-01T14:05:06.789', true],
    '2024-03-01T14:05:06.5+05:30': ['2024-03-01T08:35:06.500', true],
    '2024-03-01 14:05:00-08': ['2024-03-01T22:05', true],
    '2024-03-01 14:05 UTC': ['2024-03-01T14:05', true],
    'Fri, 01 Mar 2024 14:05:00 +0100': ['2024-03-01T13:05', true],
    'Fri Mar 01 2024 14:05:00 GMT+0100 (CET)': ['2024-03-01T13:05', true],
    '0050-03-01': ['0050-03-01', false],
    '1-Mar-68': ['1968-03-01', false],
  };
  for (const [text, [iso, zoned]] of Object.entries(times)) {
    it(text, () => assert.equal(expectColumn([text], [iso]).zoned, zoned));
  }

  it('know the months of the locale', () => {
    expectColumn(['1. März 2024', '1 May 2024'], ['2024-03-01', '2024-05-01'], { locale: 'de' });
    expectColumn(['1 de marzo de 2024'], ['2024-03-01'], { locale: 'es' });
    expectColumn(['1 марта 2024'], ['2024-03-01'], { locale: 'ru' });
  });
  it('are not made of what only resembles one', () => {
    for (const text of [
      '2023-02-29',
      '2024-13-01',
      '2024-03-01 25:00',
      'Market 2024',
      'Mar 24',
      '1.2.3',
      '12:30',
    ]) {
      assert.equal(readTime(text), undefined, text);
    }
    for (const seasons of [
      ['2010-11', '2011-12'],
      ['2009/10', '2010/11', '2011/12', '2012/13'],
    ])
      expectColumn(seasons, seasons);
    expectColumn(['2024-02-28', '2024-02-29', '2024-02-30'], ['2024-02-28', '2024-02-29', ''], {
      warns: [/"2024-02-30"/],
    });
    expectColumn(['2024-02-28', '2024-02-29', '45000'], ['2024-02-28', '2024-02-29', ''], {
      warns: [/"45000"/],
    });
  });
  it('take their order from the whole column', () => {
    const same = Array(3000).fill('01/02/2024');
    expectColumn([...same, '13/02/2024'], [...same.map(() => '2024-02-01'), '2024-02-13']);
    expectColumn(['01/02/2024', '02/13/2024'], ['2024-01-02', '2024-02-13'], { locale: 'en-GB' });
    expectColumn(['1/1/2023', '1/1/2024'], ['2023-01-01', '2024-01-01']);
    expectColumn(['13/1/2024', '14/1/2024', '1/15/2024'], ['2024-01-13', '2024-01-14', ''], {
      warns: [/"1\/15\/2024"/],
    });
  });
  it('or else from the locale, with a warning', () => {
    const cells = ['01/02/2024', '03/04/2024'];
    expectColumn(cells, ['2024-01-02', '2024-03-04'], { warns: [/month first.*date-format/] });
    expectColumn(cells, ['2024-02-01', '2024-04-03'], { locale: 'en-GB', warns: [/day first.*date-format/] });
    expectColumn(['24/03/01'], ['2024-03-01'], { locale: 'ja', warns: [/year first/] });
  });
  it('have the day first with dots, which is in doubt only where months come first', () => {
    for (const text of ['1.3.2024', '01.03.24', '1. 3. 2024']) {
      expectColumn([text], ['2024-03-01'], { locale: 'de' });
      expectColumn([text], ['2024-03-01'], { delimiter: ';' });
      expectColumn([text], ['2024-03-01'], { warns: [/day first.*date-format/] });
    }
    expectColumn(['1.3.2024', '13.3.2024'], ['2024-03-01', '2024-03-13']);
  });
  it('follow date-format', () => {
    for (const dateFormat of ['dd/MM/yyyy', 'DD/MM/YYYY', 'dd/mm/yyyy', '%d/%m/%Y', 'dmy', 'd.M.yy']) {
      expectColumn(['01/02/2024', '3/4/2024 10:30'], ['2024-02-01', '2024-04-03T10:30'], { dateFormat });
    }
    expectColumn(['Mar-24'], ['2024-03-01'], { dateFormat: 'MMM-yy' });
    expectColumn(['1.3.24 14h05'], ['2024-03-01T14:05'], { dateFormat: "d.M.yy HH'h'mm" });
    expectColumn(['02:05 PM'], ['1970-01-01T14:05'], { dateFormat: 'hh:mm tt' });
    expectColumn(['20240301T1405'], ['2024-03-01T14:05'], { dateFormat: 'yyyyMMddTHHmm' });
    expectColumn(['12/31/2024'], ['12/31/2024'], {
      dateFormat: 'dd/MM/yyyy',
      warns: [/does not fit date-format/],
    });
    assert.throws(() => parseTable('a\n1', { dateFormat: '???' }), /date-format/);
  });
  it('claim only the numbers that date-format fits throughout', () => {
    const table = { d: ['2024-03-01', '2024-03-02'], v: [20240301, 1.5] };
    expectTable('d,v\n20240301,20240301\n20240302,1.5', table, { dateFormat: 'yyyyMMdd' });
    expectTable(
      'd,v\n2020,5000\n2021,1999',
      { d: ['2020-01-01', '2021-01-01'], v: [5000, 1999] },
      { dateFormat: 'yyyy' },
    );
  });
  it("may be a spreadsheet's day numbers", () => {
    const text = 'date,v\n45352,45352\n45352.5,2';
    expectTable(text, { date: ['2024-03-01', '2024-03-01T12:00'], v: [45352, 2] }, { dateFormat: 'excel' });
    assert.match(parseTable(text).warnings[0], /date-format="excel"/);
  });
  it('remember which had no zone', () => {
    const column = expectColumn(['2024-03-01', '2024-03-01T01:00Z'], ['2024-03-01', '2024-03-01T01:00']);
    assert.deepEqual([column.zoned, ...column.zoneless], [true, 1, 0]);
  });
});
