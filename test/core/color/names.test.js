import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { buildPie } from '../../../src/core/charts/pie/model.ts';
import { lineMark } from '../../../src/core/charts/plane/marks/line.ts';
import { datasetOfValues } from '../../../src/core/table/read/from-values.ts';
import { bindSeries } from '../../../src/core/visual/series/bind.ts';
import { legendOf } from '../../../src/core/visual/series/legend.ts';
import { fakeContext } from '../../support/context.js';

const PIE = { space: 'pie', measures: ['y'], swatch: 'box' };
const { palette } = fakeContext().theme;

function bind(names, specs, context) {
  const dataset = datasetOfValues(names.map((k, x) => ({ k, x, y: 1 })));
  return bindSeries(
    specs.map((spec) => ({ kind: lineMark, tag: 'series', dataset, x: 'x', y: 'y', ...spec })),
    context,
  );
}

const LEGENDS = {
  by: (names, context) => legendOf(bind(names, [{ by: 'k' }], context)),
  'color-by': (names, context) => legendOf(bind(names, [{ colorBy: 'k' }], context)),
  slices: (names, context) => buildPie(bind(names, [{ kind: PIE, x: 'k' }], context), context).legend,
};

for (const [way, legendFor] of Object.entries(LEGENDS)) {
  test(`a name keeps a colour of its own through changes of data: ${way}`, () => {
    const lists = fc.array(fc.shuffledSubarray([...'pqrstu'], { minLength: 1 }), { minLength: 2 });
    const check = (updates) => {
      const context = fakeContext();
      const known = new Map(updates[0].map((name, at) => [name, palette[at]]));
      for (const names of updates) {
        for (const { name, color } of legendFor(names, context).items) {
          assert.equal(color, known.get(name) ?? color);
          known.set(name, color);
        }
      }
      assert.equal(new Set(known.values()).size, known.size);
    };
    fc.assert(fc.property(lists, check), { seed: 17, numRuns: 40 });
  });

  test(`names that keep changing stay apart, and are not all remembered: ${way}`, () => {
    const context = fakeContext();
    for (let i = 0; i < 100; i++) {
      const { items } = legendFor(['always', `n${i}`, `n${i + 1}`], context);
      assert.equal(items[0].color, palette[0]);
      assert.equal(new Set(items.map(({ color }) => color)).size, 3);
    }
    for (let i = 0; i < 20; i++)
      legendFor(
        Array.from({ length: 300 }, (_, at) => `${i} of ${at}`),
        context,
      );
    for (const kept of context.memory.values()) assert.ok(kept.size < 2500);
  });
}

test('two names that shared a colour in a crowd part when they are alone', () => {
  const context = fakeContext();
  const crowd = [...palette, 'last'].map((_, at) => `n${at}`);
  LEGENDS.by(crowd, context);
  const [first, last] = LEGENDS.by([crowd[0], crowd.at(-1)], context).items;
  assert.ok(first.color === palette[0] && last.color !== palette[0]);
});

test('a point has the colour that the legend gives its name', () => {
  const context = fakeContext();
  bind(['Apples', 'Pears'], [{ colorBy: 'k' }], context);
  const [series] = bind(['Pears', ''], [{ colorBy: 'k' }], context);
  assert.deepEqual(
    [0, 1].map((position) => series.styleAt(position).color),
    [palette[1], undefined],
  );
});

test('tags without by go by position, passing over a colour that a name holds', () => {
  const context = fakeContext();
  const colors = (names, specs) => bind(names, specs, context).map(({ color }) => palette.indexOf(color));
  assert.deepEqual(colors(['p'], [{ name: 'A' }, { name: 'B' }]), [0, 1]);
  assert.deepEqual(colors(['p'], [{ name: 'B' }]), [0]);
  assert.deepEqual(colors(['p', 'q'], [{ by: 'k' }, {}]), [0, 1, 2]);
  assert.deepEqual(colors(['q'], [{ by: 'k' }, {}]), [1, 2]);
});

test('the legend shows while anything is hidden', () => {
  const context = fakeContext();
  const legend = (toggled) => legendOf(bind(['Pears'], [{ by: 'k', toggled: new Set(toggled) }], context));
  assert.deepEqual([legend([]).wanted, legend(['Pears']).wanted], [false, true]);
  const [{ key }] = LEGENDS.slices(['Pears'], context).items;
  const pie = buildPie(bind(['Pears'], [{ kind: PIE, x: 'k', toggled: new Set([key]) }], context), context);
  assert.deepEqual([pie.rings.length, pie.legend.wanted, pie.legend.items[0].visible], [0, true, false]);
});
