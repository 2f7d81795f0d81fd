import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { datasetOfValues } from '../../../src/core/table/read/from-values.ts';
import { contains, inflate, overlaps } from '../../../src/core/base/geometry.ts';
import { pieFigure } from '../../../src/core/charts/pie/figure.ts';
import { spread } from '../../../src/core/visual/scene/spread.ts';
import { buildPie } from '../../../src/core/charts/pie/model.ts';
import { labelBox } from '../../../src/core/visual/scene/text.ts';
import { bindSeries } from '../../../src/core/visual/series/bind.ts';
import { fakeContext } from '../../support/context.js';

const AREA = { x: 0, y: 0, width: 320, height: 280 };
const kind = { space: 'pie', measures: ['y'], swatch: 'box' };
const rowsOf = (values) => values.map((v, i) => (typeof v === 'object' && v ? v : { k: `s${i}`, v }));

function pie(values, settings = {}, context = fakeContext()) {
  const dataset = datasetOfValues(rowsOf(values));
  const spec = { kind, tag: 'chart-pie-series', label: 'k', value: 'v', dataset, ...settings };
  const { rings, legend } = buildPie(bindSeries([spec], context), context);
  const figure = pieFigure(rings, AREA, context);
  const [lane] = figure.lanes;
  const hits = Array.from({ length: lane?.length }, (_, at) => lane.hitAt(at));
  return { figure, legend, context, lane, hits, pairs: hits.map(({ x, y }) => [x, y]) };
}

const sizes = fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: 1, maxLength: 40 });

describe('slices', () => {
  it('sweeps each by its share of the sum, from any start', () => {
    const check = (values, startAngle) => {
      const { figure } = pie(values, { startAngle });
      const { x, y, width } = figure.plot;
      const total = values.reduce((sum, value) => sum + value);
      let before = 0;
      values.forEach((value, index) => {
        for (const part of [0.01, 0.99]) {
          const angle = (startAngle / 180 + (2 * (before + part * value)) / total) * Math.PI;
          const pixel = {
            x: x + width * (0.5 + 0.49 * Math.sin(angle)),
            y: y + width * (0.5 - 0.49 * Math.cos(angle)),
          };
          assert.equal(figure.hitTest(pixel).index, index);
        }
        before += value;
      });
    };
    fc.assert(fc.property(sizes, fc.integer({ min: -720, max: 720 }), check), { seed: 5, numRuns: 60 });
  });

  it('merges rows with one label, and finds the slice from any of them', () => {
    const rows = [
      { k: 'b', v: 1 },
      { k: 'a', v: 2 },
      { k: 'b', v: 5 },
    ];
    assert.deepEqual(pie(rows).pairs, [
      ['b', 6],
      ['a', 2],
    ]);
    assert.deepEqual(pie(rows, { aggregate: 'mean' }).pairs, [
      ['b', 3],
      ['a', 2],
    ]);
    assert.deepEqual(pie(rows, { aggregate: 'count', value: 'k' }).pairs, [
      ['b', 2],
      ['a', 1],
    ]);
    assert.equal(pie(rows).lane.positionOf(2), 0);
    assert.equal(pie(rows).lane.positionOf(3), -1);
  });

  it('leaves out negative values with a warning, and missing ones without', () => {
    const { pairs, context } = pie([5, -2, null, 3]);
    assert.deepEqual(pairs, [
      ['s0', 5],
      ['s3', 3],
    ]);
    assert.deepEqual(context.warnings, ['"v": a pie cannot show negative values; left out: "s1".']);
  });

  it('puts rows with no label last, in grey, and spends no colour on them', () => {
    const { pairs, hits, context } = pie([{ k: '', v: 3 }, 1, 2]);
    assert.deepEqual(pairs.flat(), ['s1', 1, 's2', 2, '(blank)', 3]);
    assert.deepEqual([hits[0].color, hits[1].color], context.theme.palette.slice(0, 2));
    assert.ok(!context.theme.palette.includes(hits[2].color));
  });

  it('names its rings under them', () => {
    const { figure } = pie(
      [2024, 2025].map((year) => ({ k: 'a', v: 1, year })),
      { by: 'year' },
    );
    const key = figure.scene().labels.find(({ part }) => part === 'ring-label');
    assert.equal(key.text.replace('\n', ' '), 'From the centre out: 2024, 2025');
    assert.ok(!overlaps(labelBox(key, fakeContext()), figure.plot));
  });

  it('says so when the values are text', () => {
    assert.match(pie([1], { value: 'k' }).context.errors[0], /"k" holds text.*aggregate="count"/);
  });

  it('merges small slices into the last, with any that is named Other', () => {
    const rows = [{ k: 'Other', v: 20 }, 2, 70, 3, 5];
    assert.deepEqual(pie(rows, { otherBelow: 0.05 }).pairs, [
      ['s2', 70],
      ['s4', 5],
      ['Other', 25],
    ]);
    assert.deepEqual(pie([99, 1], { otherBelow: 0.05 }).pairs, [
      ['s0', 99],
      ['s1', 1],
    ]);
  });

  it('keeps 1,000 slices of many more, and loses no value', () => {
    const { hits, context } = pie(Array(5000).fill(1));
    assert.equal(hits.length, 1000);
    assert.equal(hits.at(-1).y, 4001);
    assert.match(context.warnings[0], /1,000 slices/);
  });

  it('shares out values whose sum would overflow', () => {
    const { labels } = pie([1e308, 1e308]).figure.scene();
    assert.deepEqual(
      labels.map(({ text }) => text),
      ['50%', '50%'],
    );
  });

  it('names the labels when explode has one that is not there', () => {
    assert.match(pie([1, 2], { explode: 's9' }).context.warnings[0], /explode="s9".*"s0", "s1"/);
  });
});

describe('colours', () => {
  it('differ between all neighbours, the last and first too, and match the legend', () => {
    for (const size of [2, 3, 10]) {
      for (let count = 2; count < 33; count++) {
        const context = fakeContext();
        context.theme.palette = context.theme.palette.slice(0, size);
        const { hits, legend } = pie(Array(count).fill(1), {}, context);
        const colors = hits.map((hit) => hit.color);
        colors.forEach((color, at) => assert.notEqual(color, colors.at(at - 1)));
        assert.deepEqual(
          legend.items.map((item) => item.color),
          colors,
        );
      }
    }
  });
});

describe('labels', () => {
  const textsOf = (...given) =>
    pie(...given)
      .figure.scene()
      .labels.map(({ text }) => text);

  it('apply a bare format to the value, but a percentage to the share', () => {
    assert.deepEqual(textsOf([3, 1], { labelFormat: 'C0' }), ['$3', '$1']);
    assert.deepEqual(textsOf([3, 1], { labelFormat: '0.0%' }), ['75.0%', '25.0%']);
    assert.deepEqual(textsOf([3, 1], { labelFormat: '#LABEL #Y/#STSUM' }), ['s0 3/4', 's1 1/4']);
    assert.deepEqual(textsOf([3, 1], { labelFormat: ' None ' }), []);
    assert.deepEqual(textsOf([999, 1, 0]), ['>99%', '<1%']);
  });

  it('never overlap or leave the area', () => {
    const settings = fc.record({
      startAngle: fc.integer({ min: 0, max: 359 }),
      sweepAngle: fc.constantFrom(360, 360, 270, 180, 90),
      innerRadius: fc.constantFrom(0, 0.6, 0.9),
      explode: fc.boolean(),
      labelFormat: fc.constantFrom(undefined, '#LABEL has a long name: #Y'),
    });
    const check = (values, given) => {
      const { figure, context } = pie(
        values.map((value) => value ** 2),
        given,
      );
      const boxes = figure.scene().labels.map((label) => inflate(labelBox(label, context), -0.1));
      assert.ok(boxes.length);
      boxes.forEach((box, at) => {
        assert.ok(contains(AREA, box) && contains(AREA, { x: box.x + box.width, y: box.y + box.height }));
        assert.ok(!boxes.slice(0, at).some((other) => overlaps(box, other)));
      });
    };
    fc.assert(fc.property(sizes, settings, check), { seed: 7, numRuns: 200 });
  });

  it('spread evenly about where they want to be, within bounds', () => {
    assert.deepEqual(spread([50, 50, 50, 90], [10, 10, 10, 10], 0, 100), [40, 50, 60, 90]);
    assert.deepEqual(spread([0, 0], [10, 10], 0, 100), [0, 10]);
  });
});

describe('labels and room', () => {
  const figureOf = (rings, area = AREA) => {
    const context = fakeContext();
    const specs = rings.map((values) => ({
      kind,
      tag: 'pie',
      label: 'k',
      value: 'v',
      dataset: datasetOfValues(rowsOf(values)),
    }));
    return pieFigure(buildPie(bindSeries(specs, context), context).rings, area, context);
  };

  it('writes nearly all as >99%', () => {
    assert.deepEqual(
      figureOf([[1497, 3]])
        .scene()
        .labels.map(({ text }) => text),
      ['>99%', '<1%'],
    );
  });

  it('leads no line across an outer ring', () => {
    const figure = figureOf([
      [100, 50, 2, 3],
      [90, 1, 1],
    ]);
    const { shapes, labels } = figure.scene();
    const { x, y, width } = figure.plot;
    const radii = [];
    const note = (atX, atY) => radii.push(Math.hypot(atX - x - width / 2, atY - y - width / 2));
    shapes.at(-1).path.replay({ moveTo: note, lineTo: note });
    assert.ok(radii.length && radii.every((radius) => radius > width / 2 - 0.01));
    assert.ok(labels.some(({ text }) => text === '65%'));
  });

  it('gives a small pie all of the room', () => {
    assert.equal(figureOf([[5, 3, 1]], { ...AREA, height: 32 }).plot.height, 24);
  });

  it('recolours the label of a selected slice', () => {
    const figure = figureOf([[5, 4]]);
    const colorsWith = (fill) =>
      figure.scene().labels.map((label) => label.colorWith(figure.lanes[0].emphasize(0, fill)));
    const { color } = figure.scene().labels[1];
    assert.deepEqual(
      [colorsWith('#000080'), colorsWith('#ffd700')],
      [
        ['#fff', color],
        ['#000', color],
      ],
    );
  });
});
