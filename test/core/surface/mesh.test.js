import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { contoursOf, edgesOf, tiled } from '../../../src/core/charts/surface/batch.ts';
import { markerModel } from '../../../src/core/charts/surface/marker-shapes.ts';
import { seededRandom } from '../../support/context.js';
import { areaOf, gridRows, matrix, surface } from './support.js';

const near = (actual, expected, within = 1e-5) =>
  assert.ok(Math.abs(actual - expected) < within, `${actual} is not ${expected}`);
const covered = ({ sheet: { mesh } }) => areaOf(mesh.positions, mesh.triangles);

test('one null in 4 × 4 takes away only the cells that touch it', () => {
  for (const [hole, cellsLost] of [
    [5, 4],
    [0, 1],
    [1, 2],
  ]) {
    const { triangles, errors } = surface(matrix(4, 4, (x, y) => (4 * y + x === hole ? null : x * y)));
    assert.equal(triangles.length, 6 * (9 - cellsLost));
    assert.deepEqual(errors, []);
  }
});

test('a row that is absent from a grid is a hole too', () => {
  const steps = [0, 1, 2, 3, 4, 5];
  const { triangles } = surface(gridRows(steps, steps).filter(({ x, y }) => x !== 2 || y !== 2));
  assert.equal(triangles.length, 6 * (25 - 4));
});

test('x of 0, 1, 10, 100 keeps its true spacing', () => {
  const { positions } = surface(gridRows([0, 1, 10, 100], [0, 1])).sheet.mesh;
  [-1, -0.98, -0.8, 1].forEach((x, at) => near(positions[3 * at], x));
});

test('x of 1.7e12 + 0, 1000, 2000 makes a clean mesh', () => {
  const { sheet, warnings } = surface(
    gridRows(
      [0, 1000, 2000].map((x) => 1.7e12 + x),
      [0, 1],
      (x, y) => y,
    ),
  );
  assert.deepEqual(
    [0, 3, 6].map((at) => sheet.mesh.positions[at]),
    [-1, 0, 1],
  );
  assert.equal(sheet.mesh.triangles.length, 12);
  assert.deepEqual(warnings, []);
});

test('any grid, in any order, is covered exactly once', () => {
  const lines = fc.uniqueArray(fc.integer({ min: -500, max: 500 }), { minLength: 2, maxLength: 7 });
  const property = fc.property(lines, lines, fc.nat(), (xs, ys, seed) => {
    const random = seededRandom(seed);
    const chart = surface(gridRows(xs, ys).sort(() => random() - 0.5));
    assert.equal(chart.triangles.length, 6 * (xs.length - 1) * (ys.length - 1));
    near(covered(chart), 4);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('scattered points are all joined, and cover their hull once', () => {
  const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 60 }), (seed, length) => {
    const random = seededRandom(seed);
    const inner = Array.from({ length }, () => ({ x: random(), y: random(), z: random() }));
    const chart = surface([...gridRows([0, 1], [0, 1]), ...inner]);
    assert.equal(new Set(chart.triangles).size, length + 4);
    near(covered(chart), 4);
  });
  fc.assert(property, { seed: 2, numRuns: 40 });
});

test('three corners of a square make a triangle', () => {
  assert.equal(surface(gridRows([0, 1], [0, 1]).slice(1)).triangles.length, 3);
});

test('points join in the plane across height-axis', () => {
  const rows = gridRows([0, 1, 2], [0, 1, 2], (u, v) => (u - 1) ** 2 + v / 7);
  for (const [heightAxis, turn] of [
    ['x', ({ x, y, z }) => ({ x: z, y: x, z: y })],
    ['y', ({ x, y, z }) => ({ x, y: z, z: y })],
  ]) {
    const { sheet, lane, warnings } = surface(rows.map(turn), { heightAxis });
    assert.ok(sheet.mesh.isGrid);
    assert.equal(sheet.mesh.triangles.length, 24);
    assert.deepEqual(
      [sheet.shading.tones[1], sheet.shading.tones[8], lane.name, warnings],
      [0, 1, heightAxis, []],
    );
  }
});

test('triangleIndices take the place of the mesh, flat or in threes', () => {
  const rows = gridRows([0, 1], [0, 1]);
  for (const triangleIndices of [[0, 1, 3], [[0, 1, 3]], Uint16Array.of(0, 1, 3)]) {
    assert.deepEqual([...surface(rows, { triangleIndices }).triangles], [0, 1, 3]);
  }
});

test('bad indices get a message', () => {
  const errorFor = (triangleIndices) => surface(gridRows([0, 1], [0, 1]), { triangleIndices }).errors.join();
  for (const bad of [4, -1, 0.5, NaN, 'a']) assert.match(errorFor([0, 1, bad]), /out of range.*0 to 3/);
  assert.match(errorFor([0, 1]), /three for each triangle/);
});

test('points in one line get a message', () => {
  for (const pointAt of [(i) => [i, 0], (i) => [i, i], (i) => [i * 0.1, i * 0.37 + 5], () => [1, 1]]) {
    const rows = Array.from({ length: 30 }, (_, z) => ({ x: pointAt(z)[0], y: pointAt(z)[1], z }));
    assert.match(surface(rows).errors.join(), /all in one line/);
  }
});

test('points at one place are reported, or merged by aggregate or by category', () => {
  const rows = [...gridRows([0, 1], [0, 1]), { x: 0, y: 0, z: 10 }];
  assert.match(surface(rows).warnings.join(), /several points at one place/);
  assert.deepEqual(surface(rows, { aggregate: 'max' }).points()[0], [0, 0, 10]);
  const named = surface(rows.map(({ x, y, z }) => ({ x: 'ab'[x], y: 'cd'[y], z })));
  assert.deepEqual([named.points()[0], named.warnings], [['a', 'c', 5], []]);
});

test('the lighter mesh covers the same ground, and the full one is whole', () => {
  const { sheet } = surface(matrix(211, 307, (x, y) => Math.sin(x / 9) + y / 50));
  const [[draft], [full]] = [sheet.batches(50), sheet.batches(Infinity)];
  assert.equal(full.indices.length, 6 * 210 * 306);
  assert.equal(draft.indices.length, 6 * 50 * 50);
  near(areaOf(draft.positions, draft.indices), 4, 1e-3);
});

test('a series keeps its mesh and arrays until its points change', () => {
  const element = {};
  const batchOf = (z, opacity) =>
    surface(
      [
        [1, 2],
        [3, z],
      ],
      { element, opacity },
    ).sheet.batches(Infinity)[0];
  const [first, same, other] = [batchOf(4), batchOf(4, 0.5), batchOf(2)];
  for (const name of ['positions', 'indices', 'normals', 'tones']) {
    assert.equal(same[name], first[name]);
    assert.notEqual(other[name], first[name]);
  }
});

test('a wireframe has each side once, and no diagonals', () => {
  assert.equal(edgesOf(surface(matrix(3, 4, () => 1)).sheet.mesh).length, 2 * (3 * 3 + 4 * 2));
});

test('a contour lies at its level and runs across the surface', () => {
  const ends = contoursOf(surface(matrix(5, 5, (x) => x)).sheet.mesh, 2, [0.15]);
  let length = 0;
  for (let i = 0; i < ends.length; i += 6) {
    near(ends[i], 0.25);
    near(ends[i + 2], 0.15);
    length += Math.abs(ends[i + 4] - ends[i + 1]);
  }
  near(length, 2);
});

test('tiles cover the surface, each the rectangle round its point', () => {
  const [batch] = surface(matrix(3, 3, (x, y) => 3 * y + x)).sheet.batches(Infinity);
  const { positions, indices, tones } = tiled(batch, [0, 1]);
  const areaAt = (tone) =>
    areaOf(
      positions,
      indices.filter((vertex) => tones[vertex] === tone),
    );
  near(areaOf(positions, indices), 4);
  [0.25, 0.5, 0.25, 0.5, 1].forEach((area, point) => near(areaAt(point / 8), area));
});

test('marker shapes fill a cube of side 1', () => {
  const custom = {
    positions: [
      [0, 0, 0],
      [10, 0, 0],
      [0, 10, 10],
    ],
    indices: [0, 1, 2],
  };
  for (const shape of ['cube', 'sphere', custom]) near(Math.max(...markerModel(shape).positions), 0.5);
  assert.throws(() => markerModel('star'), /"sphere" or "cube"/);
  assert.throws(() => markerModel({ ...custom, indices: [0, 1, 3] }), /out of range/);
  assert.throws(() => markerModel({}), /needs positions/);
});
