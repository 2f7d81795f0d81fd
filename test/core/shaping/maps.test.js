import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createChart } from '../../../src/core/index.ts';
import { csvOf, draw, hitsOf, messagesOf } from './support.js';

const square = (id, west, pop) => ({
  type: 'Feature',
  id,
  properties: { pop },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [west, 0],
        [west + 1, 0],
        [west + 1, 1],
        [west, 1],
        [west, 0],
      ],
    ],
  },
});
const SHAPES = {
  type: 'FeatureCollection',
  features: [square('a', 0, 10), square('b', 2, 20), square('c', 4, 40)],
};
const map = (host, ...children) => ({ tag: 'map-view', ...host, children });
const column = (tree) => csvOf(tree).map((row) => row.split(',').at(-1));

it('filters icons by the map and by the layer, with formulas as fields', () => {
  const data = 'name,y,x,size\nA,100,10,1\nB,200,20,2\nC,300,30,3';
  const layer = {
    tag: 'map-icon-layer',
    filter: 'size < 3',
    lat: '=y / 10',
    lon: 'x',
    label: '=lower(name) as place',
  };
  assert.deepEqual(csvOf(map({ data, filter: 'size > 1' }, layer)), ['place,lat,lon', 'b,20,20']);
});

it('filters shapes by their properties, and keeps the features themselves', () => {
  const hits = hitsOf(
    draw(map({ data: SHAPES, filter: 'pop > 10' }, { tag: 'map-shape-layer', filter: "id != 'c'" })),
  );
  assert.equal(hits.length, 1);
  assert.equal(hits[0].datum, SHAPES.features[1]);
});

it('colours shapes by a derived column, and by a formula over a joined table', () => {
  const derive = { tag: 'chart-derive', name: 'half', value: 'pop / 2' };
  assert.deepEqual(
    column(map({}, { tag: 'map-shape-layer', data: SHAPES, colorBy: 'half', children: [derive] })),
    ['half', '5', '10', '20'],
  );
  const group = { tag: 'chart-group', by: 'code', compute: 'sum(n) as n' };
  const layer = { tag: 'map-shape-layer', data: SHAPES, join: 'code', colorBy: '=n / pop as rate' };
  assert.deepEqual(column(map({ data: 'code,n\na,1\na,4\nb,5\nc,4' }, group, layer)), [
    'rate',
    '0.5',
    '0.25',
    '0.1',
  ]);
});

it('refuses to group shapes', () => {
  const layer = { tag: 'map-shape-layer', data: SHAPES, children: [{ tag: 'chart-group', by: 'pop' }] };
  assert.match(messagesOf(createChart(map({}, layer))), /cannot be grouped/);
});
