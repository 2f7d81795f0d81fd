import assert from 'node:assert/strict';
import { test } from 'node:test';
import { datasetOfValues } from '../../../src/core/table/read/from-values.ts';
import { Appended, Stream } from '../../../src/core/table/stream.ts';
import { barMark } from '../../../src/core/charts/plane/marks/bar.ts';
import { scatterMark } from '../../../src/core/charts/plane/marks/scatter.ts';
import { seededRandom } from '../../support/context.js';
import { figureOf, hitsOf } from '../../support/figure.js';

const points = (lane) => hitsOf(lane).map((hit) => hit && [hit.x, hit.y]);
const named = (spec) => Object.fromEntries(figureOf(spec).lanes.map((lane) => [lane.name, points(lane)]));

test('unbound, the first column is x and each other numeric one a series', () => {
  assert.deepEqual(named({ data: 'k,a,note,b\n1,2,hi,3' }), { a: [[1, 2]], b: [[1, 3]] });
  assert.deepEqual(named({ data: 's,k,v\nA,1,2\nB,1,3', by: 's' }), { A: [[1, 2]], B: [[1, 3]] });
});

test('fields are names in any case, lists, paths or spreadsheet columns', () => {
  const data = [{ K: 7, a: '900', b: '1000', deep: { n: 4 } }];
  assert.deepEqual(named({ data, x: ' k ', y: 'a, $C' }), { a: [[7, 900]], b: [[7, 1000]] });
  assert.deepEqual(named({ data, y: 'deep.n' }), { 'deep.n': [[0, 4]] });
});

test('rows are drawn in order of x, and a hit still names its source row', () => {
  const data = Object.freeze([3, 2, 2, 1].map((x, y) => Object.freeze({ x, y })));
  const [lane] = figureOf({ data }).lanes;
  assert.deepEqual(
    hitsOf(lane).map((hit) => hit.index),
    [3, 1, 2, 0],
  );
  assert.equal(lane.hitAt(0).datum, data[3]);
  assert.equal(lane.positionOf(0), 3);
});

test('sorted typed columns are used in place', () => {
  const data = { x: Float64Array.of(1, 2, 3), y: Float32Array.of(3, 1, 2) };
  const [{ x, y }] = figureOf({ data }).model.tracks;
  assert.ok(x.buffer === data.x.buffer && y.buffer === data.y.buffer);
});

test('500,000 rows overflow no stack, as numbers or as categories', () => {
  const y = Array.from({ length: 500_000 }, (_, i) => i % 7);
  assert.deepEqual(figureOf({ data: y }).view().x, [0, 499_999]);
  assert.equal(figureOf({ data: y, kind: barMark, combine: 'stack' }).scene().shapes.length > 0, true);
});

test('each aggregate merges the rows of a category; scatter never does', () => {
  const data = 'k,n\na,4\nb,1\na,\na,2\na,6';
  const merged = (aggregate) =>
    figureOf({ data, aggregate, y: 'n', x: 'k', kind: barMark }).lanes[0].hitAt(0).y;
  assert.deepEqual(
    [undefined, 'mean', 'min', 'max', 'count', 'first', 'last'].map(merged),
    [12, 4, 2, 6, 3, 4, 6],
  );
  assert.equal(figureOf({ data, kind: scatterMark }).lanes[0].length, 5);
});

test('a series that cannot be bound says why, and the others draw', () => {
  const data = 'day,sales,note\n1,2,hello';
  const figure = figureOf([
    { data, y: 'sale' },
    { data, y: 'note' },
    { data, y: 'sales' },
  ]);
  assert.deepEqual(
    figure.lanes.map((lane) => lane.name),
    ['sales'],
  );
  assert.match(figure.context.errors[0], /"sale".*"day", "sales", "note"/);
  assert.match(figure.context.errors[1], /"note" holds text/);
});

test('more than 1,000 series are refused', () => {
  const data = Array.from({ length: 1001 }, (_, id) => ({ id, x: 1, y: 1 }));
  assert.match(figureOf({ data, by: 'id' }).context.errors[0], /1,000/);
});

test('values at an x follow each lookup, and leave out series that do not reach it', () => {
  const figure = figureOf([
    { name: 'A', data: { x: [0, 10, 20, 30], y: [0, 100, null, 5] } },
    { name: 'B', data: { x: [8, 2], y: [16, 4] }, kind: scatterMark },
  ]);
  const read = (x, lookup) => figure.samplesAt(x, lookup).map(({ hit }) => `${hit.series} ${hit.x} ${hit.y}`);
  assert.deepEqual(read(1, 'nearest'), ['A 0 0']);
  assert.deepEqual(read(6, 'nearest'), ['A 10 100', 'B 8 16']);
  assert.deepEqual(read(6, 'previous'), ['A 0 0', 'B 2 4']);
  assert.deepEqual(read(5, 'interpolate'), ['A 5 50', 'B 5 10']);
  assert.deepEqual(read(19, 'nearest'), []);
  assert.deepEqual(read(99, 'nearest'), ['A 30 5']);
});

test('y follows the points in view unless fit is all', () => {
  const data = [0, 100, 2, 3, 4, 5];
  assert.deepEqual(figureOf({ data }, { view: { x: [2, 5] } }).view().y, [2, 5]);
  assert.deepEqual(figureOf({ data }, { view: { x: [2, 5] }, y: { fit: 'all' } }).view().y, [0, 100]);
});

test('a stream shows the same as its last rows given at once', () => {
  const random = seededRandom(5);
  for (const spec of [
    { x: 'x', y: 'y', by: 'group' },
    { x: 'group', y: 'y', kind: barMark },
    { x: 'x', y: 'y', by: 'group', combine: 'stack' },
  ]) {
    const row = (x) => ({ x, y: random() < 0.1 ? null : Math.round(random() * 99), group: 'abc'[x % 3] });
    const rows = [0, 1, 2].map(row);
    const appended = new Appended();
    const dataset = new Stream(datasetOfValues([...rows]), appended, 50);
    for (let round = 0; round < 60; round++) {
      const added = Array.from({ length: Math.ceil(random() ** 3 * 70) }, (_, i) => row(rows.length + i));
      rows.push(...added);
      appended.add(added, 50);
      if (random() < 0.3) continue;
      assert.deepEqual(named({ ...spec, dataset }), named({ ...spec, data: rows.slice(-50) }));
      for (const hit of figureOf({ ...spec, dataset }).lanes.flatMap(hitsOf))
        if (hit) assert.equal(hit.datum, rows[hit.index]);
    }
  }
});

test('stacks keep their edges and sums as rows stream, whether columns, groups or tags', () => {
  const random = seededRandom(6);
  const tidy = (number) => +number.toFixed(9) + 0;
  const edges = (specs) =>
    figureOf(specs).model.tracks.map(({ y, base, stack }) =>
      [...y].map((top, at) => [top, base?.[at] ?? 0, ...stack(at)].map(tidy)),
    );
  const sum = (values) => values.reduce((total, value) => total + value, 0);
  const expected = (rows, fields, combine) =>
    fields.map((field, layer) =>
      rows.map((row) => {
        const values = fields.map((name) => row[name]);
        const magnitude = sum(values.map(Math.abs));
        const whole = combine === 'stack100' ? magnitude || 1 : 1;
        const under = values.slice(0, layer).filter((value) => value < 0 === row[field] < 0);
        const base = row[field] === null ? NaN : sum(under) / whole;
        return [base + row[field] / whole, base, sum(values), magnitude].map(tidy);
      }),
    );
  const long = (rows) => rows.flatMap((row) => [...'abc'].map((k) => ({ x: row.x, y: row[k], k })));
  for (const combine of ['stack', 'stack100']) {
    const rows = [{ x: 0, a: 1, b: 2, c: 3 }];
    const [wide, tall] = [new Appended(), new Appended()];
    const dataset = new Stream(datasetOfValues([...rows]), wide, 80);
    const grouped = new Stream(datasetOfValues(long(rows)), tall, 240);
    for (let round = 0; round < 90; round++) {
      // Gaps and negative values come in spells, and slide out of the window again.
      const isRough = round % 30 > 24;
      const value = () => (isRough && random() < 0.1 ? null : Math.round(random() * 20 - 6 * isRough));
      const added = Array.from({ length: Math.ceil(random() ** 4 * 100) }, (_, i) => ({
        x: rows.length + i,
        a: value(),
        b: value(),
        c: value(),
      }));
      rows.push(...added);
      wide.add(added, 80);
      tall.add(long(added), 240);
      const kept = rows.slice(-80);
      const fields = round % 7 ? ['a', 'b', 'c'] : ['c', 'a'];
      const right = expected(kept, fields, combine);
      assert.deepEqual(edges({ dataset, combine, x: 'x', y: fields.join() }), right);
      assert.deepEqual(edges(fields.map((y) => ({ data: kept, combine, x: 'x', y }))), right);
      assert.deepEqual(
        edges({ dataset: grouped, combine, x: 'x', y: 'y', by: 'k' }),
        expected(kept, [...'abc'], combine),
      );
      // A last series with an x of its own makes the stack join on x.
      const joined = [...fields.map((y) => ({ data: kept, y })), { data: [{ x: -1, y: 1 }], y: 'y' }];
      assert.deepEqual(edges(joined.map((spec) => ({ ...spec, combine, x: 'x' }))).slice(0, -1), right);
    }
  }
});

test('appended values go on counting, and a reused buffer does no harm', () => {
  const appended = new Appended();
  const dataset = new Stream(datasetOfValues([1, 2]), appended, 3);
  const buffer = Float64Array.of(3);
  appended.add(buffer, 3);
  buffer[0] = 4;
  appended.add(buffer, 3);
  assert.deepEqual(points(figureOf({ dataset }).lanes[0]), [
    [1, 2],
    [2, 3],
    [3, 4],
  ]);
});
