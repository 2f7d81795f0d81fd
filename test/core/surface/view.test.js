import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { contains, inflate, overlaps } from '../../../src/core/base/geometry.ts';
import { labelBox } from '../../../src/core/visual/scene/text.ts';
import { seededRandom } from '../../support/context.js';
import { AREA, gridRows, matrix, surface } from './support.js';

const views = fc.record({
  azimuth: fc.oneof(fc.integer({ min: -180, max: 180 }), fc.constantFrom(0, 90, 180)),
  elevation: fc.oneof(fc.integer({ min: -90, max: 90 }), fc.constantFrom(0, 90)),
  projection: fc.constantFrom('perspective', 'orthographic'),
});
const corners = [0, 1000].flatMap((z) => gridRows([0, 1000], [0, 1000], () => z));
const ramp = corners.slice(0, 2).concat(corners.slice(6));
const titled = ['x', 'y', 'z'].map((direction) => ({ direction, label: `The ${direction} axis` }));

function boxOf(label, context) {
  const box = labelBox(label, context);
  if (!label.rotate) return box;
  return { x: label.x - box.height / 2, y: label.y - box.width / 2, width: box.height, height: box.width };
}

test('from every angle the whole box shows, and labels are whole, apart and off the box', () => {
  const property = fc.property(views, fc.constantFrom(320, 600), (view, width) => {
    const area = { ...AREA, width };
    const { figure, context } = surface(ramp, { view, area, axes: titled });
    for (const corner of corners) assert.ok(contains(area, figure.toPixel(corner)));
    const { labels } = figure.scene();
    const boxes = labels.map((label) => boxOf(label, context));
    boxes.forEach((box, at) => {
      assert.ok(
        contains(area, box, 0.1) && contains(area, { x: box.x + box.width, y: box.y + box.height }, 0.1),
      );
      assert.ok(!boxes.slice(0, at).some((other) => overlaps(box, other)));
      assert.equal(figure.hitTest(labels[at]), null);
    });
    const labelled = ['x', 'y', 'z'].filter((axis) =>
      labels.some(({ part }) => part.endsWith(` ${axis}-tick-label`)),
    );
    assert.ok(labelled.length >= 2);
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
});

test('from every angle, titles keep their distance from long tick labels', () => {
  const names = (word) => Array.from({ length: 8 }, (_, at) => `${word} ${at}`);
  const rows = gridRows(names('Manchuria'), names('Grand Rapids'), (x, y) => x.at(-1) * y.at(-1));
  const property = fc.property(views, fc.constantFrom(320, 600), (view, width) => {
    const { figure, context } = surface(rows, { view, area: { ...AREA, width }, axes: titled });
    const { labels } = figure.scene();
    const titles = labels.filter(({ part }) => part === 'axis-label');
    assert.ok(titles.length >= 2);
    for (const title of titles) {
      const room = inflate(boxOf(title, context), 4);
      assert.ok(!labels.some((other) => other !== title && overlaps(room, boxOf(other, context))));
    }
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

test('long numbers on an axis are not cut short, and the largest make a surface', () => {
  const { labels } = surface(matrix(3, 3, (x) => 1e12 + x)).figure.scene();
  assert.ok(labels.some(({ text }) => text === '1,000,000,000,001'));
  assert.equal(
    surface([
      [1e308, -1e308],
      [0, 1],
    ]).triangles.length,
    6,
  );
});

test('a colorizer’s unknown field is named as it was written', () => {
  const { errors } = surface(ramp, { colorizer: { field: 'nope' } });
  assert.match(errors.join(), /<chart-colorizer field="nope">/);
});

test('z is up, and at azimuth 0 x runs right and y away', () => {
  const { figure } = surface(ramp, { view: { azimuth: 0 } });
  const [origin, right, away, , above] = corners.map((corner) => figure.toPixel(corner));
  assert.ok(right.x > origin.x && away.y < origin.y && above.y < origin.y);
});

test('the box keeps its size as it turns, and halves at twice the distance', () => {
  const heightAt = (view) => {
    const { figure } = surface(ramp, { view: { projection: 'orthographic', ...view } });
    return (figure.toPixel(corners[0]).y - figure.toPixel(corners[4]).y).toFixed(6);
  };
  assert.equal(heightAt({ azimuth: 0 }), heightAt({ azimuth: 45 }));
  assert.equal((heightAt({ distance: 2 }) * 2).toFixed(3), (+heightAt({})).toFixed(3));
});

test('every point of a plane is found at its own pixel', () => {
  const property = fc.property(views, (view) => {
    fc.pre(Math.abs(view.elevation) > 15);
    const { figure, lane } = surface(
      matrix(5, 6, () => 1),
      { view },
    );
    for (let point = 0; point < lane.length; point++)
      assert.equal(figure.hitTest(lane.locate(point)).index, point);
  });
  fc.assert(property, { seed: 4, numRuns: 25 });
});

test('a point behind a ridge is not hit, until the camera goes round', () => {
  const ridge = matrix(9, 9, (x, y) => (y === 4 ? 10 : 0));
  const hitFrom = (azimuth) => {
    const { figure } = surface(ridge, { view: { azimuth, elevation: 15 } });
    return figure.hitTest(figure.toPixel({ x: 4, y: 6, z: 0 }), 16);
  };
  assert.ok(hitFrom(0).y <= 4);
  assert.deepEqual(hitFrom(180).datum, { x: 4, y: 6, z: 0 });
});

test('holes, and what an axis limit cuts off, are not hit', () => {
  const view = { azimuth: 0, elevation: 90 };
  const holed = surface(
    matrix(5, 5, (x, y) => (x === 2 && y === 2 ? null : 1)),
    { view },
  ).figure;
  assert.equal(holed.hitTest(holed.toPixel({ x: 2, y: 2, z: 1 })), null);
  const cut = surface(
    matrix(5, 5, (x) => x),
    { view, axes: [{ direction: 'z', max: 2 }] },
  ).figure;
  assert.equal(cut.hitTest(cut.toPixel({ x: 3, y: 2, z: 3 })), null);
  assert.equal(cut.hitTest(cut.toPixel({ x: 1, y: 2, z: 1 })).x, 1);
});

test('a marker is hit over its whole size', () => {
  const { figure, lane } = surface(ramp, { fill: 'none', pointSize: [20] });
  const { x, y } = lane.locate(1);
  assert.equal(figure.hitTest({ x: x + 9, y }).index, 1);
  assert.equal(figure.hitTest({ x: x + 15, y }), null);
});

test('the flat picture of noise stays a bounded number of shapes', () => {
  const { figure } = surface(matrix(200, 200, seededRandom(5)));
  const { length } = figure.scene().shapes[0].shapes.at(-1).shapes();
  assert.ok(length > 5000 && length < 100_000, `${length} shapes`);
});
