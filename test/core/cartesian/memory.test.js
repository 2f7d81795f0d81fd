import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { datasetOfValues } from '../../../src/core/table/read/from-values.ts';
import { Appended, Stream } from '../../../src/core/table/stream.ts';
import { areaMark } from '../../../src/core/charts/plane/marks/area.ts';
import { barMark } from '../../../src/core/charts/plane/marks/bar.ts';
import { candlestickMark } from '../../../src/core/charts/plane/marks/financial.ts';
import { lineMark } from '../../../src/core/charts/plane/marks/line.ts';
import { scatterMark } from '../../../src/core/charts/plane/marks/scatter.ts';
import { seededRandom } from '../../support/context.js';
import { figureOf, tickLabels } from '../../support/figure.js';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

const MARKS = { line: lineMark, area: areaMark, bar: barMark, scatter: scatterMark };
const counted = (length, first = 0) => new Float64Array(length).map((_, i) => first + i);
const noise = (length, seed = 1) => new Float64Array(length).map(seededRandom(seed));

/** What a drawn chart keeps in array buffers, as a share of its data's bytes. */
function overhead(spec, settings) {
  const inUse = () => (collect(), collect(), process.memoryUsage().arrayBuffers);
  const before = inUse();
  const figure = figureOf(spec, settings);
  figure.scene();
  figure.hitTest({ x: 300, y: 150 }, 8);
  const kept = inUse() - before;
  assert.equal(figure.empty, false);
  return kept / Object.values(spec.data).reduce((bytes, column) => bytes + column.byteLength, 0);
}

test('a sorted typed series keeps at most a tenth on top of its arrays', () => {
  const [x, y] = [counted(500_000), noise(500_000)];
  const prices = {
    x,
    open: y,
    high: y.map((v) => v + 1),
    low: y.map((v) => v - 1),
    close: noise(500_000, 2),
  };
  const cases = [
    ...Object.entries(MARKS).flatMap(([name, kind]) => [
      [name, { kind, data: { x, y } }],
      [`${name} with no x`, { kind, data: { y }, y: 'y' }],
      [`${name} of float32`, { kind, data: { y: Float32Array.from(y) }, y: 'y' }],
    ]),
    ['candles in slots', { kind: candlestickMark, data: prices }, { x: { type: 'time-category' } }],
  ];
  for (const [name, spec, settings] of cases) {
    const share = overhead(spec, settings);
    assert.ok(share <= 0.1, `${name}: ${share}`);
  }
});

test('a stack of values that are all there and not negative keeps one column for each layer but the first', () => {
  const data = { x: counted(500_000), a: noise(500_000), b: noise(500_000, 2) };
  const share = overhead({ kind: areaMark, combine: 'stack', data });
  assert.ok(share <= 1 / 3 + 0.1, String(share));
});

/** A shape with its path, which keeps its steps private, as a list of them. */
function recorded({ path, shapes, ...rest }) {
  const steps = [];
  path?.replay(
    new Proxy(
      {},
      {
        get:
          (_, step) =>
          (...at) =>
            steps.push([step, ...at]),
      },
    ),
  );
  return { ...rest, steps, shapes: shapes?.map(recorded) };
}

test('row numbers draw, label and pick as the same numbers in a column do', () => {
  const y = noise(30_000);
  const shown = (figure) => ({
    picture: figure.scene().shapes.map(recorded),
    ticks: tickLabels(figure, 'x'),
    view: figure.view(),
    hits: [80, 300, 590].map((x) => ({ ...figure.hitTest({ x, y: 200 }, 50), datum: undefined })),
  });
  for (const dropped of [0, 1000]) {
    const numbered = () => new Stream(datasetOfValues(y), new Appended(), y.length - dropped);
    const bound = () =>
      new Stream(datasetOfValues({ x: counted(y.length), y }), new Appended(), y.length - dropped);
    for (const [name, kind] of Object.entries(MARKS)) {
      for (const type of ['linear', 'category', 'log']) {
        for (const view of [{}, { x: [20_000, 20_040] }]) {
          const [ours, theirs] = [numbered, bound].map((dataset) =>
            shown(figureOf({ kind, name, dataset: dataset() }, { x: { type }, view })),
          );
          assert.deepEqual(ours, theirs, `${name} on ${type}`);
        }
      }
    }
  }
});
