import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseStops } from '../../../src/core/visual/color/stops.ts';
import { createGradient } from '../../../src/core/visual/color/gradient.ts';
import { areaMark } from '../../../src/core/charts/plane/marks/area.ts';
import { fakeContext } from '../../support/context.js';
import { figureOf } from '../../support/figure.js';

const hitAt = (figure, x, y) => figure.hitTest(figure.toPixel({ x, y }));

for (const horizontal of [false, true]) {
  test(`a curve is hit where it is drawn${horizontal ? ', lying down' : ''}`, () => {
    // Between two level ends a spline is 3t² − 2t³; at a point a B-spline is (before + 4 × own + after) / 6.
    const spline = figureOf({ data: [0, 0, 100, 100], curve: 'spline' }, { horizontal });
    assert.equal(hitAt(spline, 1.25, 15.625).index, 1);
    assert.equal(hitAt(spline, 1.25, 25), null);
    const area = figureOf({ data: [0, 0, 90, 0, 0], curve: 'bspline', kind: areaMark }, { horizontal });
    assert.equal(hitAt(area, 2, 55).index, 2);
    assert.equal(hitAt(area, 2, 75), null);
  });
}

test('a stacked area is not hit where it has no height', () => {
  const data = 'k,x,y\nA,1,1\nA,2,5\nA,3,1\nB,1,2\nB,3,2';
  const figure = figureOf({ data, by: 'k', kind: areaMark, combine: 'stack' });
  assert.equal(hitAt(figure, 2, 2).series, 'A');
  assert.equal(hitAt(figure, 1.5, 3.5).series, 'B');
});

test('a point’s label keeps off a line that doubles back', () => {
  const figure = figureOf({ data: 'x,y\n0,0\n5,5\n5,10\n10,0\n0,0', order: 'data', labelFormat: 'N1' });
  const label = figure.scene().labels.find(({ text, part }) => part === 'point-label' && text === '5.0');
  const point = figure.toPixel({ x: 5, y: 5 });
  assert.ok(label.y > point.y || Math.abs(label.x - point.x) > 8);
});

test('a colour bar’s ends have the digits that its span calls for', () => {
  const ends = (extent, name = 'n') => {
    const { min, max } = createGradient({ stops: '#000000, #ffffff', parseStops }, extent, fakeContext()).bar(
      name,
    );
    return `${min} ${max}`;
  };
  assert.equal(ends([0.012345, 98765.4321]), '0 98.8K');
  assert.equal(ends([-3.14159, 27.1828]), '-3.1 27.2');
  assert.equal(ends([1001.5, 1003.2]), '1,001.5 1,003.2');
  assert.equal(ends([1990, 2024], 'Year'), '1990 2024');
  assert.equal(ends([0, 0]), '0 0');
});

test('a line is 2 px wide unless it zigzags', () => {
  const widthOf = (valueAt, view) => {
    const data = Array.from({ length: 200 }, (_, i) => valueAt(i));
    return figureOf({ data }, { width: 1200, height: 600, view }).scene().shapes.at(-1).shapes[0].strokeWidth;
  };
  assert.equal(
    widthOf((i) => Math.sin(i / 10)),
    2,
  );
  assert.equal(
    widthOf((i) => i % 2),
    1,
  );
  assert.equal(
    widthOf((i) => i % 2, { x: [50, 52], y: [0.5, 0.501] }),
    2,
  );
});
