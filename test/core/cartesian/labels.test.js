import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { overlaps } from '../../../src/core/base/geometry.ts';
import { bindAnnotations } from '../../../src/core/charts/cartesian/annotations.ts';
import { CartesianFigure } from '../../../src/core/charts/cartesian/figure.ts';
import { areaMark } from '../../../src/core/charts/plane/marks/area.ts';
import { barMark } from '../../../src/core/charts/plane/marks/bar.ts';
import { scatterMark } from '../../../src/core/charts/plane/marks/scatter.ts';
import { createChart } from '../../../src/core/index.ts';
import { emphasize, emphasizeSeries } from '../../../src/core/visual/emphasis.ts';
import { labelBox, wrap } from '../../../src/core/visual/scene/text.ts';
import { fakeContext, seededRandom } from '../../support/context.js';
import { figureOf, tickLabels } from '../../support/figure.js';

const labelsOf = (figure, part = 'point-label') =>
  figure.scene().labels.filter((label) => label.part === part);

test('each total of a stack is written once', () => {
  const cell = fc.option(fc.integer({ min: -50, max: 90 }));
  const table = fc.array(fc.array(cell, { minLength: 3, maxLength: 3 }), { minLength: 2, maxLength: 5 });
  const check = (stacks, kind, horizontal, combine, hidden) => {
    const data = stacks.flatMap((values, at) =>
      values.flatMap((y, layer) => (y === null ? [] : { x: `at ${at}`, y, layer: `L${layer}` })),
    );
    const sums = stacks
      .map((values) => values.filter((y, layer) => y !== null && layer !== hidden))
      .flatMap((values) => (values.length ? `${values.reduce((sum, y) => sum + y)}` : []));
    const toggled = new Set([`L${hidden}`]);
    const series = { kind, data, x: 'x', y: 'y', by: 'layer', combine, toggled, labelFormat: '#STSUM' };
    const texts = labelsOf(figureOf(series, { horizontal })).map(({ text }) => text);
    assert.deepEqual(texts.sort(), sums.sort());
  };
  const [kinds, combines] = [fc.constantFrom(barMark, areaMark), fc.constantFrom('stack', 'stack100')];
  fc.assert(fc.property(table, kinds, fc.boolean(), combines, fc.nat(3), check), { seed: 8, numRuns: 120 });
});

test('a stack keeps its total where the series that asks for it has a gap', () => {
  const layer = (data, labelFormat) => ({ kind: barMark, combine: 'stack', data, labelFormat });
  const texts = labelsOf(figureOf([layer([10, 20], '#Y kg'), layer([5, null], '#STSUM')])).map(
    ({ text }) => text,
  );
  assert.deepEqual(texts.sort(), ['10 kg', '15', '20', '20 kg']);
});

test('a stack keeps its totals when the series that asks for them is hidden', () => {
  const layer = { kind: barMark, combine: 'stack', data: [10, 20] };
  const labels = labelsOf(figureOf([layer, layer, { ...layer, labelFormat: '#STSUM', visible: false }]));
  assert.deepEqual(
    labels.map(({ text }) => text),
    ['20', '40'],
  );
});

test('the three largest bubbles of all series have labels, and no other label lies on a bubble but its own', () => {
  for (const count of [40, 200, 600]) {
    const random = seededRandom(count);
    const data = Array.from({ length: count }, (_, at) => ({
      x: random() + random(),
      y: random() + random(),
      size: 1000 / (count - at),
      name: `n${at}`,
      group: `g${at % 4}`,
    }));
    const fields = { x: 'x', y: 'y', size: 'size', label: 'name', by: 'group' };
    const figure = figureOf({ kind: scatterMark, data, ...fields, labelFormat: '#LABEL' });
    const labels = labelsOf(figure);
    const others = labels.filter(({ text }) => !data.slice(-3).some(({ name }) => name === text));
    assert.equal(others.length, labels.length - 3);
    assert.ok(others.length > 15);
    for (const label of others) {
      const box = labelBox(label, figure.context);
      for (const row of data.filter(({ name }) => name !== label.text)) {
        const { x, y } = figure.toPixel(row);
        const gap = Math.hypot(
          Math.max(box.x - x, x - box.x - box.width, 0),
          Math.max(box.y - y, y - box.y - box.height, 0),
        );
        assert.ok(gap >= 20 * Math.sqrt(row.size / 1000) - 1, `${label.text} lies on ${row.name}`);
      }
    }
  }
});

test('the most populous countries keep their labels at any width', () => {
  const data = readFileSync('node_modules/vega-datasets/data/gapminder-health-income.csv', 'utf8');
  const fields = { x: 'income', y: 'health', size: 'population', label: 'country', labelFormat: '#LABEL' };
  const children = [
    { tag: 'chart-scatter-series', ...fields },
    { tag: 'chart-x-axis', type: 'log' },
  ];
  for (let width = 320; width <= 1000; width += 40) {
    const { figure } = createChart({ tag: 'chart-cartesian', data, children }, { width, height: 400 });
    const names = labelsOf(figure).map(({ text }) => text);
    for (const name of ['China', 'India', 'United States'])
      assert.ok(names.includes(name), `${name} at ${width}`);
  }
});

test('the labels of close rules are apart, in order, and each by its rule', () => {
  const orders = fc.shuffledSubarray([0, 1, 2, 6], { minLength: 2 });
  const check = (offsets, start, direction, horizontal) => {
    const { request, model, context } = figureOf(
      {
        data: [
          [0, 0],
          [100, 100],
        ],
      },
      { horizontal },
    );
    const values = offsets.map((offset) => start + offset);
    const notes = values.map(
      (value) => bindAnnotations({ [direction]: value, label: `at ${value}` }, undefined, model, context)[0],
    );
    const figure = new CartesianFigure(request, notes, context);
    const along = (direction === 'y') === horizontal ? 'x' : 'y';
    const placed = labelsOf(figure, 'annotation-label').map((label, at) => {
      const box = labelBox(label, context);
      const middle = along === 'x' ? box.x + box.width / 2 : box.y + box.height / 2;
      return { box, middle, rule: figure.toPixel({ x: values[at], y: values[at] })[along] };
    });
    assert.equal(placed.length, values.length);
    for (const one of placed) {
      assert.ok(Math.abs(one.middle - one.rule) < 45);
      for (const other of placed.filter(({ rule }) => rule > one.rule)) {
        assert.ok(
          other.middle > one.middle &&
            !overlaps({ ...one.box, y: one.box.y - 0.1, height: 14.8 }, { ...other.box, height: 14.8 }),
        );
      }
    }
  };
  const [starts, directions] = [fc.constantFrom(0, 30, 50, 94), fc.constantFrom('x', 'y')];
  fc.assert(fc.property(orders, starts, directions, fc.boolean(), check), { seed: 2, numRuns: 80 });
});

test('Chinese and Japanese wrap between letters, but not before a stop or after an opening bracket', () => {
  const measure = (text) => text.length * 12;
  const lines = (text) => wrap(text, 48, 9, fakeContext({ measure })).split('\n');
  assert.deepEqual(lines('東京都（丸の内）駅'), ['東京都', '（丸の', '内）駅']);
  assert.deepEqual(lines('你好世界。再见'), ['你好世', '界。再见']);
  assert.deepEqual(lines('全国GDP总量'), ['全国', 'GDP总', '量']);
  const names = [...'一二三四五'].map((last) => `中华人民共和国国家统计局${last}`);
  for (const horizontal of [false, true]) {
    const figure = figureOf(
      { kind: barMark, data: names.map((x) => ({ x, y: 1 })) },
      { width: 328, horizontal, measure },
    );
    assert.deepEqual(
      tickLabels(figure, 'x').map((text) => text.replaceAll(' ', '')),
      names,
    );
  }
});

test('a label on a bar changes colour under a selection, but not under a hover', () => {
  const figure = figureOf({
    kind: barMark,
    data: [5, 6],
    combine: 'stack',
    color: '#ffd700',
    labelFormat: '#Y',
  });
  const hit = figure.lanes[0].hitAt(1);
  const colorsWith = (overlay) => labelsOf(figure).map((label) => label.colorWith(overlay));
  assert.deepEqual(colorsWith(emphasize(figure, hit, '#000080')), ['#000', '#fff']);
  assert.deepEqual(colorsWith(emphasizeSeries(figure, hit, '#000080')), ['#fff', '#fff']);
  assert.deepEqual(colorsWith(emphasize(figure, hit)), ['#000', '#000']);
});

test("a selected line's end markers are not cut", () => {
  const figure = figureOf({ data: [0, 10], pointSize: 10 });
  const [{ clip }] = emphasizeSeries(figure, figure.lanes[0].hitAt(0), '#000080');
  const [first, last] = [0, 1].map(figure.lanes[0].locate);
  assert.ok(clip.x <= first.x - 5 && clip.x + clip.width >= last.x + 5);
  assert.ok(clip.y <= last.y - 5 && clip.y + clip.height >= first.y + 5);
});
