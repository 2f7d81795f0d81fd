import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { datasetOfValues } from '../../../src/core/table/read/from-values.ts';
import { parseDataset } from '../../../src/core/table/read/parse-dataset.ts';
import { parseTable } from '../../../src/core/table/read/parse-table.ts';
import { expectTable } from './support.js';

const ROWS = '[{"k":"a","v":1},{"k":"b","v":2}]';
const TABLE = { k: ['a', 'b'], v: [1, 2] };
const valuesOf = (dataset, field) => [...dataset.column(field).values];

describe('JSON gives the same table', () => {
  const files = {
    'as rows': ROWS,
    'as columns': '{"k":["a","b"],"v":[1,2]}',
    'as arrays': '[["k","v"],["a",1],["b",2]]',
    'with names apart': '{"columns":["k","v"],"index":[0,1],"data":[["a",1],["b",2]]}',
    'under a key': `{"ok":true,"errors":[],"tags":["x"],"result":{"items":${ROWS}}}`,
    'as columns under a key': '{"units":{"v":"m"},"hourly":{"k":["a","b"],"v":[1,2]}}',
    'as lines': '{"k":"a","v":1}\r\n\r\n{"v":2,"k":"b"}\r\n',
    'as lines of arrays': '["k","v"]\n["a",1]\n["b",2]',
    'with numbers in strings': ROWS.replace(/\d/g, '"$&"'),
    'with a comment and a last comma': `// export\n${ROWS.replace(']', ',\n]')}`,
    'in UTF-16': Buffer.from(`\ufeff${ROWS}`, 'utf16le'),
  };
  for (const [name, input] of Object.entries(files)) it(name, () => void expectTable(input, TABLE));
});

describe('JSON', () => {
  it('needs path when it holds several tables', () => {
    const text = `{"nodes":${ROWS},"more":{"links":[{"n":1}]}}`;
    assert.throws(() => parseTable(text), /path.*"nodes", "more.links"/);
    expectTable(text, TABLE, { path: 'nodes' });
    expectTable(`[{"page":1},{"a":${ROWS}}]`, TABLE, { path: '$[1].a' });
    assert.throws(() => parseTable(text, { path: 'more.link' }), /"link".*"links"/);
    assert.throws(() => parseTable(text, { path: '__proto__' }), /no array or object/);
  });
  it('says what is wrong with it', () => {
    assert.throws(() => parseTable('[{"a":1},{"a"'), /not valid JSON/);
    assert.throws(() => parseTable('{"a":1}\n{"a":2}\n{"a"'), /Line 3 is not valid JSON/);
    assert.throws(
      () => parseTable(Buffer.from('["\x8a\xe7\x95\x5c\x83T"]', 'latin1')),
      /not valid JSON.*encoding/,
    );
    assert.throws(() => parseTable('{"error":"denied"}'), /only the keys "error"/);
  });
  it("reads Python's NaN, and reports its Infinity", () => {
    const text = '[{"v":NaN},{"v":1},{"v":2},{"v":Infinity}]';
    expectTable(text, { v: [NaN, 1, 2, NaN] }, { warns: [/Row 4.*"Infinity"/] });
  });
  it('keeps a key that one row in thousands has', () => {
    const { columns } = parseTable(`[{"a":1},{"b":2},${Array(5000).fill('{"a":1}')}]`);
    assert.equal(columns[1].values[1], 2);
  });
  it('may be transposed', () => {
    const text = '[{"k":"a","2019":1,"2020":2}]';
    expectTable(text, { k: [2019, 2020], a: [1, 2] }, { transpose: true });
  });
  it('is not confused with a header in brackets', () =>
    void expectTable('[k],[v]\n1,2', { '[k]': [1], '[v]': [2] }));
  it('goes to a converter first', () => {
    const own = datasetOfValues([1]);
    const convert = (value) => (value.type === 'Topology' ? own : undefined);
    assert.equal(parseDataset('{"a":{"type":"Topology"}}', { path: 'a' }, convert), own);
    assert.deepEqual(parseDataset(ROWS, {}, convert).names, ['k', 'v']);
  });
});

describe('arrays and objects', () => {
  it('use typed arrays in place', () => {
    const y = Float32Array.of(1, 2);
    assert.equal(datasetOfValues({ y }).column('y').values.buffer, y.buffer);
    assert.equal(datasetOfValues(y).column('y').values.buffer, y.buffer);
    assert.deepEqual(valuesOf(datasetOfValues({ y: BigInt64Array.of(5n) }), 'y'), [5]);
  });
  it('read a column only when it is asked for', () => {
    const row = Object.freeze({
      a: 1,
      get b() {
        throw new Error('read');
      },
    });
    assert.deepEqual(valuesOf(datasetOfValues(Object.freeze([row])), 'a'), [1]);
  });
  it('warn only of columns that a field names', () => {
    const dataset = parseDataset('a,b\n1,2\n2,3\n3,x');
    assert.deepEqual([dataset.row(0), dataset.warnings], [{ a: 1, b: 2 }, []]);
    dataset.column('b');
    dataset.column('B');
    assert.equal(dataset.warnings.length, 1);
  });
  it('read strings in rows as a file would', () => {
    const dataset = datasetOfValues([{ v: '900', d: '01/02/2024' }, { v: '1,000' }, null], undefined, {
      locale: 'en-GB',
    });
    assert.deepEqual(valuesOf(dataset, 'v'), [900, 1000, NaN]);
    assert.equal(valuesOf(dataset, 'd')[0], Date.UTC(2024, 1, 1));
  });
  it('take dates, and numbers among them as epoch milliseconds', () => {
    const { type, zoned, values } = datasetOfValues([new Date(5), 6, new Date(NaN)]).column('y');
    assert.deepEqual([type, zoned, ...values], ['time', true, 5, 6, NaN]);
  });
  it('reach fields by path, but nothing inherited from Object', () => {
    const dataset = datasetOfValues([{ a: { b: [7] }, constructor: 'Lotus' }, { bare: Object.create(null) }]);
    assert.deepEqual(valuesOf(dataset, 'a.b[0]'), [7, NaN]);
    assert.deepEqual(valuesOf(dataset, 'constructor'), ['Lotus', '']);
    assert.deepEqual(valuesOf(dataset, 'bare'), [NaN, NaN]);
    assert.equal(dataset.column('a.constructor.name'), undefined);
  });
  it('tell a header from a first row', () => {
    const headerOf = (...rows) => datasetOfValues(rows).header;
    assert.deepEqual(headerOf(['k', 2019, 2020], ['a', 1, 2]), ['k', '2019', '2020']);
    assert.deepEqual(headerOf(['', 1, 2], [10, 5, 6]), ['', '1', '2']);
    assert.equal(headerOf([null, 1, 2], [10, 5, 6]), undefined);
    assert.equal(headerOf(['a', 2019], ['b', 5]), undefined);
    assert.equal(headerOf(['a', null], ['b', 5]), undefined);
    assert.equal(headerOf(Float64Array.of(1), Float64Array.of(2)), undefined);
  });
  it('continue other data under its names', () => {
    assert.deepEqual(valuesOf(datasetOfValues([['c', 3]], ['k', 'v']), 'v'), [3]);
    for (const text of ['c,3', 'k,v\nc,3', 'v,k\n3,c']) {
      assert.deepEqual(valuesOf(parseDataset(text, {}, undefined, ['k', 'v']), 'v'), [3]);
    }
  });
});
