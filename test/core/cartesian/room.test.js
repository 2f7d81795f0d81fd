import assert from 'node:assert/strict';
import { test } from 'node:test';
import { barMark } from '../../../src/core/charts/plane/marks/bar.ts';
import { scatterMark } from '../../../src/core/charts/plane/marks/scatter.ts';
import { figureOf, tickLabels } from '../../support/figure.js';

const namesOf = (count, stem = 'Place') => Array.from({ length: count }, (_, at) => `${stem} ${at}`);
const bars = (names) => ({ kind: barMark, data: names.map((x, at) => ({ x, y: 1000 * (at + 1) })) });
const textsOf = (figure, part) =>
  figure
    .scene()
    .labels.filter((label) => label.part.includes(part))
    .map(({ text }) => text);

test('categories that go unnamed down the side are warned of, unless the page chose that', () => {
  const warningsOf = (options, count = 30) =>
    figureOf(bars(namesOf(count)), { horizontal: true, heightIsSet: false, ...options }).context.warnings;
  assert.match(warningsOf().join(), /15 of 30 .*height="auto"/);
  for (const options of [
    { heightIsSet: true },
    { horizontal: false },
    { x: { step: 2 } },
    { view: { x: [0, 27] } },
  ])
    assert.deepEqual(warningsOf(options), []);
  assert.deepEqual(warningsOf({}, 10), []);
});

test('at the wanted height every category is named, whatever the height was before', () => {
  const dots = { kind: scatterMark, x: 'y', y: 'x' };
  for (const count of [1, 2, 30, 450]) {
    for (const names of [namesOf(count), namesOf(count, 'A name that takes two')]) {
      for (const [series, direction] of [
        [bars(names), 'x'],
        [[bars(names), bars(names), bars(names)], 'x'],
        [{ ...bars(names), ...dots }, 'y'],
      ]) {
        const options = {
          horizontal: direction === 'x',
          width: 360,
          y: { label: 'Title' },
          heightIsSet: false,
        };
        const { wantedHeight: height } = figureOf(series, options);
        const figure = figureOf(series, { ...options, height });
        assert.deepEqual(tickLabels(figure, direction), names);
        assert.deepEqual([figure.wantedHeight, figure.context.warnings], [height, []]);
      }
    }
  }
  assert.equal(figureOf(bars(namesOf(30))).wantedHeight, undefined);
});

test('in a small chart the plot keeps half of the room, and no number is cut', () => {
  for (const horizontal of [false, true]) {
    for (const [width, height] of [
      [600, 32],
      [600, 48],
      [600, 80],
      [140, 32],
      [140, 360],
      [60, 360],
      [40, 40],
    ]) {
      const titles = { x: { label: 'Where' }, y: { label: 'Sales', format: 'C2' } };
      const figure = figureOf(bars(namesOf(5)), { width, height, horizontal, ...titles });
      const { plot } = figure;
      assert.ok(plot.width >= width / 2 && plot.height >= height / 2, JSON.stringify([width, height, plot]));
      assert.doesNotMatch(textsOf(figure, 'y-tick-label').join(), /…/);
    }
  }
  assert.equal(figureOf(bars(namesOf(5)), { height: 32 }).plot.height, 24);
});

test('an axis whose series are all hidden has no title', () => {
  const titlesOf = (visible) =>
    textsOf(
      figureOf([{ data: [1, 2] }, { data: [3, 4], yAxis: 'rain', visible }], {
        y: { label: 'Heat' },
        axes: [{ direction: 'y', name: 'rain', label: 'Rain' }],
      }),
      'axis-label',
    );
  assert.deepEqual(titlesOf(true), ['Heat', 'Rain']);
  assert.deepEqual(titlesOf(false), ['Heat']);
});
