import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseDataset } from '../../../src/core/table/read/parse-dataset.ts';
import { parseTable } from '../../../src/core/table/read/parse-table.ts';
import { expectTable } from './support.js';

const CLEAN = 'city,sales\nZürich,1.5\nSão Paulo,20\nOslo,3\n';
const TABLE = { city: ['Zürich', 'São Paulo', 'Oslo'], sales: [1.5, 20, 3] };
const BODY = CLEAN.slice(CLEAN.indexOf('\n') + 1);
const padded = (text) => text.replaceAll('\n', ',,\n');

describe('a file gives the same table as the clean one', () => {
  const files = {
    'in UTF-8': Buffer.from(CLEAN),
    'with a byte-order mark': Buffer.from(`\ufeff${CLEAN}`),
    'with the mark left in a string': `\ufeff${CLEAN}`,
    'in UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    'in big-endian UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16(),
    'in UTF-16 with no mark': Buffer.from(CLEAN, 'utf16le'),
    'in Windows-1252': Buffer.from(CLEAN, 'latin1'),
    'as an ArrayBuffer': new TextEncoder().encode(CLEAN).buffer,
    'with accents apart from their letters': CLEAN.normalize('NFD'),
    'with NULs and an end-of-file mark': `${CLEAN.replace('Oslo', 'Oslo\0')}\x1a`,
    'with CR': CLEAN.replaceAll('\n', '\r'),
    'with CRLF': CLEAN.replaceAll('\n', '\r\n'),
    'with doubled line ends': CLEAN.replaceAll('\n', '\r\r\n'),
    'with no last line end': CLEAN.trim(),
    'with semicolons': CLEAN.replaceAll(',', ';'),
    'with semicolons and decimal commas': CLEAN.replaceAll(',', ';').replace('.', ','),
    'with tabs': CLEAN.replaceAll(',', '\t'),
    'with tabs, under a title of two words': `Yearly sales\n${CLEAN.replaceAll(',', '\t')}`,
    'with pipes': CLEAN.replaceAll(',', '|'),
    'with spaces round commas': CLEAN.replaceAll(',', ' , '),
    'with aligned spaces': '  city       sales\n  Zürich       1.5\n  São Paulo     20  \n  Oslo           3',
    'with single spaces and quotes': 'city sales\nZürich 1.5\n"São Paulo" 20\nOslo 3',
    'indented with tabs': `\n${CLEAN.replace(/^/gm, '\t\t')}`,
    'with sep=;': `sep=;\r\n${CLEAN.replaceAll(',', ';')}`,
    'with every cell quoted': CLEAN.replace(/[^,\n]+/g, '"$&"'),
    'as Markdown': '| city | sales |\n|---|--:|\n| Zürich | 1.5 |\n| São Paulo | 20 |\n| Oslo | 3 |',
    'in a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
    'under a title': `Sales by city\n${CLEAN}`,
    'under a title with a comma': `Sales, by city\n\n${CLEAN}`,
    'under a title with a year': `Sales, 2024\n${CLEAN}`,
    'under a padded title': padded(`Sales by city,\n,\n${CLEAN}`),
    'under comments': `# made by hand, in 2024\n#\n#second; line\n# it's "raw\n${CLEAN}`,
    'under a hundred comments': '# a remark, of sorts\n'.repeat(100) + CLEAN,
    'with a comment among the rows': CLEAN.replace('Oslo', '# checked\nOslo'),
    'over notes': `${CLEAN}\nSource: ACME, 2024\n* provisional\nEnd\n`,
    'over a note with no gap': `${CLEAN}Note: all figures are provisional\n`,
    'over a count of rows': `${CLEAN}(3 rows)\n`,
    'over a rule': `${CLEAN}__________\nCensus\n`,
    'over a padded note': `${CLEAN},\nAll figures are provisional.,\n`,
    'with empty rows': `\n\n${CLEAN.replace('Oslo', '\n,\n   \nOslo')},\n,\n`,
    'with trailing separators': padded(CLEAN),
    'with separators after the rows only': `city,sales\n${BODY.replaceAll('\n', ',\n')}`,
    'with an empty first column': CLEAN.replace(/^(?=.)/gm, ','),
    'with padded names': CLEAN.replace('city,sales', ' city\u00a0,  sales '),
    'in German, with commas in its title and notes':
      'Umsatz, 2024\ncity;sales\nZürich;1,5\nSão Paulo;20,0\nOslo;3,0\nQuelle: Amt, Bern',
  };
  for (const [name, input] of Object.entries(files)) it(name, () => void expectTable(input, TABLE));
});

describe('encodings', () => {
  const cyrillic = Uint8Array.from([...Buffer.from('a,b\n'), 0xcc, 0xe8, 0xf0, ...Buffer.from(',1')]);
  it('reads the euro sign of Windows-1252', () => {
    expectTable(Buffer.from('a,b\n\x93x\x94,\x805', 'latin1'), { a: ['“x”'], b: [5] });
  });
  it('names the option when the text is not Western', () => {
    expectTable(cyrillic, { a: ['Ìèð'], b: [1] }, { warns: [/"Ìèð".*encoding/] });
    expectTable(cyrillic, { a: ['Мир'], b: [1] }, { encoding: 'windows-1251' });
    assert.throws(() => parseTable(cyrillic, { encoding: 'klingon' }), /encoding="klingon"/);
  });
  it('doubts other Latin code pages, but no Western language', () => {
    const file = (name) => Buffer.from(`k,v\n${name},1`, 'latin1');
    // Přerov, Budějovice, Gdańsk, Győr and Eskişehir from Windows, and Zürich from a Mac.
    for (const name of ['Pøerov', 'Budìjovice', 'Gdañsk', 'Gyõr', 'Eskiþehir', 'Z\x9frich'])
      assert.match(parseTable(file(name)).warnings.join(), /encoding.*windows-1250/, name);
    for (const name of ['København', 'Genève', 'Forlì', 'España', 'Regiões', 'Næstved', 'Lòria', 'm³', '£bn'])
      expectTable(file(name), { k: [name], v: [1] });
  });
  it('keeps UTF-8 that has one stray byte', () => {
    const bytes = Buffer.concat([Buffer.from(CLEAN), Buffer.from('Orl\xe9ans,4', 'latin1')]);
    const table = { city: [...TABLE.city, 'Orl\ufffdans'], sales: [...TABLE.sales, 4] };
    expectTable(bytes, table, { warns: [/Orl\ufffdans/] });
  });
});

describe('quotes', () => {
  it('hold delimiters, line ends and quotes', () => {
    const table = { a: ['x, y', 'two\nlines', 'say "hi"', '5" disk', '"Big" Joe'], b: [1, 2, 3, 4, 5] };
    expectTable('a,b\n"x, y",1\n"two\nlines",2\n "say ""hi""" ,3\n5" disk,4\n"Big" Joe,5', table);
  });
  it('swallow no rows when one is left open', () => {
    const table = { a: ['"x', 'y', 'z'], b: [1, 2, 3] };
    expectTable('a,b\n"x,1\n"y",2\nz,3', table, { warns: [/^Line 2: a quote is never closed/] });
  });
});

describe('the header', () => {
  it('may be absent', () => {
    expectTable(BODY, { $A: TABLE.city, $B: TABLE.sales });
    expectTable('A title\n1,2.5\n3,4', { $A: [1, 3], $B: [2.5, 4] });
    expectTable('a,\nb,2\nc,3', { $A: ['a', 'b', 'c'], $B: [NaN, 2, 3] });
    expectTable('2024-01-01,5\n2024-01-02,6', { $A: ['2024-01-01', '2024-01-02'], $B: [5, 6] });
    expectTable('2020,5\n2021,6', { $A: [2020, 2021], $B: [5, 6] });
    expectTable('a,1990,1995\nb,2001,2003', { $A: ['a', 'b'], $B: [1990, 2001], $C: [1995, 2003] });
  });
  it('gets distinct names', () => {
    expectTable('a,a,,a\n1,2,3,4', { a: [1], 'a (2)': [2], $C: [3], 'a (3)': [4] });
    expectTable(',v\nx,1', { $A: ['x'], v: [1] });
  });
  it('may stand alone, over text only, or start with #', () => {
    expectTable('a,b\n', { a: [], b: [] });
    expectTable('Staff\nname,role\nAnn,chef', { name: ['Ann'], role: ['chef'] });
    expectTable('#,v\n#1,5\n#2,6', { '#': ['#1', '#2'], v: [5, 6] });
    expectTable('k,v\n# of users,5\n#ff0000,6', { k: ['# of users', '#ff0000'], v: [5, 6] });
  });
  it('is not taken from a row with a bad cell', () => {
    expectTable('k,v\na,oops\nb,2\nc,3', { k: ['a', 'b', 'c'], v: [NaN, 2, 3] }, { warns: [/Line 2/] });
  });
  it('may be years or dates', () => {
    const years = 'Country,2019,2020\nFrance,1,2\nPeru,3,4';
    expectTable(years, { Country: ['France', 'Peru'], 2019: [1, 3], 2020: [2, 4] });
    expectTable(years, { Country: [2019, 2020], France: [1, 2], Peru: [3, 4] }, { transpose: true });
    expectTable(
      'k,2024-01,2024-02\na,1,2',
      { k: ['2024-01-01', '2024-02-01'], a: [1, 2] },
      { transpose: true },
    );
    expectTable('k,2023\na,68\nb,34', { k: ['a', 'b'], 2023: [68, 34] }, { warns: [/header-row="1"/] });
  });
  it('may be numbers more orderly than the rows, with a word on it', () => {
    const warns = [/Line 1 was taken for the header/];
    expectTable('k,1,2,3\na,5,9,2', { k: ['a'], 1: [5], 2: [9], 3: [2] }, { warns });
    expectTable(
      'n,1,5,20\na,.1,.2,.4\nb,.2,.3,.9',
      { n: ['a', 'b'], 1: [0.1, 0.2], 5: [0.2, 0.3], 20: [0.4, 0.9] },
      { warns },
    );
    expectTable('0,1,2\n.5,.2,.1\n.3,.9,.4', { 0: [0.5, 0.3], 1: [0.2, 0.9], 2: [0.1, 0.4] }, { warns });
    expectTable(',0\na,1.5\nb,2.5', { $A: ['a', 'b'], 0: [1.5, 2.5] });
    expectTable('a,1,2,3\nb,4,5,6', { $A: ['a', 'b'], $B: [1, 4], $C: [2, 5], $D: [3, 6] });
    expectTable('a,12,30,45\nb,9,33,41', { $A: ['a', 'b'], $B: [12, 9], $C: [30, 33], $D: [45, 41] });
  });
  it('may lack its corner, as R writes it', () => {
    expectTable('"x" "y"\n"a" 5.1 3\n"b" 4.9 2', { $A: ['a', 'b'], x: [5.1, 4.9], y: [3, 2] });
  });
  it('is found under export details, with a word on them', () => {
    expectTable(`Exported,2024-01-05\nBy,Ann\nRows,3\n\n${CLEAN}`, TABLE, { warns: [/Line 1.*header-row/] });
    expectTable('Group,,Other,\na,b,c,d\n1,2,3,4', { a: [1], b: [2], c: [3], d: [4] });
  });
  it('is where header-row says', () => {
    expectTable(`x;y;z\n\n1;2;3\n${CLEAN}`, TABLE, { headerRow: 4 });
    expectTable('1,2\n3,4', { 1: [3], 2: [4] }, { headerRow: 1 });
    expectTable('a,b\nc,d', { $A: ['a', 'c'], $B: ['b', 'd'] }, { headerRow: 0 });
    expectTable(CLEAN, {}, { headerRow: 9, warns: [/header-row="9"/] });
  });
  it('shows a matrix for what it is', () => {
    const shape = (text) => (({ header, length, ragged }) => [header, length, ragged])(parseDataset(text));
    assert.deepEqual(shape(',1,2\n10,5,6\n20,7,8'), [['', '1', '2'], 2, false]);
    assert.deepEqual(shape('y\\x,1,2\n10,5,6\n20,7,8'), [['y\\x', '1', '2'], 2, false]);
    assert.deepEqual(shape('1 2 3\n4 5 6'), [undefined, 2, false]);
    assert.deepEqual(shape('1,2,3\n4,5\n7,8,9'), [undefined, 3, true]);
  });
  it('leaves $C the third column of the sheet', () => {
    assert.equal(parseDataset(',a,b\n,1,2').column('$C').name, 'b');
  });
});

describe('one column', () => {
  it('is not cut at its spaces or commas', () => {
    expectTable('Title\n\nv\n1\n2', { v: [1, 2] });
    expectTable('city\nNew York\nLos Angeles', { city: ['New York', 'Los Angeles'] });
    expectTable('day\nMar 1, 2024\nMar 2, 2024', { day: ['2024-03-01', '2024-03-02'] });
    expectTable('2024-03-01 10:00\n2024-03-01 11:00', { $A: ['2024-03-01T10:00', '2024-03-01T11:00'] });
    expectTable('v\n1,5\n2,25', { v: [1.5, 2.25] }, { warns: [/"1,5".*delimiter/] });
  });
});

describe('rows that do not fit', () => {
  it('are kept and named', () => {
    const k = ['a', 'b', 'c'];
    expectTable(
      'k,v\na,1\nb,1,200\nc,3',
      { k, v: [1, 1, 3] },
      { warns: [/Line 3 has 3 cell\(s\), not 2: "b,1,200"/] },
    );
    expectTable('k,v\na,1\nb,2\nc', { k, v: [1, 2, NaN] }, { warns: [/Line 4 has 1 cell/] });
    expectTable('k,v\na,1\nb,2\nc,', { k, v: [1, 2, NaN] });
    expectTable(
      'k,v\na,1\nb,2\nTotal,3',
      { k: ['a', 'b', 'Total'], v: [1, 2, 3] },
      { warns: [/Line 4.*total/] },
    );
  });
  it('are not taken for notes while they have values', () => {
    expectTable('k,v\nSource: web,1\nSource: app,2', { k: ['Source: web', 'Source: app'], v: [1, 2] });
  });
  it('are never taken for notes in silence', () => {
    for (const last of ['\nRio de Janeiro,', 'Rio de Janeiro', '\nLima', '\nUnited States of America,'])
      expectTable(CLEAN + last, TABLE, { warns: [/left out as a note: "[RLU]/] });
    expectTable('k,v\na,1\n\nRio de Janeiro,NA', { k: ['a', 'Rio de Janeiro'], v: [1, NaN] });
    expectTable('k,v\n1,5\n2,6\n\nEnd of report', { k: [1, 2], v: [5, 6] });
  });
  it('are named by their line in the file', () => {
    const warns = [/^Line 7, column "v": "12 kg"/];
    expectTable(
      'Title\nk,v\n"a\r\nb",1\n\nc,2\nd,12 kg',
      { k: ['a\r\nb', 'c', 'd'], v: [1, 2, NaN] },
      { warns },
    );
  });
});

describe('the delimiter', () => {
  it('is the sign that sets numbers apart, when two are on every line', () => {
    expectTable('a;b,v\nx;y,1', { 'a;b': ['x;y'], v: [1] });
    expectTable('a,b;v\nx,y;1', { 'a,b': ['x,y'], v: [1] });
  });
  it('may be given as any text, or by name', () => {
    expectTable('a::b\n1:5::2', { a: ['1:5'], b: [2] }, { delimiter: '::' });
    expectTable('a,b\tc\n1,x\t2', { 'a,b': ['1,x'], c: [2] }, { delimiter: 'tab' });
  });
});

describe('JSON from programs', () => {
  it("keeps pandas' index unless it only counts", () => {
    const split = (index) => JSON.stringify({ columns: ['v'], index, data: [[5], [6]] });
    expectTable(split(['a', 'b']), { index: ['a', 'b'], v: [5, 6] });
    expectTable(split([0, 1]), { v: [5, 6] });
  });
  it('names the path to rows that follow details of the page', () => {
    const reply = '[{"page":1},[{"v":5},{"v":6}]]';
    assert.throws(() => parseTable(reply), /path="1"/);
    expectTable(reply, { v: [5, 6] }, { path: '1' });
  });
});

describe('another kind of file', () => {
  it('is named', () => {
    assert.throws(() => parseTable('\n<!DOCTYPE html><title>Sign in</title>'), /HTML.*login/);
    assert.throws(
      () => parseTable(Buffer.from('PK\x03\x04\x14\0\x06\0\x08\0\0\0!\0\xe9[Content_Types].xml', 'latin1')),
      /\.xlsx.*CSV/,
    );
    assert.throws(() => parseTable(Buffer.from('d0cf11e0a1b11ae1', 'hex')), /Excel/);
    assert.throws(() => parseTable(Buffer.from('1f8b0800000000000003', 'hex')), /binary/);
    assert.throws(
      () => parseTable(Buffer.from('89504e470d0a1a0a0000000d4948445200000010000000100806000000', 'hex')),
      /binary/,
    );
    assert.throws(() => parseTable('[object Object],[object Object]'), /React 18.*JSON\.stringify/);
    assert.throws(() => parseTable([{ a: 1 }]), /string or a Uint8Array/);
    expectTable(' \n', {}, { warns: [/empty/] });
  });
});

describe('limits', () => {
  const row = (count) => Array.from({ length: count }, (_, i) => i).join();
  it('are stated', () => {
    assert.throws(() => parseTable(new Uint8Array(2 ** 28 + 1)), /256 MiB/);
    assert.throws(() => parseTable(`${row(10_001)}\n${row(10_001)}`), /columns.*10,000/);
    assert.throws(() => parseTable('1,'.repeat(2e6)), /columns.*10,000/);
    assert.throws(() => parseTable('['.repeat(65) + ']'.repeat(65)), /64/);
    assert.throws(() => parseTable('['.repeat(1e6)), /64/);
  });
  it('admit what is within them', () => {
    assert.equal(parseTable(`${row(10_000)}\n${row(10_000)}`).columns.length, 10_000);
    assert.equal(parseTable('['.repeat(64) + ']'.repeat(64)).length, 1);
    assert.equal(parseTable(`a,b\n${'1,2.5\n'.repeat(500_000)}`).columns[1].values[499_999], 2.5);
  });
});
