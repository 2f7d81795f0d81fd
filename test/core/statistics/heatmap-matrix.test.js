import assert from 'node:assert/strict';
import { test } from 'node:test';
import { seededRandom } from '../../support/context.js';
import { chartOf, hitAt, lines, messages } from './support.js';

const heat = (more) => ({ tag: 'chart-heatmap-series', ...more });
// So many cells that their x and y are not written out.
const [WIDTH, HEIGHT] = [110, 80];

function matrixOf(seed, awkward = [null, undefined, NaN, Infinity, -0, -999]) {
  const random = seededRandom(seed);
  const cell = () => (random() < 0.05 ? awkward[Math.floor(random() * awkward.length)] : random() * 80 - 20);
  return Array.from({ length: HEIGHT }, () => Array.from({ length: WIDTH }, cell));
}

/** The same cells as rows in an order that is no matrix's. */
const rowsOf = (matrix) => matrix.flatMap((row, y) => Array.from(row, (z, x) => ({ x, y, z }))).reverse();

function pixelsOf(chart) {
  const [{ kind, pixels }] = chart.figure.scene().shapes.findLast(({ kind }) => kind === 'group').shapes;
  assert.equal(kind, 'raster');
  return Buffer.from(pixels);
}

test('a matrix has the pixels of its rows coloured one by one, whatever its colours and view', () => {
  const matrix = matrixOf(1, [null, undefined, NaN, Infinity, -0]);
  const colorizers = [
    {},
    { stops: 'rgba(255, 0, 0, 0.3), teal, blue' },
    { stops: 'red 0, white 10, blue 30', absolute: true },
    { center: 0, reverse: true },
    { classes: 6, method: 'quantile' },
    { breaks: '0 5 50' },
  ];
  colorizers.forEach((colorizer, at) => {
    const host = { horizontal: at % 2 === 1, zoom: at % 3 ? 1 : 1.1 };
    const own = { opacity: at > 3 ? 0.6 : 1, children: [{ tag: 'chart-colorizer', ...colorizer }] };
    const quick = chartOf(matrix, heat(own), host);
    const plain = chartOf(rowsOf(matrix), heat({ ...own, pointStyle: () => undefined }), host);
    assert.equal(messages(quick), '');
    assert.ok(pixelsOf(quick).equals(pixelsOf(plain)), JSON.stringify(colorizer));
  });
});

test('arrays of any type read as the same cells in a file do, with `missing` too', () => {
  const matrix = matrixOf(2, [null, -999]);
  const whole = matrix.map((row) => row.map((cell) => Math.round(cell)));
  for (const [given, missing] of [
    [matrix],
    [matrix, '-999, 0'],
    [whole.map((row) => Int16Array.from(row)), '-999'],
    [matrix.map((row, y) => [`row ${y}`, ...row])],
    // One cell of text, far down.
    [matrix.with(60, matrix[60].with(5, '1.5'))],
  ]) {
    const [quick, plain] = [given, JSON.stringify(given.map((row) => [...row]))].map((data) =>
      chartOf(undefined, [{ tag: 'chart-data', data, missing }, heat()]),
    );
    assert.deepEqual(lines(quick), lines(plain));
    assert.equal(lines(quick).join().includes('-999'), !missing);
    assert.ok(pixelsOf(quick).equals(pixelsOf(plain)));
  }
});

test('a hit in a matrix has its cell, and a file still warns of a number that stands for none', () => {
  const matrix = matrixOf(3, [-999]);
  const { index, datum } = hitAt(chartOf(matrix, heat()), 40, 30);
  assert.deepEqual([index, datum], [30 * WIDTH + 40, { x: 40, y: 30, z: matrix[30][40] }]);
  assert.match(messages(chartOf(JSON.stringify(matrix), heat())), /missing="-999"/);
});

test('a matrix answers as its rows do: with headers, on other axes, zoomed and filtered', () => {
  const matrix = matrixOf(5, [0]);
  const xOf = (x) => 10 + x * x;
  for (const yOf of [(y) => 5 + y / 4, (y) => 500 - y]) {
    const headed = [['', ...matrix[0].map((_, x) => xOf(x))], ...matrix.map((row, y) => [yOf(y), ...row])];
    const rows = matrix.flatMap((row, y) => row.map((z, x) => ({ x: xOf(x), y: yOf(y), z })));
    for (const [children, host] of [
      [[heat()]],
      [[heat()], { xRange: '0.05 0.95' }],
      [[heat(), { tag: 'chart-x-axis', type: 'log' }]],
      [[heat({ filter: 'y > 8' })]],
    ]) {
      const [quick, plain] = [headed.map((row) => row.join()).join('\n'), rows].map((data) =>
        chartOf(data, children, host),
      );
      assert.deepEqual(quick.view, plain.view);
      assert.deepEqual(lines(quick), lines(plain));
      assert.ok(pixelsOf(quick).equals(pixelsOf(plain)));
      const at = (chart) =>
        [hitAt(chart, xOf(70), yOf(30)), ...chart.valuesAt(xOf(70))].map(({ x, y }) => [x, y]);
      assert.deepEqual(at(quick)[0], [xOf(70), yOf(30)]);
      assert.deepEqual(at(quick), at(plain));
    }
  }
});

test('rows that only begin as a matrix are not taken for one', () => {
  for (const [rows, x, y, z] of [
    ['0,0,1 1,0,2 1,1,3 0,1,4', 0, 1, 4],
    ['0,0,1 1,0,2 0,1,3 1,2,4', 1, 2, 4],
    ['0,0,1 1,0,2 0,1,3 1,1,4 0,0,5 1,0,6', 1, 0, 4],
    ['0,0,1 0,0,2 0,1,3 0,1,4', 0, 1, 3.5],
    ['0,1,1 1,1,2 0,0,3 1,0,4', 1, 0, 4],
  ])
    assert.equal(hitAt(chartOf(`x,y,z\n${rows.replaceAll(' ', '\n')}`, heat()), x, y).z, z, rows);
});

test('beside another series a heat map has its colour bar and no key, and bare contours have a line', () => {
  const line = { tag: 'chart-line-series', name: 'Path', data: 'x,y\n0,0\n9,9' };
  const legendWith = (more) => {
    const chart = chartOf(matrixOf(4), [heat({ name: 'Depth', ...more }), line]);
    assert.equal(messages(chart), '');
    const { items, bars } = chart.pipeline.legend;
    return [items.map(({ name, swatch }) => `${name} ${swatch}`), bars.map(({ name }) => name)];
  };
  assert.deepEqual(legendWith(), [['Path line'], ['Depth']]);
  assert.deepEqual(legendWith({ fill: 'none', contours: 3 }), [['Depth line', 'Path line'], []]);
  // The way back.
  assert.deepEqual(legendWith({ visible: false }), [['Depth box', 'Path line'], []]);
});
