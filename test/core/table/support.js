import assert from 'node:assert/strict';
import { parseTable } from '../../../src/core/table/read/parse-table.ts';
import { cellText } from '../../../src/core/table/table.ts';
import { supplyRareRules } from '../../../src/core/table/read/supply-rare.ts';

supplyRareRules();

/** Columns by name, with times as ISO text. */
export const plain = ({ columns }) =>
  Object.fromEntries(
    columns.map((column) => [
      column.name,
      Array.from(column.values, (value, i) => (column.type === 'time' ? cellText(column, i) : value)),
    ]),
  );

/** Checks the columns and their order, and that there is one warning for each pattern and no other. */
export function expectTable(input, columns, { warns = [], ...options } = {}) {
  const table = parseTable(input, options);
  assert.deepEqual(plain(table), columns);
  if (!Object.keys(columns).some((name) => /^\d+$/.test(name))) {
    assert.deepEqual(Object.keys(plain(table)), Object.keys(columns));
  }
  assert.equal(table.warnings.length, warns.length, `Warnings: ${table.warnings.join('\n')}`);
  warns.forEach((pattern, at) => assert.match(table.warnings[at], pattern));
  return table;
}

/** Checks how these cells are read as one column of a file. */
export function expectColumn(cells, values, { delimiter = ',', ...options } = {}) {
  const text = `k${delimiter}v\n${cells.map((cell) => `a${delimiter}"${cell}"`).join('\n')}`;
  return expectTable(text, { k: cells.map(() => 'a'), v: values }, options).columns[1];
}
