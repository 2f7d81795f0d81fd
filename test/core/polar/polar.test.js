import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { datasetOfValues } from '../../../src/core/table/read/from-values.ts';
import { contains, inflate, overlaps } from '../../../src/core/base/geometry.ts';
import { areaMark } from '../../../src/core/charts/plane/marks/area.ts';
import { barMark } from '../../../src/core/charts/plane/marks/bar.ts';
import { lineMark } from '../../../src/core/charts/plane/marks/line.ts';
import { scatterMark } from '../../../src/core/charts/plane/marks/scatter.ts';
import { polarFigure } from '../../../src/core/charts/polar/figure.ts';
import { buildPolar, wind } from '../../../src/core/charts/polar/model.ts';
import { labelBox } from '../../../src/core/visual/scene/text.ts';
import { bindSeries } from '../../../src/core/visual/series/bind.ts';
import { asTags, fakeContext, seededRandom } from '../../support/context.js';

const AREA = { x: 0, y: 0, width: 320, height: 300 };

function polar(data, series = {}, { x, y, ...settings } = {}) {
  const context = fakeContext();
  const spec = { kind: lineMark, tag: 'series', dataset: datasetOfValues(data), ...series };
  const axes = [
    { direction: 'x', ...x },
    { direction: 'y', ...y },
  ];
  const figure = polarFigure(
    buildPolar(bindSeries([spec], context), asTags(axes), context),
    settings,
    AREA,
    context,
  );
  assert.deepEqual([...context.errors, ...context.warnings], []);
  return figure;
}

/** Degrees clockwise from 12 o'clock, and the share of the radius. */
function bearing({ plot }, { x, y }) {
  const [dx, dy] = [x - 160, 150 - y];
  const degrees = (Math.atan2(dx, dy) * 180) / Math.PI;
  return [+(degrees + 360).toFixed(6) % 360, +(Math.hypot(dx, dy) / (plot.width / 2)).toFixed(6)];
}

const marksOf = (figure) => figure.scene().shapes.at(-1).shapes;
const textsOf = (figure, part) =>
  figure
    .scene()
    .labels.filter((label) => label.part.includes(part))
    .map(({ text }) => text);

function verticesOf({ path }) {
  const points = [];
  const add = (...steps) => points.push({ x: steps.at(-2), y: steps.at(-1) });
  path.replay({ moveTo: add, lineTo: add, bezierCurveTo: add, closePath() {} });
  return points;
}

describe('angles and radii', () => {
  const degrees = { x: [0, 90], y: [4, 10] };
  const cases = [
    ['degrees from 3 o’clock, counter-clockwise', degrees, {}, { x: 30, y: 5 }, [60, 0.5]],
    ['a compass', degrees, { startAngle: 0, direction: 'clockwise' }, { x: 30, y: 10 }, [30, 1]],
    ['an inverse angle', degrees, { x: { inverse: true } }, { x: 30, y: 10 }, [120, 1]],
    ['an inverse radius', degrees, { y: { inverse: true } }, { x: 0, y: 2 }, [90, 0.8]],
    ['min and max as one turn', degrees, { x: { min: 0, max: 24 } }, { x: 18, y: 10 }, [180, 1]],
    ['a log radius', degrees, { y: { type: 'log', min: 1, max: 1000 } }, { x: 90, y: 100 }, [0, 0.666667]],
    ['a radar', { x: [...'abcde'], y: [6, 7, 8, 9, 10] }, {}, { x: 'c', y: 5 }, [144, 0.5]],
    [
      'months',
      { x: [new Date(2020, 0, 9)], y: [10] },
      { x: { timeUnit: 'month-of-year' } },
      { x: 'Apr', y: 10 },
      [90, 1],
    ],
  ];
  for (const [name, data, settings, point, expected] of cases) {
    it(`places ${name}`, () => {
      const figure = polar(data, {}, settings);
      assert.deepEqual(bearing(figure, figure.toPixel(point)), expected);
    });
  }

  it('reads back the values of a pixel', () => {
    const check = (x, y, startAngle, direction) => {
      const figure = polar(degrees, {}, { startAngle, direction });
      const value = figure.toValue(figure.toPixel({ x, y }));
      assert.ok(Math.abs(value.x - x) + Math.abs(value.y - y) < 1e-9);
    };
    const whole = (min, max) => fc.integer({ min, max });
    fc.assert(
      fc.property(
        whole(0, 359),
        whole(1, 10),
        whole(-400, 400),
        fc.constantFrom('clockwise', undefined),
        check,
      ),
      { seed: 3 },
    );
    const radar = polar({ x: [...'abc'], y: [1, 2, 3] });
    assert.equal(radar.toValue({ x: 150, y: 50 }).x, 'a');
  });

  it('labels a turn once, and starts the radius at zero', () => {
    const figure = polar({ x: [0, 90], y: [95, 100] }, { kind: scatterMark, pointSize: 40 });
    assert.deepEqual(
      textsOf(figure, 'x-tick'),
      Array.from({ length: 12 }, (_, i) => `${i * 30}°`),
    );
    assert.deepEqual(figure.toValue({ x: 160, y: 150 }).y, 0);
  });

  it('keeps only the categories between min and max', () => {
    const figure = polar({ x: [...'abcde'], y: [1, 2, 3, 4, 5] }, {}, { x: { min: 'b', max: 'd' } });
    assert.deepEqual(textsOf(figure, 'x-tick'), ['b', 'c', 'd']);
    assert.equal(figure.lanes[0].length, 3);
  });

  it('fits any labels without overlap', () => {
    const check = (lengths, startAngle) => {
      const x = lengths.map((length, i) => `n${i}${' word'.repeat(length)}`);
      const { labels } = polar({ x, y: lengths }, {}, { startAngle }).scene();
      const boxes = labels.map((label) => inflate(labelBox(label, fakeContext()), -1));
      boxes.forEach((box, at) => {
        assert.ok(contains(AREA, box) && contains(AREA, { x: box.x + box.width, y: box.y + box.height }));
        assert.ok(!boxes.slice(0, at).some((other) => overlaps(box, other)));
      });
    };
    const lengths = fc.array(fc.nat(12), { minLength: 1, maxLength: 90, size: 'max' });
    fc.assert(fc.property(lengths, fc.nat(359), check), { seed: 9, numRuns: 60 });
  });
});

describe('winding', () => {
  const wound = (x, { y = x.map(() => 1), sorted = true, turn = 360, isRadar = false } = {}) => [
    ...wind({ x: Float64Array.from(x), y: Float64Array.from(y), sorted }, turn, isRadar).x,
  ];

  it('closes what goes all the way round, and nothing else', () => {
    assert.deepEqual(wound([0, 90, 180, 270]), [0, 90, 180, 270, 360]);
    assert.deepEqual(wound([0, 120, 240, 360]), [0, 120, 240, 360]);
    assert.deepEqual(wound([0, 60, 120, 180]), [0, 60, 120, 180]);
    assert.deepEqual(wound([0, 170, 340, 510]), [0, 170, 340, 510]);
    assert.deepEqual(wound([0, 1, 2], { turn: 3, isRadar: true }), [0, 1, 2, 3]);
  });

  it('goes the short way from 350° to 10°', () => {
    assert.deepEqual(wound([10, 20, 340, 350]), [340, 350, 370, 380]);
    assert.deepEqual(wound([350, 10, NaN, 340], { sorted: false }), [350, 370, NaN, 340]);
  });

  it('starts at a gap, so the line crosses the seam unbroken', () => {
    assert.deepEqual(
      wound([0, 1, 2, 3, 4], { y: [5, NaN, 4, 0, 3], turn: 5, isRadar: true }),
      [1, 2, 3, 4, 5],
    );
  });

  for (const curve of ['spline', 'bspline']) {
    it(`draws the same closed ${curve} wherever its seam lies`, () => {
      const values = [5, 8, 9, 4, 3];
      const drawn = (shift) => {
        const data = values.map((_, i) => values[(i + shift) % 5]);
        return verticesOf(marksOf(polar(data, { curve }, { startAngle: 72 * shift }))[0]);
      };
      const [plain, turned] = [drawn(0), drawn(2)];
      assert.ok(plain.length > 100);
      for (const { x, y } of plain)
        assert.ok(turned.some((other) => Math.hypot(other.x - x, other.y - y) < 1e-6));
    });
  }

  it('keeps a spline between its points', () => {
    const figure = polar([2, 2, 10, 2, 2], { curve: 'spline' });
    const radii = verticesOf(marksOf(figure)[0]).map((point) => bearing(figure, point)[1]);
    assert.deepEqual([Math.min(...radii), Math.max(...radii)], [0.2, 1]);
  });
});

describe('bars', () => {
  it('merge rows that point the same way, and are hit on both sides of the seam', () => {
    const figure = polar({ x: [90, 0, 360, -270, 180], y: [1, 2, 3, 4, 1] }, { kind: barMark });
    const at = (x, y) => figure.hitTest(figure.toPixel({ x, y }))?.y;
    assert.deepEqual(
      [at(350, 3), at(10, 3), at(90, 3), at(190, 0.5), at(180, 3), at(45, 3)],
      [5, 5, 5, 1, undefined, undefined],
    );
  });
});

describe('a million points', () => {
  const random = seededRandom(1);
  const y = Float64Array.from({ length: 1e6 }, () => 4 + random() / 4);
  y[500_000] = 10;
  const layouts = {
    'in one turn': y.map((_, i) => (i * 360) / 1e6),
    'in many turns': y.map((_, i) => i),
  };
  for (const [name, x] of Object.entries(layouts)) {
    for (const [mark, kind] of Object.entries({ lineMark, areaMark, barMark, scatterMark })) {
      it(`make a small scene that keeps a spike: ${mark} ${name}`, () => {
        const figure = polar({ x, y }, { kind, aggregate: kind.banded ? 'max' : undefined });
        const shapes = marksOf(figure);
        const vertices = shapes.filter((shape) => shape.path).flatMap(verticesOf);
        assert.ok(vertices.length < 60_000, `${vertices.length} vertices`);
        if (kind === scatterMark)
          assert.deepEqual(
            shapes.map((shape) => shape.kind),
            ['raster'],
          );
        else assert.ok(vertices.some((point) => bearing(figure, point)[1] > 0.99));
        assert.equal(figure.hitTest(figure.toPixel({ x: x[500_000], y: 9.99 }), 2) === null, false);
      });
    }
  }

  it('keep every spike of a tangle in the order given', () => {
    const x = y.map(() => random() * 360);
    const radii = y.map((_, i) => (i % 100_000 === 99_999 ? 10 : random() * 6));
    const figure = polar({ x, y: radii }, { order: 'data' });
    const vertices = verticesOf(marksOf(figure)[0]);
    assert.ok(vertices.length < 60_000, `${vertices.length} vertices`);
    const tips = vertices.filter((point) => bearing(figure, point)[1] > 0.99);
    assert.equal(new Set(tips.map(({ x }) => x)).size, 10);
  });
});

describe('text', () => {
  const layer = (values, more) => ({
    kind: barMark,
    tag: 'series',
    dataset: datasetOfValues(values),
    combine: 'stack',
    ...more,
  });
  const figureOf = (specs, area = AREA) => {
    const context = fakeContext();
    const axes = [{ direction: 'y', label: 'Wind' }];
    return polarFigure(buildPolar(bindSeries(specs, context), asTags(axes), context), {}, area, context);
  };
  const textsOf = (figure, part) =>
    figure.scene().labels.flatMap((label) => (label.part === part ? label.text : []));

  it('writes each total of a stack once', () => {
    const figure = figureOf(
      [
        [10, 20, 30],
        [5, null, 4],
      ].map((values) => layer(values, { labelFormat: '#STSUM' })),
    );
    assert.deepEqual(textsOf(figure, 'point-label').sort(), ['15', '20', '34']);
  });

  it('drops the title of an axis whose series are hidden', () => {
    const titlesOf = (visible) => textsOf(figureOf([layer([1, 2, 3], { visible })]), 'axis-label');
    assert.deepEqual([titlesOf(true), titlesOf(false)], [['Wind'], []]);
  });

  it('gives way in a small chart', () => {
    const figure = figureOf([layer([1, 2, 3])], { ...AREA, height: 32 });
    assert.deepEqual([figure.plot.height, figure.scene().labels], [20, []]);
  });
});
