import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createChart } from '../../../src/core/index.ts';
import { seededRandom } from '../../support/context.js';
import { PLAIN_SUMMARIES } from '../../support/summaries.js';
import { chartOf, hitAt, labelsOf, lines, messages, near } from './support.js';

const heat = (more) => ({ tag: 'chart-heatmap-series', ...more });
const XYZ = { x: 'x', y: 'y', z: 'z' };
const zAt = (chart, x, y) => hitAt(chart, x, y)?.z;
const shapesOf = (chart) => chart.figure.scene().shapes.findLast(({ kind }) => kind === 'group').shapes;
const matrix = (side, valueAt) =>
  Array.from({ length: side }, (_, y) => Float64Array.from({ length: side }, (_, x) => valueAt(x, y)));

test('the rows of a cell merge as a plain loop merges them', () => {
  const random = seededRandom(3);
  const pick = (count) => Math.floor(random() * count);
  const rows = Array.from({ length: 200 }, () => ({ x: 'ABCD'[pick(4)], y: 10 * pick(3), z: pick(50) }));
  for (const aggregate of [
    undefined,
    'sum',
    'median',
    'max',
    'stdev',
    'count',
    'distinct',
    'first',
    'last',
  ]) {
    const chart = chartOf(rows, heat({ ...XYZ, aggregate }), { horizontal: aggregate === 'sum' });
    assert.deepEqual([chart.problems, chart.figure.lanes[0].length], [[], 12]);
    for (const { x, y } of rows.slice(0, 20)) {
      const own = rows.filter((row) => row.x === x && row.y === y);
      near(zAt(chart, x, y), PLAIN_SUMMARIES[aggregate ?? 'mean'](own.map(({ z }) => z)));
      assert.equal(hitAt(chart, x, y).datum, own[0]);
    }
  }
});

test('with no z rows are counted, value stands for z, and named rows read downward', () => {
  const data = 'a,b,v\nP,top,1\nP,top,5\nQ,bottom,9';
  const chart = chartOf(data, heat({ x: 'a', y: 'b' }));
  assert.deepEqual(lines(chart), ['a,b,count', 'P,top,2', 'Q,bottom,1']);
  assert.equal(hitAt(chart, 'Q', 'top'), null);
  assert.ok(chart.toPixel({ x: 'P', y: 'top' }).y < chart.toPixel({ x: 'P', y: 'bottom' }).y);
  assert.equal(zAt(chartOf(data, heat({ x: 'a', y: 'b', value: 'v' })), 'P', 'top'), 3);
});

test('a matrix is read as for surfaces, and the axes end at its cells', () => {
  const plain = chartOf(
    [
      [1, 2, 3],
      [4, null, 6],
    ],
    heat(),
  );
  assert.deepEqual([plain.problems, plain.view], [[], { x: [-0.5, 2.5], y: [-0.5, 1.5] }]);
  assert.deepEqual([zAt(plain, 2, 0), zAt(plain, 0.4, 1.4), zAt(plain, 1, 1)], [3, 4, undefined]);
  assert.equal(zAt(chartOf(',Mon,Tue\nAda,1,2\nBo,3,4', heat()), 'Tue', 'Ada'), 2);
  assert.equal(zAt(chartOf(undefined, heat({ values: '1 2 3 4', rowLength: 2 })), 0, 1), 3);
  assert.match(messages(chartOf([[1, 2], [3]], heat())), /differ in length/);
});

test('even steps leave a gap where one is missing; months and uneven steps meet', () => {
  const row = (xs) =>
    chartOf(
      xs.map((x, z) => ({ x, y: 0, z })),
      heat(XYZ),
    );
  const years = row([2000, 2001, 2002, 2005]);
  assert.deepEqual(
    [2002.4, 2003, 2004.6].map((x) => zAt(years, x, 0)),
    [2, undefined, 3],
  );
  const months = row(['2023-01-01', '2023-02-01', '2023-03-01', '2023-04-01']);
  assert.deepEqual(
    ['2023-01-16', '2023-01-17'].map((x) => zAt(months, x, 0)),
    [0, 1],
  );
  assert.deepEqual(
    [3, 7, 8].map((x) => zAt(row([1, 2, 5, 10, 20]), x, 0)),
    [1, 2, 3],
  );
  assert.equal(zAt(row([0.3, 0.1 + 0.2, 0.4]), 0.3, 0), 0.5);
});

test('time units make a calendar', () => {
  const rows = Array.from({ length: 21 }, (_, z) => ({ day: `2024-01-${String(z + 1).padStart(2, 0)}`, z }));
  const axes = [
    { tag: 'chart-x-axis', timeUnit: 'week' },
    { tag: 'chart-y-axis', timeUnit: 'day-of-week' },
  ];
  const chart = chartOf(rows, [heat({ x: 'day', y: 'day', z: 'z' }), ...axes]);
  for (const { day, z } of rows) assert.equal(zAt(chart, day, day), z);
});

test('a colorizer colours cells by their merged values, and names are colours too', () => {
  const colorizer = { tag: 'chart-colorizer', stops: 'black, white' };
  const chart = chartOf('x,y,z\nA,P,0\nB,P,-90\nB,P,110\nC,P,5', heat({ ...XYZ, children: [colorizer] }));
  assert.deepEqual(
    [...'ABC'].map((x) => hitAt(chart, x, 'P').color),
    ['rgb(0, 0, 0)', 'rgb(255, 255, 255)', 'rgb(128, 128, 128)'],
  );
  const states = chartOf('x,y,z\nA,P,up\nB,P,down\nB,P,down', heat(XYZ));
  assert.deepEqual([states.problems, zAt(states, 'B', 'P')], [[], 'down']);
  assert.match(states.toSVG(), />down</);
  assert.match(messages(chartOf('x,y,z\nA,P,up\nA,P,down', heat(XYZ))), /several names/);
});

test('labels lie in the cells that have room', () => {
  assert.deepEqual(
    labelsOf(
      chartOf(
        [
          [1, 2],
          [null, 4],
        ],
        heat({ labelFormat: 'N1' }),
      ),
    ),
    ['1.0', '2.0', '4.0'],
  );
  assert.deepEqual(
    labelsOf(
      chartOf(
        matrix(60, (x) => x),
        heat({ labelFormat: 'N1' }),
      ),
    ),
    [],
  );
});

test('a large grid is one image whose pixels are its cells’ colours, zoomed, reversed or lying', () => {
  const data = matrix(300, (x, y) => Math.floor(x / 100) + 3 * Math.floor(y / 100));
  for (const [horizontal, inverse, zoom] of [
    [false, false, 1],
    [true, false, 1],
    [false, true, 1.2],
  ]) {
    const chart = chartOf(data, [heat(), { tag: 'chart-x-axis', inverse }], { horizontal, zoom });
    const [{ kind, box, columns, pixels }] = shapesOf(chart);
    assert.equal(kind, 'raster');
    for (const [x, y] of [
      [50, 50],
      [240, 50],
      [150, 240],
      [97, 203],
    ]) {
      const pixel = chart.toPixel({ x, y });
      const ratio = columns / box.width;
      const at =
        4 * (Math.floor((pixel.y - box.y) * ratio) * columns + Math.floor((pixel.x - box.x) * ratio));
      assert.equal(`rgb(${pixels.subarray(at, at + 3).join(', ')})`, chart.hitTest(pixel).color);
      assert.equal(chart.hitTest(pixel).z, data[y][x]);
    }
  }
});

test('the contours of a cone are circles, which stop at the rim and at missing cells', () => {
  for (const side of [41, 401]) {
    const middle = (side - 1) / 2;
    const radiusAt = (x, y) => Math.hypot(x - middle, y - middle) / middle;
    const data = matrix(side, (x, y) => (x > middle && y > middle ? NaN : radiusAt(x, y)));
    const { lines } = chartOf(data, heat({ contours: '0.5 1.2' })).figure.model.tracks[0];
    const radii = lines.flatMap((line) => line.flatMap((x, at) => (at % 2 ? [] : radiusAt(x, line[at + 1]))));
    assert.deepEqual([...new Set(radii.map((radius) => +radius.toFixed(2)))], [0.5, 1.2]);
  }
});

test('awkward input gets a picture or a message', () => {
  for (const tag of ['chart-cartesian', 'chart-polar'])
    for (const data of ['x,y,z\n1,1,5', 'x,y,z\n1,1,5\n2,1,5\n2,2,']) {
      const chart = createChart({ tag, data, children: [heat({ contours: true })] });
      assert.equal(chart.hitTest(chart.figure.lanes[0].locate(0)).z, 5);
      assert.doesNotMatch(chart.toSVG(), /NaN/);
      assert.deepEqual(chart.problems, []);
    }
  assert.match(messages(chartOf([{ x: 1, y: 1, z: NaN }], heat(XYZ))), /no cell has a value/);
  assert.match(messages(chartOf('x,y,z\n1,1,5\n2,,5', heat())), /1 of 2 rows have no x or y/);
  const random = seededRandom(1);
  const cloud = (length) => Array.from({ length }, () => ({ x: random(), y: random() }));
  assert.match(messages(chartOf(cloud(300), heat())), /do not lie on a grid.*x-bin/);
  assert.match(messages(chartOf(cloud(5000), heat())), /too many.*x-bin/);
});
