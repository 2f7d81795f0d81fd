import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as d3 from 'd3-geo';
import fc from 'fast-check';
import { feature } from 'topojson-client';
import { createChart } from '../../../src/core/index.ts';
import { renderedAt } from '../../support/rsvg.js';

const file = (name) => JSON.parse(readFileSync(`node_modules/vega-datasets/data/${name}`, 'utf8'));
const WORLD = file('world-110m.json');
const ALL = ['mercator', 'equal-earth', 'albers-usa', 'conic', 'globe', 'flat'];
const CITIES = [
  [47.6, -122.3],
  [25.8, -80.2],
  [44.3, -69.8],
  [61.2, -149.9],
  [21.3, -157.9],
].map(([lat, lon]) => ({ lat, lon }));

const mapOf = (host, ...children) =>
  createChart({ tag: 'map-view', ...host, children }, { width: 600, height: 400 });
const shapes = (data, more) => ({ tag: 'map-shape-layer', data, ...more });
const icons = (data, more) => ({ tag: 'map-icon-layer', data, icon: 'circle', ...more });
const lines = (data, more) => ({ tag: 'map-line-layer', data, ...more });
const polygon = (...rings) => ({ type: 'Polygon', coordinates: rings.map((ring) => [...ring, ring[0]]) });
const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];
const messages = (chart) => chart.problems.map(({ message }) => message).join('\n');
const hitAt = (chart, lat, lon) => chart.hitTest(chart.toPixel({ lat, lon }));
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const near = (a, b, within, note) => assert.ok(apart(a, b) < within, `${note}: ${JSON.stringify([a, b])}`);

test('places lie where d3 puts them, at the scale that the zoom says', () => {
  const references = {
    'equal-earth': d3.geoEqualEarth(),
    'albers-usa': d3.geoAlbersUsa(),
    // A sixth of the way in from 21.3° and 61.2°, about the middle meridian.
    conic: d3.geoConicEqualArea().parallels([28, 55]).rotate([114, 0]),
    globe: d3.geoOrthographic().rotate([100, -40]),
    flat: d3.geoEquirectangular(),
  };
  for (const [projection, reference] of Object.entries(references)) {
    const chart = mapOf({ projection, center: '40 -100', zoom: 2 }, icons(CITIES));
    const [left, top] = reference.scale(1024 / 2 / Math.PI)([-100, 40]);
    for (const { lat, lon } of CITIES) {
      const [x, y] = reference([lon, lat]);
      near(chart.toPixel({ lat, lon }), { x: 300 + x - left, y: 200 + y - top }, 1e-6, projection);
      const back = chart.toValue(chart.toPixel({ lat, lon }));
      assert.ok(Math.abs(back.lat - lat) + Math.abs(back.lon - lon) < 1e-6, projection);
    }
  }
});

test('every projection fits its icons, finds them and exports them', () => {
  for (const projection of ALL) {
    const chart = mapOf({ projection, graticule: true }, icons(CITIES, { color: 'red' }));
    const pixels = CITIES.map((city) => chart.toPixel(city));
    const gaps = pixels.map(({ x, y }) => Math.min(x, y, 600 - x, 400 - y));
    assert.ok(Math.abs(Math.min(...gaps) - 21) < 1, `${projection} ${gaps}`);
    assert.deepEqual(
      pixels.map((pixel) => chart.hitTest(pixel).index),
      [0, 1, 2, 3, 4],
    );
    assert.deepEqual(renderedAt(chart.toSVG(), pixels[3]), [255, 0, 0], projection);
    chart.setView({ zoom: chart.view.zoom + 1 });
    assert.ok(
      Math.abs(apart(chart.toPixel(CITIES[0]), chart.toPixel(CITIES[1])) / apart(pixels[0], pixels[1]) - 2) <
        1e-6,
    );
    chart.fitBounds(CITIES.slice(1, 3));
    for (const { x, y } of CITIES.slice(1, 3).map((city) => chart.toPixel(city)))
      assert.ok(Math.min(x, y, 600 - x, 400 - y) > 15.9, projection);
    assert.equal(messages(chart), '');
  }
});

test('countries are hit where d3 says they are, in either winding', () => {
  const { features } = feature(WORLD, WORLD.objects.countries);
  const turned = structuredClone(features);
  for (const {
    geometry: { type, coordinates },
  } of turned)
    for (const ring of type === 'Polygon' ? coordinates : coordinates.flat()) ring.reverse();
  const places = fc
    .sample(fc.tuple(fc.integer({ min: -850, max: 850 }), fc.integer({ min: -1799, max: 1799 })), {
      seed: 3,
      numRuns: 20,
    })
    .map(([lat, lon]) => [lat / 10 + 0.03, lon / 10 + 0.03]);
  places.push([-84, 10], [-80, 100], [67, -177], [67, 177], [-29.5, 28.3], [72, -40], [40, -100]);
  const truths = places.map(([lat, lon]) => features.findIndex((one) => d3.geoContains(one, [lon, lat])));
  for (const data of [features, turned]) {
    for (const host of [
      { projection: 'equal-earth' },
      { projection: 'conic' },
      ...['-70 170', '60 -170'].map((center) => ({ projection: 'globe', center })),
    ]) {
      const chart = mapOf(host, shapes(data));
      places.forEach(([lat, lon], at) => {
        if (!isNaN(chart.toPixel({ lat, lon }).x))
          assert.equal(
            hitAt(chart, lat, lon)?.index ?? -1,
            truths[at],
            `${JSON.stringify(host)} ${lat} ${lon}`,
          );
      });
    }
  }
});

test('shapes across the antimeridian, round a pole or over most of the earth are whole', () => {
  const cases = [
    [
      [box(170, -10, -170, 10), box(178, -2, -178, 2)],
      [
        [5, 175],
        [5, -175],
      ],
      [
        [0, 179],
        [0, 150],
        [0, 0],
      ],
    ],
    [
      [[0, 90, 180, -90].map((lon) => [lon, 60])],
      [
        [62, 45],
        [80, -135],
      ],
      [
        [58, 45],
        [0, 0],
      ],
    ],
    [
      [[0, 120, -120].map((lon) => [lon, -60])],
      [
        [-62, 60],
        [-80, 179],
      ],
      [
        [-58, 60],
        [20, 0],
      ],
    ],
    [
      [box(-180, -90, 180, -70)],
      [
        [-75, 0],
        [-75, 179],
      ],
      [
        [-65, 0],
        [10, 100],
      ],
    ],
    [
      [box(-180, -50, 180, 60)],
      [
        [0, 0],
        [55, 179],
        [-45, -100],
      ],
      [
        [65, 0],
        [-55, 179],
      ],
    ],
    [
      [box(-180, -90, 180, 90)],
      [
        [0, 0],
        [70, 179],
        [-70, -100],
      ],
      [],
    ],
  ];
  for (const [rings, inside, outside] of cases) {
    for (const own of [rings, rings.map((ring) => ring.toReversed())]) {
      for (const place of [...inside, ...outside]) {
        for (const projection of ['mercator', 'equal-earth', 'conic', 'globe']) {
          const chart = mapOf({ projection, center: place, zoom: 3 }, shapes(polygon(...own)));
          assert.equal(!!hitAt(chart, ...place), inside.includes(place), `${projection} ${own} at ${place}`);
        }
      }
    }
  }
});

test('a globe hides its far side, and nothing lies off its edge', () => {
  const chart = mapOf(
    { projection: 'globe', center: '0 0' },
    icons([{ lat: 0, lon: 180 }], { cluster: true }),
  );
  assert.deepEqual([chart.hitTest({ x: 300, y: 200 }), chart.toPixel({ lat: 0, lon: 180 }).x], [null, NaN]);
  assert.deepEqual(chart.toValue({ x: 5, y: 5 }), { lat: NaN, lon: NaN });
  assert.doesNotMatch(chart.toSVG(), /NaN/);
  chart.setView({ lon: 180 });
  assert.equal(chart.hitTest({ x: 300, y: 200 }).lon, 180);
});

test('albers-usa warns of what it leaves out, which has no say in the colours', () => {
  const data = [...CITIES.map((city, v) => ({ ...city, v })), { lat: 13.4, lon: 144.8, v: 99 }];
  const chart = mapOf({ projection: 'albers-usa' }, icons(data, { colorBy: 'v' }));
  assert.match(messages(chart), /left out icon 6 for a place that this projection does not show/);
  assert.equal(chart.pipeline.legend.bars[0].max, '4');
  assert.equal(
    messages(mapOf({ projection: 'albers-usa' }, shapes(file('us-10m.json'), { object: 'states' }))),
    '',
  );
});

test('albers-usa has Puerto Rico as an inset of true area, and warns of any shape that it cannot show', () => {
  const chart = mapOf({ projection: 'albers-usa' }, shapes(file('us-10m.json'), { object: 'states' }));
  const [inland, miami] = [
    { lat: 18.2, lon: -66.4 },
    { lat: 25.8, lon: -80.2 },
  ];
  assert.equal(hitAt(chart, inland.lat, inland.lon).datum.id, 72);
  assert.ok(chart.toPixel(inland).x > chart.toPixel(miami).x && chart.toPixel(inland).x < 600);
  const areaAt = ({ lat, lon }) => {
    const [a, b, c] = [
      [0, 0],
      [0.1, 0],
      [0, 0.1],
    ].map(([up, east]) => chart.toPixel({ lat: lat + up, lon: lon + east }));
    return ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / Math.cos((lat * Math.PI) / 180);
  };
  assert.ok(Math.abs(areaAt(inland) / areaAt(miami) - 1) < 0.01);
  chart.setView({ ...inland, zoom: 8 });
  near(chart.toPixel(inland), { x: 300, y: 200 }, 1e-6, 'centre');
  const { lat, lon } = chart.toValue({ x: 300, y: 200 });
  near({ x: lon, y: lat }, { x: inland.lon, y: inland.lat }, 1e-6, 'back');

  const features = [box(-100, 35, -95, 40), box(144, 13, 145, 14)].map((ring) => ({
    type: 'Feature',
    geometry: polygon(ring),
  }));
  const withGuam = mapOf({ projection: 'albers-usa' }, shapes({ type: 'FeatureCollection', features }));
  assert.match(messages(withGuam), /left out shape 2 for a place that this projection does not show/);
});

test('flat takes metres, in data, bounds and centre alike', () => {
  const plan = shapes(polygon(box(500_000, 4_000_000, 800_000, 4_200_000)));
  const chart = mapOf({ projection: 'flat', padding: 0 }, plan);
  near(chart.toPixel({ lat: 4_200_000, lon: 500_000 }), { x: 0, y: 0 }, 0.02, 'corner');
  const { lat, lon } = chart.hitTest({ x: 10, y: 10 });
  near({ x: lon, y: lat }, { x: 650_000, y: 4_100_000 }, 1, 'heart');
  const part = mapOf({ bounds: '4000000 500000 4100000 650000', padding: 0, projection: 'flat' }, plan);
  near(part.toPixel({ lat: 4_100_000, lon: 650_000 }), { x: 600, y: 0 }, 0.02, 'bounds');
  assert.equal(messages(mapOf({ center: '4000000 500000', projection: 'flat' }, plan)) + messages(part), '');
  assert.match(messages(mapOf({}, plan)), /projection="flat"/);
});

test('tiles need Mercator, and a graticule is on only there', () => {
  const tiles = { tag: 'map-tile-layer', url: '/{z}/{x}/{y}.png' };
  const chart = mapOf({ projection: 'globe' }, tiles);
  assert.match(messages(chart), /Tiles need projection="mercator"/);
  assert.doesNotMatch(chart.toSVG(), /<image/);
  const length = (host) => mapOf(host, icons(CITIES)).toSVG().length;
  assert.ok(length({}) > length({ graticule: 'false' }));
  assert.ok(length({ projection: 'conic' }) < length({ projection: 'conic', graticule: '' }));
});

test('a label on a dark fill is white', () => {
  const named = (id, west) => ({
    type: 'Feature',
    id,
    properties: { v: west },
    geometry: polygon(box(west, 0, west + 9, 9)),
  });
  const children = [{ tag: 'chart-colorizer', scheme: 'blues' }];
  for (const projection of ['mercator', 'conic']) {
    const chart = mapOf(
      { projection },
      shapes([named('Pale', 0), named('Deep', 10)], { label: 'id', colorBy: 'v', children }),
    );
    const labels = chart.pipeline.figure.scene().labels.map(({ text, color }) => [text, color]);
    assert.deepEqual(labels, [
      ['Pale', '#000'],
      ['Deep', '#fff'],
    ]);
  }
});

test('symbols go by area, the small on top, and rows with no size are told of', () => {
  const data = [25, 100, -1, null].map((n) => ({ lat: 0, lon: 0, n }));
  const chart = mapOf(
    { sizeLegend: true, zoom: 3 },
    { tag: 'map-icon-layer', data, sizeBy: 'n', iconSize: 40 },
  );
  const { x, y } = chart.toPixel(data[0]);
  assert.deepEqual(
    [9, 11, 19, 21].map((by) => chart.hitTest({ x: x + by, y })?.index),
    [0, 1, 1, undefined],
  );
  assert.match(messages(chart), /icon 3 and 1 more for a size that is missing or below zero/);
  const dots = chart.pipeline.legend.bars[0].layOut(false).pieces.filter(({ isDot }) => isDot);
  assert.equal(dots.at(-1).width, 40);
  assert.equal(chart.toCSV(), 'lat,lon,n\r\n0,0,100\r\n0,0,25\r\n');
  assert.match(
    messages(mapOf({}, icons([{ lat: 0, lon: 0, n: 'a' }], { sizeBy: 'n' }))),
    /size-by="n" holds no numbers/,
  );
});

test('icons take the object that is named', () => {
  const point = (lon) => ({ type: 'Point', coordinates: [lon, 0] });
  const data = { type: 'Topology', arcs: [], objects: { a: point(1), b: point(2) } };
  assert.equal(mapOf({}, icons(data, { object: 'b' })).toCSV(), 'lat,lon\r\n0,2\r\n');
});

test('routes follow d3’s great circles, across the antimeridian too', () => {
  const data = [
    { lat: 51.5, lon: 0, lat2: 35.7, lon2: 139.7, n: 3 },
    { lat: 34, lon: -118, lat2: -34, lon2: 151, n: 1 },
  ];
  for (const projection of ['mercator', 'equal-earth', 'conic', 'globe']) {
    data.forEach(({ lat, lon, lat2, lon2 }, index) => {
      for (const share of [0.1, 0.5, 0.9]) {
        const center = d3.geoInterpolate([lon, lat], [lon2, lat2])(share).reverse();
        const chart = mapOf({ projection, center, zoom: 5 }, lines(data));
        assert.equal(hitAt(chart, ...center)?.index, index, projection);
        assert.equal(hitAt(chart, center[0] + 2, center[1] - 2 * index), null, projection);
      }
    });
  }
  const chart = mapOf({}, lines(data, { widthBy: 'n' }));
  assert.equal(chart.toCSV(), 'lat,lon,lat2,lon2,n\r\n51.5,0,35.7,139.7,3\r\n34,-118,-34,151,1\r\n');
  assert.match(chart.toSVG(), /stroke-width="6".*stroke-width="2"/s);
  const odd = [
    { lat: 10, lon: 20, lat2: -10, lon2: -160 },
    { lat: 1, lon: 1, lat2: 1, lon2: 1 },
    { lat: 1, lon: 1 },
  ];
  assert.doesNotMatch(mapOf({}, lines(odd)).toSVG(), /NaN/);
  assert.match(messages(mapOf({}, lines(odd))), /row 3 for a missing coordinate. Give lat2 and lon2/);
});

test('tracks join the rows of each value, and change colour with them', () => {
  const data = 'who,lat,lon,v\na,0,0,1\nb,5,0,1\na,0,10,1\nb,5,10,1\na,0,20,2\na,0,30,2';
  const plain = mapOf({}, lines(data, { by: 'who' }));
  assert.deepEqual(
    [
      [0, 25],
      [5, 1],
      [2.5, 5],
    ].map((at) => hitAt(plain, ...at)?.datum.who),
    ['a', 'b', undefined],
  );
  const colored = mapOf({}, lines(data, { by: 'who', colorBy: 'v' }));
  assert.deepEqual(
    [15, 25].map((lon) => hitAt(colored, 0, lon).z),
    [1, 2],
  );
});

test('height="auto" is as high as the map needs', () => {
  const chart = createChart(
    { tag: 'map-view', projection: 'equal-earth', height: 'auto', padding: 0, children: [shapes(WORLD)] },
    { width: 411 },
  );
  // Equal Earth is 2.05458 times as wide as it is high.
  assert.ok(Math.abs(chart.plotRect.height - 200) <= 1, `${chart.plotRect.height}`);
});

test('the legend lists "No data" only for shapes that a reader can find', () => {
  const us = file('us-10m.json');
  const isListed = (object, ...missing) => {
    const data = us.objects[object].geometries.flatMap(({ id }) =>
      missing.includes(id) ? [] : { id, n: id },
    );
    const layer = shapes(us, { object, join: 'id', colorBy: 'n' });
    return mapOf({ data, projection: 'albers-usa' }, layer).toSVG().includes('>No data<');
  };
  const [virginIslands, rhodeIsland, cookCounty] = [78, 44, 17031];
  assert.equal(isListed('states', virginIslands), false);
  assert.equal(isListed('states', virginIslands, rhodeIsland), true);
  assert.equal(isListed('counties', cookCounty), true);
});
