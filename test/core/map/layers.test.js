import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createChart } from '../../../src/core/index.ts';
import { renderedAt } from '../../support/rsvg.js';

const ring = (x, y, side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
  [x, y],
];
const polygon = (...coordinates) => ({ type: 'Polygon', coordinates });
const feature = (id, geometry, properties = {}) => ({ type: 'Feature', id, properties, geometry });
const mapOf = (layer, data) =>
  createChart({ tag: 'map-view', data, children: [{ tag: 'map-shape-layer', ...layer }] });
const messages = (chart) => chart.problems.map(({ severity, message }) => `${severity}: ${message}`);
const STATES = ['AL', '06', 'tx'].map((id, at) => feature(id, polygon(ring(10 * at, 0, 6))));
const RAMP = [{ tag: 'chart-colorizer', stops: 'red, blue' }];

test('a join names the keys that find no shape, and those that come twice', () => {
  const chart = mapOf(
    { data: STATES, join: 'code', colorBy: 'rate' },
    'code,rate\nal,1\n6,2\nXX,3\nTX,4\n Tx,5\nYY,6',
  );
  const [unknown, repeated, ...others] = messages(chart);
  assert.match(unknown, /^warning: join="code" finds no shape for 2 keys: "XX", "YY"\./);
  assert.match(repeated, /^warning: join="code" finds several rows for a key: " ?Tx"\. Only the last/);
  assert.deepEqual(others, []);
  assert.equal(chart.hitTest(chart.toPixel({ lat: 3, lon: 23 })).z, 5);
});

test('a join warns exactly when some row is not shown', () => {
  const codes = fc.array(fc.constantFrom('AL', '06', 'tx', 'zz', ''), { maxLength: 4 });
  const property = fc.property(codes, (more) => {
    const rows = ['AL', ...more].map((code, rate) => ({ code, rate }));
    const chart = mapOf({ data: STATES, join: 'code', colorBy: 'rate' }, rows);
    const shown = [3, 13, 23].filter((lon) => chart.hitTest(chart.toPixel({ lat: 3, lon })).z >= 0);
    assert.equal(chart.problems.length > 0, shown.length < rows.length);
  });
  fc.assert(property, { seed: 7, numRuns: 60 });
});

test('what has no place on the map has no say in the colours', () => {
  const ends = (chart) => [3, 13].map((lon) => chart.hitTest(chart.toPixel({ lat: 3, lon })).color);
  const shapes = [
    ...STATES.slice(0, 2),
    feature('none', null),
    feature('empty', { type: 'Point', coordinates: [] }),
  ];
  const joined = mapOf(
    { data: shapes, join: 'code', colorBy: 'rate', children: RAMP },
    'code,rate\nAL,1\n06,2\nnone,900\nempty,-900',
  );
  const icons = (data, children) =>
    mapOf({ tag: 'map-icon-layer', icon: 'circle', colorBy: 'rate', children }, data);
  for (const chart of [joined, icons('lat,lon,rate\n3,3,1\n,,900\n3,13,2\n99,0,-900', RAMP)]) {
    assert.deepEqual(ends(chart), ['rgb(255, 0, 0)', 'rgb(0, 0, 255)']);
    assert.doesNotMatch(chart.toSVG(), />[^<]*900/);
  }
  assert.doesNotMatch(icons('lat,lon,rate\n,,Nowhere\n3,3,Here').toSVG(), /Nowhere/);
});

test('polygons that overlap are filled once, and holes stay open, whichever way their rings run', () => {
  const [ahead, back] = [(list) => list, (list) => list.toReversed()];
  for (const [first, second] of [
    [ahead, ahead],
    [ahead, back],
    [back, ahead],
  ]) {
    const members = [polygon(first(ring(0, 0, 10)), second(ring(1, 1, 3))), polygon(second(ring(3, 3, 10)))];
    const collection = { type: 'GeometryCollection', geometries: members };
    const multiple = { type: 'MultiPolygon', coordinates: members.map((member) => member.coordinates) };
    for (const data of [collection, multiple]) {
      const chart = mapOf({ data, fill: 'black', opacity: 0.2 });
      const reds = [0.5, 2.2, 3.5, 7.2].map(
        (at) => renderedAt(chart.toSVG(), chart.toPixel({ lat: at, lon: at }))[0],
      );
      assert.deepEqual(reds, [204, 255, 204, 204]);
    }
  }
});

test('a geometry with no coordinates is left out, and is no sign of another projection', () => {
  for (const type of ['Point', 'MultiPoint', 'LineString', 'Polygon', 'MultiPolygon']) {
    for (const coordinates of [[], [[]], null, undefined]) {
      const chart = mapOf({ data: [feature(1, { type, coordinates }), STATES[0]] });
      assert.deepEqual(messages(chart), []);
      assert.deepEqual(chart.view, mapOf({ data: [STATES[0]] }).view);
    }
  }
  assert.match(messages(mapOf({ data: { type: 'Point', coordinates: [5e5, 4e6] } }))[0], /WGS 84/);
});
