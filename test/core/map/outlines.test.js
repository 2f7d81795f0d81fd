import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { datasetOfPlaces, featuresOf, keepGeo } from '../../../src/core/charts/map/features.ts';
import { worldX, worldY } from '../../../src/core/charts/map/mercator.ts';
import { encloses, heartOf, readOutlines } from '../../../src/core/charts/map/outlines.ts';
import { readPlaces } from '../../../src/core/charts/map/places.ts';

const file = (name) => keepGeo(JSON.parse(readFileSync(`node_modules/vega-datasets/data/${name}`, 'utf8')));
const ring = (...numbers) =>
  [...numbers, ...numbers.slice(0, 2)].flatMap((lon, at, all) => (at % 2 ? [] : [[lon, all[at + 1]]]));
const outlinesOf = (geometry) => readOutlines([{ type: 'Feature', geometry }], 'layer');
const polygon = (...coordinates) => outlinesOf({ type: 'Polygon', coordinates }).parts[0];
const covers = (parts, lon, lat) =>
  parts.some((part) => [-1, 0, 1].some((turn) => encloses(part, { x: worldX(lon) + turn, y: worldY(lat) })));

test('a hole is outside its polygon, also across the antimeridian', () => {
  const parts = polygon(
    ring(170, -10, -170, -10, -170, 10, 170, 10),
    ring(-178, -2, 178, -2, 178, 2, -178, 2),
  );
  assert.deepEqual(
    [175, -175, 179, -179, 0].map((lon) => covers(parts, lon, 0)),
    [true, true, false, false, false],
  );
});

test('a band from −180 to 180 goes all the way round', () => {
  const parts = polygon(ring(-180, -20, 180, -20, 180, 20, -180, 20));
  assert.deepEqual(
    [
      [0, 0],
      [170, 0],
      [0, 40],
    ].map((place) => covers(parts, ...place)),
    [true, true, false],
  );
});

test('a ring round a pole holds the pole', () => {
  const parts = polygon(ring(0, 70, 90, 70, 179, 70, -90, 70));
  assert.deepEqual(
    [
      [45, 80],
      [-135, 80],
      [45, 60],
    ].map((place) => covers(parts, ...place)),
    [true, true, false],
  );
});

test('no country of the world has a streak', () => {
  const features = featuresOf(file('world-110m.json'));
  const { rows, parts, warnings } = readOutlines(features, 'layer');
  const idsAt = (lon, lat) =>
    rows.filter((_, at) => covers(parts[at], lon, lat)).map((row) => features[row].id);
  assert.deepEqual(warnings, []);
  assert.deepEqual(
    [idsAt(100, 62), idsAt(-177, 67), idsAt(178, -17.8), idsAt(20, -80), idsAt(-100, -80)],
    [[643], [643], [242], [10], [10]],
  );
  for (let lat = -60; lat < 58; lat += 0.25) assert.deepEqual(idsAt(-27, lat), []);
  for (let lat = 60; lat < 80; lat += 0.25) assert.deepEqual(idsAt(0, lat + 1), []);
});

test('a label lies inside an L, a ring, and every county', () => {
  const shapes = [
    polygon(ring(0, 0, 10, 0, 10, 2, 2, 2, 2, 10, 0, 10)),
    polygon(ring(0, 0, 10, 0, 10, 10, 0, 10), ring(1, 1, 9, 1, 9, 9, 1, 9)),
    ...readOutlines(featuresOf(file('us-10m.json')), 'layer').parts.filter(
      (parts) => parts[0].rings[0].length > 10,
    ),
  ];
  assert.ok(shapes.length > 2500);
  for (const parts of shapes) assert.ok(parts.some((part) => encloses(part, heartOf(parts))));
});

test('a label lies inside any star-shaped polygon', () => {
  const radii = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 3, maxLength: 20 });
  const property = fc.property(radii, (all) => {
    const corners = all.flatMap((radius, at) =>
      [Math.cos, Math.sin].map((wave) => radius * wave((2 * Math.PI * at) / all.length)),
    );
    const parts = polygon(ring(...corners));
    assert.ok(encloses(parts[0], heartOf(parts)));
  });
  fc.assert(property, { seed: 7 });
});

test('any JSON as coordinates gives shapes or a warning, never a crash or a NaN', () => {
  const type = fc.constantFrom(
    'Point',
    'MultiPoint',
    'LineString',
    'MultiLineString',
    'Polygon',
    'MultiPolygon',
    'Blob',
  );
  const nested = fc.letrec((tie) => ({
    item: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom(null, 'x', '3', {}),
      fc.integer({ min: -200, max: 200 }),
      fc.array(tie('item'), { maxLength: 3 }),
    ),
  })).item;
  const property = fc.property(type, nested, (type, coordinates) => {
    for (const part of outlinesOf({ type, coordinates }).parts.flat())
      assert.ok(part.rings.flat().every(Number.isFinite));
    datasetOfPlaces([{ geometry: { type, coordinates } }]).column('lat');
  });
  fc.assert(property, { seed: 7, numRuns: 2000 });
});

test('names the cause when coordinates are swapped or projected', () => {
  assert.match(outlinesOf({ type: 'Point', coordinates: [40, -120] }).warnings[0], /may be swapped/);
  assert.match(outlinesOf({ type: 'Point', coordinates: [530000, 180000] }).warnings[0], /WGS 84/);
});

test('a topology gives the object asked for, and lists those there are', () => {
  const us = file('us-10m.json');
  assert.equal(featuresOf(us, 'states').length, 53);
  assert.throws(() => featuresOf(us, 'cities'), /"counties", "states", "land"/);
});

test('places leave out rows with no place, and sort by rank', () => {
  const { rows, warnings } = readPlaces([1, NaN, 95, 2, 3], [1, 1, 1, 2, 3], 'layer', {
    ranks: [5, 0, 0, NaN, 0],
  });
  assert.deepEqual(rows, [3, 4, 0]);
  assert.match(warnings[0], /icon 2 for a missing coordinate/);
  assert.match(warnings[1], /icon 3 .*±90 \(95\).*swapped/);
});
