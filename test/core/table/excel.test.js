import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { createChart, parseTable } from '../../../src/core/index.ts';
import '../../../src/entries/readers.ts';
import { cellsOf, fixture } from './binary-support.js';

const BOOK = fixture('sheets.xlsx');
const sheet = (name, options) => parseTable(BOOK, { sheet: name, ...options });
const SHEET = 'xl/worksheets/sheet1.xml';

/** The 1900 workbook, with the XML of its sheet rewritten. */
function edited(edit) {
  const parts = unzipSync(fixture('types-1900.xlsx'));
  return zipSync({ ...parts, [SHEET]: strToU8(edit(strFromU8(parts[SHEET]))) });
}
const withRows = (rows) => edited(() => `<worksheet><sheetData>${rows}</sheetData></worksheet>`);

describe('an Excel workbook', () => {
  for (const system of [1900, 1904]) {
    it(`gives each type of cell, with dates counted from ${system}`, async () => {
      const file = fixture(`types-${system}.xlsx`);
      const table = parseTable(file, { locale: 'de' });
      assert.deepEqual(cellsOf(table), {
        day: ['2024-02-29', '1904-03-01', null],
        moment: ['2024-02-29T13:45:10', '1999-12-31T23:59:59', '2024-03-01'],
        clock: ['09:30:00', '00:00:05', '23:00:00'],
        span: ['30:00:00', '00:05:00', '00:00:00'],
        amount: [1.234, null, -1e-7],
        zip: ['00501', '90210', '10001'],
        flag: ['TRUE', 'FALSE', 'TRUE'],
        note: ['R&D <1>', 'Zürich', ''],
      });
      assert.deepEqual(table.warnings, []);
      const [, [, moment]] = await readSheet(file);
      assert.ok(Math.abs(table.columns[1].values[0] - moment) <= 1, 'another reader agrees');
    });
  }

  it('skips the 29 February 1900 that Excel counts', () =>
    assert.deepEqual(cellsOf(sheet('Early')).day, ['1900-01-01', '1900-02-28', '1900-03-01']));

  it('reads the first visible sheet with cells, less its titles and notes, and names the others', () => {
    const table = parseTable(BOOK);
    assert.deepEqual(cellsOf(table), {
      Region: ['North', 'South', 'West'],
      Sales: [10, 20, 30],
      Costs: [4, null, 6],
    });
    assert.equal(table.warnings.length, 2);
    assert.match(table.warnings[0], /sheets "Report", "Groups".*Set sheet/);
    assert.match(table.warnings[1], /Row 6, column "Costs": "#DIV\/0!"/);
  });

  it('finds a sheet by its name, and else by its place among the tabs', () => {
    assert.deepEqual(cellsOf(sheet('2')), {
      country: ['Peru', 'Chad'],
      2022: [1.5, 4],
      2023: [2.5, 5],
      2024: [3.5, 6],
    });
    assert.deepEqual(sheet(2), sheet(' report'));
    assert.deepEqual(sheet('3'), sheet('Groups'));
    assert.deepEqual(cellsOf(sheet('Secret')), { key: ['a'], n: [1] });
    assert.deepEqual(sheet('Empty').warnings, ['The data is empty.']);
    assert.throws(() => sheet('Nope'), /sheet="Nope": the workbook has only "Empty"/);
  });

  it('joins merged headers, and repeats a merged label but not a merged amount', () => {
    const table = sheet('Groups');
    assert.deepEqual(cellsOf(table), {
      Region: ['North', 'North', 'South'],
      City: ['Oslo', 'Bergen', 'Rome'],
      '2023 H1': [1, 5, 9],
      '2023 H2': [2, 6, 10],
      '2024 H1': [3, 7, 11],
      '2024 H2': [4, null, 12],
    });
    assert.deepEqual(table.warnings, []);
    assert.deepEqual(sheet('Groups', { headerRow: 3 }), table);
    assert.deepEqual(cellsOf(sheet('Wide name')), { Name: ['Ann', 'Bo'], $B: ['Lee', 'Ng'], Score: [5, 7] });
  });

  it('takes the options of a CSV file', () => {
    assert.deepEqual(cellsOf(sheet('2', { transpose: true })).Peru, [1.5, 2.5, 3.5]);
    assert.deepEqual(cellsOf(sheet('Report', { headerRow: 4, missing: '20' })).Sales, [10, null, 30]);
  });

  it('warns of a formula with no result', () => {
    const table = sheet('Formulas');
    assert.deepEqual(cellsOf(table).y, [5, null, 7]);
    assert.match(table.warnings[0], /1 formula.*B3/);
  });

  it('reads XML as other programs write it', () => {
    const text = (runs) => `<x:c t='inlineStr'><x:is>${runs}</x:is></x:c>`;
    const rows = [
      text('<x:r><x:t>na</x:t></x:r><x:r><x:t>me</x:t></x:r><x:rPh><x:t>no</x:t></x:rPh>') +
        text('<x:t>id</x:t>'),
      text('<x:t><![CDATA[a<b]]>&#x41;_x0042_</x:t>') +
        '<!-- <c> --><x:c><x:f>1&gt;0</x:f><x:v>9007199254740993</x:v></x:c>',
      '<x:c s="0"/>\n<x:c><x:v>2</x:v></x:c>',
    ];
    const file = withRows(rows.map((cells) => `<x:row>${cells}</x:row>`).join(''));
    assert.deepEqual(cellsOf(parseTable(file)), { name: ['a<bAB', ''], id: ['9007199254740993', '2'] });
  });

  it('is drawn by createChart', () => {
    const children = [
      { tag: 'chart-data', data: BOOK, sheet: 'Groups' },
      { tag: 'chart-bar-series', x: 'City', y: '2024 H1' },
    ];
    const chart = createChart({ tag: 'chart-cartesian', children });
    assert.deepEqual(chart.problems, []);
    assert.equal(chart.valuesAt('Bergen')[0].y, 7);
  });

  it('is refused when it is cut short, or is no workbook', () => {
    for (let length = 4; length < BOOK.length; length += 499)
      assert.throws(() => parseTable(BOOK.subarray(0, length)), /damaged or cut short/);
    assert.throws(() => parseTable(edited((xml) => xml.slice(0, -300))), /damaged or cut short/);
    assert.throws(() => parseTable(zipSync({ 'a.csv': strToU8('a,b') })), /ZIP file, but no .xlsx/);
    assert.throws(() => parseTable(withRows('<row><c r="XFD1"><v>1</v></c></row>')), /Too many columns/);
  });

  it('is refused before it is unpacked past the limit', () => {
    const parts = unzipSync(fixture('types-1900.xlsx'));
    const noise = Uint8Array.from({ length: 400_000 }, (_, i) => Math.sin(i) * 1e9);
    const file = Buffer.from(zipSync({ ...parts, [SHEET]: noise }));
    // The size in the archive's directory, which is all that is ever set aside for a part.
    file.writeUInt32LE(300e6, file.lastIndexOf(SHEET) - 22);
    assert.throws(() => parseTable(file), /too large once unpacked: the limit is 256 MiB/);
  });
});
