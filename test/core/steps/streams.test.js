import assert from 'node:assert/strict';
import { it } from 'node:test';
import { datasetOfValues } from '../../../src/core/table/read/from-values.ts';
import { fieldSteps } from '../../../src/core/table/steps/field-steps.ts';
import { parseStep } from '../../../src/core/table/steps/plan.ts';
import { shape } from '../../../src/core/table/steps/shape.ts';
import { Appended, Stream } from '../../../src/core/table/stream.ts';
import { randomPlan, randomTable } from './random-plans.js';
import { assertClose, chooser, seeds } from './support.js';

const cellsOf = (dataset, name) =>
  Array.from(dataset.column(name).values, (cell) => (cell === '' ? NaN : cell));

it('gives after each append what the whole table gives', () => {
  for (const seed of seeds(60)) {
    const choose = chooser(seed);
    const { columns } = randomTable(choose, '', 30).table;
    const rows = Array.from({ length: 30 }, (_, i) =>
      Object.fromEntries(
        columns.map(({ name, type, values: { [i]: cell } }) => [
          name,
          type === 'time' ? (cell ? new Date(cell) : null) : cell,
        ]),
      ),
    );
    const plan = randomPlan(choose, null, 1 + choose.below(2)).steps.map(parseStep);
    const environment = { timeZone: 'UTC', table: () => other };
    const other = datasetOfValues(rows.slice(0, 9));
    const stream = new Stream(undefined, new Appended());
    for (let end = 0; end < rows.length;) {
      stream.appended.add(rows.slice(end, (end += 1 + choose.below(6))));
      const grown = shape(stream, plan, environment);
      const whole = shape(datasetOfValues(rows.slice(0, end)), plan, environment);
      for (const name of whole.names)
        assertClose(cellsOf(grown, name), cellsOf(whole, name), `Seed ${seed}, ${name}`);
    }
  }
});

it('pays only for new rows, in the same storage, while old ones are dropped', () => {
  const rowAt = (x) => ({ x, k: 'ab'[x % 2], v: x % 7 });
  const stream = new Stream(
    datasetOfValues(Array.from({ length: 2000 }, (_, x) => rowAt(x))),
    new Appended(),
    2000,
  );
  const fields = ['=moving_mean(w, 3)', '=lag(k || x)'];
  const plan = [
    parseStep({ tag: 'chart-filter', where: "v > 0 and k != 'c'" }),
    parseStep({ tag: 'chart-derive', name: 'w', value: 'v * 2' }),
    ...fieldSteps({ by: 'k', x: 'x' }, fields, []),
  ];
  const dataset = shape(stream, plan);
  const buffers = new Set();
  for (let x = 2000; x < 2040; x++) {
    stream.appended.add([rowAt(x)], 2000);
    assert.equal(shape(stream, plan), dataset);
    for (const field of ['x', 'w', fields[0]]) buffers.add(dataset.column(field).values.buffer);
  }
  assert.equal(buffers.size, 3);
  const passed = Array.from({ length: 2040 }, (_, x) => rowAt(x)).filter(({ v }) => v > 0);
  const shown = passed.filter(({ x }) => x >= 40);
  const upTo = (row, count) => passed.filter(({ k, x }) => k === row.k && x <= row.x).slice(-count);
  assert.equal(dataset.first, passed.length - shown.length);
  assert.deepEqual(dataset.row(dataset.first), { ...shown[0], w: shown[0].v * 2 });
  assertClose(
    cellsOf(dataset, 'x'),
    shown.map(({ x }) => x),
  );
  assertClose(
    cellsOf(dataset, fields[0]),
    shown.map((row) => upTo(row, 3).reduce((sum, { v }) => sum + (2 * v) / 3, 0)),
  );
  assertClose(
    cellsOf(dataset, fields[1]),
    shown.map((row) => row.k + upTo(row, 2)[0].x),
  );
});

it('starts again when a row comes out of order, or the first rows come', () => {
  const stream = new Stream(undefined, new Appended());
  const field = '=running_sum(v)';
  const plan = fieldSteps({ x: 'x' }, [field], []);
  assert.equal(shape(stream, plan).length, 0);
  stream.appended.add([{ x: 5, v: 1 }]);
  const first = shape(stream, plan);
  stream.appended.add([{ x: 1, v: 10 }]);
  assert.notEqual(shape(stream, plan), first);
  assert.deepEqual(cellsOf(shape(stream, plan), field), [11, 10]);
});
