import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseTable } from '../../../src/core/index.ts';

const first = (text) => [...parseTable(text).columns[0].values];

test('version numbers stay as written', () => {
  assert.deepEqual(first('Python version,users\n3.9,5\n3.10,7\n3.11,9'), ['3.9', '3.10', '3.11']);
  assert.deepEqual(first('section,words\n1.1,5\n1.2,7\n1.10,9'), ['1.1', '1.2', '1.10']);
});

test('decimals with a trailing zero stay numbers', () => {
  assert.deepEqual(first('dose,effect\n0.5,5\n1.10,7\n1.25,9'), [0.5, 1.1, 1.25]);
  assert.deepEqual([...parseTable('shop,price\na,1.1\nb,1.10').columns[1].values], [1.1, 1.1]);
});
