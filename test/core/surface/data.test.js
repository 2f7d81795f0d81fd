import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseStops } from '../../../src/core/visual/color/stops.ts';
import { gridRows, matrix, surface } from './support.js';

const grid = ([left, right], [top, bottom]) => [
  [left, top, 1],
  [right, top, 2],
  [left, bottom, 3],
  [right, bottom, 4],
];

for (const [name, data, expected, options] of [
  [
    'arrays',
    [
      [1, 2],
      [3, 4],
    ],
    grid([0, 1], [0, 1]),
  ],
  ['typed arrays', [Float32Array.of(1, 2), Float32Array.of(3, 4)], grid([0, 1], [0, 1])],
  ['a flat list', [1, 2, 3, 4], grid([0, 1], [0, 1]), { rowLength: 2 }],
  ['CSV with no headers', '1,2\n3,4', grid([0, 1], [0, 1])],
  ['CSV with column headers', 'a,b\n1,2\n3,4', grid(['a', 'b'], [0, 1])],
  ['CSV with row headers', 'c,1,2\nd,3,4', grid([0, 1], ['c', 'd'])],
  ['CSV with both', ',a,b\nc,1,2\nd,3,4', grid(['a', 'b'], ['c', 'd'])],
  ['CSV with numbers for headers', ',10,20\n5,1,2\n7,3,4', grid([10, 20], [5, 7])],
  ['CSV with a word in the corner', 'depth,10,20\n5,1,2\n7,3,4', grid([10, 20], [5, 7])],
  ['CSV with years down the side', 'when,a,b\n2020,1,2\n2021,3,4', grid(['a', 'b'], [2020, 2021])],
  ['rows named X, Y and Z', 'Z,X,Y\n1,5,7\n2,6,7\n3,5,8\n4,6,8', grid([5, 6], [7, 8])],
  ['bound rows', 'a,b,c\n5,7,1\n6,7,2\n5,8,3\n6,8,4', grid([5, 6], [7, 8]), { x: 'a', y: 'b', z: 'c' }],
]) {
  test(`reads ${name}`, () => {
    const { errors, points, triangles } = surface(data, options);
    assert.deepEqual(errors, []);
    assert.deepEqual(points(), expected);
    assert.equal(triangles.length, 6);
  });
}

for (const [name, data, message, options] of [
  [
    'a ragged matrix',
    [
      [1, 2, 3],
      [4, 5],
    ],
    /differ in length \(row 1 has 3 values, row 2 has 2\)/,
  ],
  ['ragged CSV', '1,2,3\n4,5\n6,7,8', /differ in length/],
  ['a flat list with no row-length', [1, 2, 3, 4], /set row-length/],
  ['a list that makes no whole rows', [1, 2, 3], /whole rows of 2/, { rowLength: 2 }],
  [
    'text in a matrix',
    [
      { a: 1, b: 'one' },
      { a: 2, b: 'two' },
    ],
    /name its fields with x, y and z/,
  ],
  ['a matrix that is too wide', matrix(2, 4097, () => 1), /4,096 × 4,096/],
  ['a missing field', gridRows([0, 1], [0, 1]), /z="height".*"x", "y", "z"/, { z: 'height' }],
  [
    'bad stops',
    [
      [1, 2],
      [3, 4],
    ],
    /"nope" is not a color/,
    { colorizer: { stops: '#ff0000 0, nope 1', parseStops } },
  ],
]) {
  test(`explains ${name}`, () => assert.match(surface(data, options).errors.join(), message));
}

test('a log axis spaces powers evenly, and leaves a hole for zero', () => {
  const axes = ['x', 'z'].map((direction) => ({ direction, type: 'log' }));
  const rows = gridRows([1, 10, 100], [0, 1], (x, y) => (x === 1 && !y ? 0 : x));
  const { sheet, warnings } = surface(rows, { axes });
  assert.deepEqual(
    [sheet.mesh.positions[3], sheet.shading.tones[1], sheet.mesh.triangles.length],
    [0, 0.5, 6],
  );
  assert.match(warnings.join(), /log z axis/);
});

test('dates make a time axis', () => {
  const { figure, points } = surface(gridRows(['2024-01-01', '2024-06-01'], [0, 1], (x, y) => y));
  assert.equal(points()[1][0], Date.UTC(2024, 5));
  assert.ok(figure.scene().labels.some(({ text }) => /Mar/.test(text)));
});

test('a flat surface, and a limit beyond all the data, still give a box', () => {
  for (const axes of [[], [{ direction: 'z', min: 50 }], [{ direction: 'z', max: -50 }]]) {
    const [low, high] = surface(
      matrix(2, 2, () => 7),
      { axes },
    ).model.axes[2].range;
    assert.ok(low < high);
  }
});

test('the series that `by` makes share one range of colours and one bar', () => {
  const rows = [0, 10].flatMap((lift) =>
    gridRows([0, 1], [0, 1], (x) => x + lift).map((row) => ({ ...row, lift })),
  );
  const { legend } = surface(rows, { by: 'lift', colorizer: {} }).model;
  assert.deepEqual(
    legend.bars.map(({ min, max }) => [min, max]),
    [['0', '11']],
  );
  assert.equal(legend.items.length, 2);
});
