import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { DuckDBInstance } from '@duckdb/node-api';
import { shapeTable } from '../../../src/core/index.ts';
import { randomPlan, randomTable } from './random-plans.js';
import { assertClose, chooser, seeds, valuesOf } from './support.js';

const database = await DuckDBInstance.create(':memory:', {
  threads: '1',
  autoinstall_known_extensions: 'false',
});
const connection = await database.connect();
// With its optimizer on, DuckDB itself errs on a few plans, such as that of seed 784.
await connection.run('PRAGMA disable_optimizer');
after(() => (connection.closeSync(), database.closeSync()));

async function assertSame(table, sql, message) {
  const answer = await connection.runAndReadAll(sql);
  const rows = answer.getRows();
  assert.deepEqual(
    table.columns.map(({ name }) => name),
    answer.columnNames(),
    message,
  );
  table.columns.forEach(({ name, values }, at) =>
    assertClose(
      Array.from(values, (cell) => (cell === '' || Number.isNaN(cell) ? null : cell)),
      rows.map((row) => (typeof row[at] === 'bigint' ? Number(row[at]) : row[at])),
      `${message}\n${sql}\nColumn ${name}`,
    ),
  );
}

it('gives what DuckDB gives for random plans', async () => {
  for (const seed of seeds(120)) {
    const choose = chooser(seed);
    const [own, other] = ['t0', 'other'].map((name) => randomTable(choose, name));
    const { steps, sql } = randomPlan(choose, other.table);
    const message = `Seed ${seed}: ${JSON.stringify(steps, (key, value) => (key === 'data' ? 0 : value))}`;
    const before = structuredClone(own.table);
    await connection.run(own.sql + other.sql);
    let table;
    assert.doesNotThrow(() => (table = shapeTable(own.table, steps, { timeZone: 'Asia/Tokyo' })), message);
    await assertSame(table, sql, message);
    assert.deepEqual(own.table, before);
  }
});

it('pivots as DuckDB does', async () => {
  for (const seed of seeds(20)) {
    const { table, sql } = randomTable(chooser(seed), 't0', 40);
    await connection.run(sql);
    const names = [...new Set(table.columns[3].values)].filter(Boolean);
    const [values, theirs] = seed % 2 ? ['b', 'sum(b)'] : ['max(b)', 'max(b)'];
    const cells = names.map((name) => `${theirs} FILTER (t = '${name}') AS ${name}`);
    await assertSame(
      shapeTable(table, [{ tag: 'chart-pivot', names: 't', values, by: 'a, s' }]),
      `SELECT ${['a', 's', ...cells]} FROM t0 GROUP BY a, s ORDER BY min(place)`,
      `Seed ${seed}`,
    );
  }
});

it('ranks operators as DuckDB does', async () => {
  for (const seed of seeds(40)) {
    const { pick, below } = chooser(seed);
    const sum = () =>
      [0, 1, 2].reduce((text) => `${text} ${pick('+', '-', '*', '/', '%')} ${1 + below(9)}e0`, '7e0');
    const test = () => `${pick('', 'not ')}${sum()} ${pick('<', '>=')} ${sum()}`;
    const formula = `if(${test()} ${pick('and', 'or')} ${test()} ${pick('and', 'or')} ${test()}, ${sum()}, ${sum()})`;
    assertClose(
      valuesOf(formula),
      (await connection.runAndReadAll(`SELECT ${formula}`)).getRows()[0],
      formula,
    );
  }
});
