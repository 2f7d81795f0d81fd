// Shaping holds picked, binned and repeated values as lookups with narrow codes. Plain loops say what is right.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { parseTable, shapeTable } from '../../../src/core/index.ts';
import { datasetOfValues } from '../../../src/core/table/read/from-values.ts';
import { parseStep } from '../../../src/core/table/steps/plan.ts';
import { shape } from '../../../src/core/table/steps/shape.ts';
import { bars, cartesian, hitsOf } from '../shaping/support.js';
import { createChart } from '../../../src/core/index.ts';
import { assertClose, chooser } from './support.js';

const filter = (where) => parseStep({ tag: 'chart-filter', where });
const group = (by, compute) => parseStep({ tag: 'chart-group', by, compute });
const cellsOf = (dataset, name) => [...dataset.column(name).values];

/** `name` has `count` names in several spellings, and blanks. `plain` is how each should be read. */
function tableOf(length, count, seed) {
  const { share, below, pick } = chooser(seed);
  const plain = Array.from({ length }, (_, at) =>
    at % 50 === 7 ? '' : `Name ${at < 2 * count ? at >> 1 : below(count)}`,
  );
  const name = plain.map((text) =>
    text ? pick(text, ` ${text} `, text.replace(' ', '\xa0')) : pick('', ' ', null),
  );
  const numbers = (make) => Float64Array.from(plain, () => (share() < 0.05 ? NaN : make()));
  return [
    {
      name,
      p: numbers(share),
      v: numbers(() => below(2000) - 500),
      k: Int16Array.from(plain, () => below(3)),
    },
    plain,
  ];
}

function groupsOf(rows, keyOf) {
  const groups = new Map();
  for (const row of rows) (groups.get(keyOf(row)) ?? groups.set(keyOf(row), []).get(keyOf(row))).push(row);
  return [...groups.values()];
}

// The counts lie on both sides of what one byte and two can number.
for (const [length, count] of [
  [3000, 3],
  [3000, 255],
  [3000, 256],
  [3000, 257],
  [140_000, 66_000],
])
  it(`filters and groups ${count} names as a plain loop does`, () => {
    const [data, plain] = tableOf(length, count, count);
    const { p, v, k } = data;
    const source = datasetOfValues(data);
    const cases = [
      [['p >= 0 or p is null'], () => true, 'name'],
      [['p > 0.02', 'v < 1400 or k = 1'], (i) => p[i] > 0.02 && (v[i] < 1400 || k[i] === 1), 'name, k'],
      [["p < 0.03 and name != 'Name 1'"], (i) => p[i] < 0.03 && plain[i] && plain[i] !== 'Name 1', 'name'],
      [[], () => true, 'k, name'],
    ];
    for (const [wheres, passes, by] of cases.slice(0, count > 1000 ? 2 : 4)) {
      const kept = shape(source, wheres.map(filter));
      const table = shape(kept, [
        group(by, 'sum(v) as s, mean(v) as m, count(v) as c, count() as n, max(v) as x'),
      ]);
      const rows = [...plain.keys()].filter(passes);
      const groups = groupsOf(rows, (i) => plain[i] + (by === 'name' ? '' : `/${k[i]}`));
      const values = groups.map((own) => own.map((i) => v[i]).filter((value) => !isNaN(value)));
      const sums = values.map((own) => (own.length ? own.reduce((a, b) => a + b) : NaN));
      assert.deepEqual(
        cellsOf(table, 'name'),
        groups.map(([i]) => plain[i]),
      );
      assert.deepEqual(cellsOf(table, 's'), sums);
      assertClose(
        cellsOf(table, 'm'),
        sums.map((sum, at) => sum / values[at].length),
      );
      assert.deepEqual(
        cellsOf(table, 'c'),
        values.map((own) => own.length),
      );
      assert.deepEqual(
        cellsOf(table, 'n'),
        groups.map((own) => own.length),
      );
      assert.deepEqual(
        cellsOf(table, 'x'),
        values.map((own) => (own.length ? Math.max(...own) : NaN)),
      );
      assert.deepEqual(
        cellsOf(kept, 'name'),
        rows.map((i) => plain[i]),
      );
    }
  });

it('bins filtered rows as a plain loop does, in few bins and in many', () => {
  const v = Float64Array.from(
    { length: 4000 },
    (_, at) => [NaN, Infinity, -Infinity][at % 97] ?? (at * 7) % 2560,
  );
  const p = v.map((_, at) => at % 3);
  for (const [width, top] of [
    [100, 2560],
    [10, 2550],
    [10, 2560],
    [1, 2560],
  ]) {
    const chart = createChart(
      cartesian({ p, v }, bars({ x: 'v', xBin: width, filter: `p > 0 and (v < ${top} or v > 1e9)` })),
    );
    const groups = groupsOf(
      v.filter((value, at) => p[at] && isFinite(value) && value < top),
      (value) => Math.floor(value / width),
    );
    const wanted = groups
      .map((own) => [Math.floor(own[0] / width) * width, own.length])
      .sort((a, b) => a[0] - b[0]);
    assert.deepEqual(
      hitsOf(chart).map(({ x, y }) => [x, y]),
      wanted,
    );
  }
});

it('keeps the text that it was given, though the array changes before it is read', () => {
  const name = ['a ', 'b', 'c'];
  const source = datasetOfValues({ name, v: [1, 2, 3] });
  const kept = shape(source, [filter('v < 3')]);
  kept.column('name');
  name.reverse();
  assert.deepEqual(
    [cellsOf(kept, 'name'), cellsOf(source, 'name')],
    [
      ['a', 'b'],
      ['a', 'b', 'c'],
    ],
  );
});

it('gives callers plain columns, which later changes to the input leave alone', () => {
  const table = parseTable('[{"k":"a","v":1},{"k":"b","v":2},{"k":"c","v":3}]');
  const { columns } = shapeTable(table, [{ tag: 'chart-filter', where: 'v > 1' }]);
  table.columns[1].values.fill(0);
  assert.deepEqual([...columns[1].values], [2, 3]);
  for (const column of [...table.columns, ...columns])
    assert.ok(Object.getOwnPropertyDescriptor(column, 'values').writable);
});

it('takes text as a condition by the rows that are left, however often it is filtered', () => {
  const source = datasetOfValues({ ok: ['true', 'maybe', 'false', 'true'], v: [1, 2, 3, 4] });
  for (let turn = 0; turn < 3; turn++)
    assert.deepEqual(cellsOf(shape(source, [filter('v != 2'), filter('ok')]), 'v'), [1, 4]);
  assert.throws(() => shape(source, [filter('ok')]), /a condition is needed/);
});
