import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { clusterPlaces, fanOffsets } from '../../../src/core/charts/map/clusters.ts';
import { Bounds } from '../../../src/core/charts/map/fit.ts';
import {
  between,
  latLonAt,
  shortWay,
  Viewport,
  worldX,
  worldY,
} from '../../../src/core/charts/map/mercator.ts';
import { tileBox, tilesInView, tileUrl } from '../../../src/core/charts/map/tiles.ts';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 150 });
const near = (actual, expected, within = 1e-6) =>
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not ${expected}`);
const real = (min, max) => fc.integer({ min: min * 1e4, max: max * 1e4 }).map((value) => value / 1e4);
const place = fc.record({ lat: real(-80, 80), lon: real(-180, 180) });
const position = fc.record({ lat: real(-80, 80), lon: real(-180, 180), zoom: real(0, 22) });
const PLOT = { x: 10, y: 30, width: 600, height: 360 };
const PIN = { x: -16, y: -48, width: 32, height: 48 };

function fitted(places, overhang) {
  const bounds = new Bounds();
  for (const { lat, lon } of places) bounds.add(worldX(lon), worldY(lat), overhang);
  return bounds.fit(PLOT, 16);
}

test('projects as Web Mercator does', () => {
  near(worldY(85.0511287798), 0);
  near(worldY(0), 0.5);
  near(worldY(45), 0.5 - Math.log(1 + Math.SQRT2) / (2 * Math.PI));
  assert.deepEqual([worldY(90), worldY(-90)], [0, 1]);
  check(place, ({ lat, lon }) => {
    const back = latLonAt(worldX(lon), worldY(lat));
    near(back.lat, lat);
    near(shortWay((back.lon - lon) / 360), 0);
  });
});

test('uses the copy of the world nearest the centre', () => {
  const view = new Viewport({ lat: 0, lon: 179, zoom: 5 }, PLOT);
  near(view.pixelOf(worldX(-179), 0.5).x, 310 + (2 / 360) * 256 * 32);
});

test('keeps the place under the pointer while zooming', () => {
  check(position, real(4, 22), real(10, 610), real(30, 390), (from, zoom, x, y) => {
    const view = new Viewport({ ...from, lat: from.lat / 2, zoom: Math.max(4, from.zoom) }, PLOT);
    const under = view.worldAt({ x, y });
    const after = new Viewport(view.moved({ x, y }, { x, y }, zoom), PLOT).pixelOf(under.x, under.y);
    near(Math.hypot(after.x - x, after.y - y), 0, 1e-3);
  });
});

test('glides by the short way, from one end to the other', () => {
  const [from, to] = [
    { lat: 0, lon: 170, zoom: 3 },
    { lat: 10, lon: -170, zoom: 3 },
  ];
  near(Math.abs(between(from, to, 0.5).lon), 180);
  check(position, position, (a, b) => {
    near(between(a, b, 0).lat, a.lat);
    near(between(a, b, 1).lat, b.lat);
  });
});

test('fits 179.9 and −179.9 tightly, and caps the zoom for one point', () => {
  const view = fitted([
    { lat: 0, lon: 179.9 },
    { lat: 0, lon: -179.9 },
  ]);
  near(Math.abs(view.lon), 180);
  near(view.zoom, Math.log2((568 * 360) / 0.2 / 256));
  const single = fitted([{ lat: 51.5, lon: -0.1 }]);
  assert.equal(single.zoom, 16);
  near(single.lat, 51.5);
});

test('fits whole icons, as closely as it can', () => {
  check(fc.array(place, { minLength: 1, maxLength: 8 }), (places) => {
    const view = new Viewport(fitted(places, PIN), PLOT);
    const margins = places.flatMap(({ lat, lon }) => {
      const { x, y } = view.pixelOf(worldX(lon), worldY(lat));
      return [x - 16 - 10, 610 - x - 16, y - 48 - 30, 390 - y];
    });
    assert.ok(Math.min(...margins) > 15.9);
    if (view.zoom < 16) near(Math.min(...margins), 16, 0.1);
  });
});

test('fits the places when their icons are larger than the map', () => {
  const places = [
    { lat: 0, lon: 0 },
    { lat: 1, lon: 1 },
  ];
  const { zoom } = fitted(places, { x: -500, y: -500, width: 1000, height: 1000 });
  near(zoom, fitted(places).zoom, 0.01);
});

test('clusters lose no place and never crowd each other', () => {
  check(fc.array(place, { maxLength: 80 }), real(0.001, 0.7), (places, radius) => {
    const { x, y, counts, of } = clusterPlaces(
      places.map(({ lon }) => worldX(lon)),
      places.map(({ lat }) => worldY(lat)),
      radius,
    );
    counts.forEach((count, group) => {
      assert.equal(of.filter((own) => own === group).length, count);
      for (let other = 0; other < group; other++) {
        assert.ok(Math.hypot(shortWay(x[group] - x[other]), y[group] - y[other]) >= radius * 0.999999);
      }
    });
    assert.equal(
      counts.reduce((sum, count) => sum + count, 0),
      places.length,
    );
  });
});

test('clusters join across the antimeridian, and leave distant places alone', () => {
  const { x, counts } = clusterPlaces([0.999, 0.001, 0.5], [0.5, 0.5, 0.5], 0.01);
  assert.deepEqual(counts, [2, 1]);
  near(shortWay(x[0]), 0);
});

test('a fan keeps its icons apart', () => {
  for (const count of [2, 3, 8, 9, 100]) {
    fanOffsets(count, 30).forEach(([x, y], at, all) => {
      for (const [otherX, otherY] of all.slice(0, at)) assert.ok(Math.hypot(x - otherX, y - otherY) > 28);
    });
  }
});

test('tiles cover the view exactly, with edges on device pixels', () => {
  check(position, fc.constantFrom(1, 1.25, 1.5, 2), (at, ratio) => {
    const view = new Viewport({ ...at, zoom: Math.max(5, at.zoom) }, PLOT);
    const boxes = tilesInView(view, { tileSize: 256, maxZoom: 19 }).map((tile) => tileBox(tile, view, ratio));
    let area = 0;
    for (const { x, y, width, height } of boxes) {
      for (const edge of [x, y, width, height]) near(edge * ratio, Math.round(edge * ratio));
      const shown =
        (Math.min(610, x + width) - Math.max(10, x)) * (Math.min(390, y + height) - Math.max(30, y));
      assert.ok(shown > -1e-6 - 600 * 0.1);
      area += shown;
    }
    near(area, 600 * 360, 960 * 0.8);
  });
});

test('fills in a URL template, wrapping round the world', () => {
  const scheme = { url: '//{s}.t/{z}/{x}/{y}/{-y}{r}?{key}', subdomains: 'abc' };
  assert.equal(tileUrl({ z: 2, x: -1, y: 1 }, scheme, 2), '//b.t/2/3/1/2@2x?{key}');
  assert.equal(
    tileUrl({ z: 2, x: 4, y: 1 }, { ...scheme, subdomains: 'one two' }, 1),
    '//two.t/2/0/1/2?{key}',
  );
});
