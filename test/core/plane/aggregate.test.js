import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { buildPie } from '../../../src/core/charts/pie/model.ts';
import { barMark } from '../../../src/core/charts/plane/marks/bar.ts';
import { candlestickMark } from '../../../src/core/charts/plane/marks/financial.ts';
import { lineMark } from '../../../src/core/charts/plane/marks/line.ts';
import { scatterMark } from '../../../src/core/charts/plane/marks/scatter.ts';
import { buildPolar } from '../../../src/core/charts/polar/model.ts';
import { datasetOfValues } from '../../../src/core/table/read/from-values.ts';
import { toCsv } from '../../../src/core/visual/export/csv.ts';
import { plottedTable } from '../../../src/core/visual/export/table.ts';
import { bindSeries } from '../../../src/core/visual/series/bind.ts';
import { fakeContext } from '../../support/context.js';
import { figureOf, hitsOf, tickLabels } from '../../support/figure.js';
import { PLAIN_SUMMARIES, tidy } from '../../support/summaries.js';
import { surface } from '../surface/support.js';

const pairs = (...args) => hitsOf(figureOf(...args).lanes[0]).map((hit) => hit && [hit.x, hit.y]);
const csvOf = (figure) => toCsv(plottedTable(figure.lanes)).trim().split('\r\n');
const bound = (data, spec, context) =>
  bindSeries([{ tag: 'series', dataset: datasetOfValues(data), ...spec }], context);
const PIE = { space: 'pie', measures: ['y'], swatch: 'box' };

/** The shapes of the first series. */
const marksOf = (figure) => figure.scene().shapes.findLast(({ kind }) => kind === 'group').shapes;

const month = (key) => `2024-0${key}-01`;
/** For each axis: its settings, the cell of a row with a key from 1 to 6, and the x of that key. */
const AXES = {
  linear: [{}, (key) => key, (key) => key],
  log: [{ type: 'log' }, (key) => 10 ** key, (key) => 10 ** key],
  time: [{}, month, month],
  category: [{}, (key) => `k${key}`, (key) => `k${key}`],
  'numbers as categories': [{ type: 'category' }, (key) => key, String],
  months: [{ timeUnit: 'month' }, (key, row) => `2024-0${key}-${10 + (row >> 1)}`, month],
};
const KINDS = { bar: barMark, line: lineMark, scatter: scatterMark };

const someRows = fc.array(
  fc.record({ key: fc.integer({ min: 1, max: 6 }), y: fc.option(fc.integer({ min: -20, max: 50 })) }),
  { minLength: 1, maxLength: 30, size: 'max' },
);
const summaries = fc.constantFrom(...Object.keys(PLAIN_SUMMARIES));

function plainLoop(rows, how) {
  const groups = new Map();
  for (const { key, y } of rows) groups.set(key, [...(groups.get(key) ?? []), ...(y === null ? [] : [y])]);
  return [...groups].map(([key, values]) => [key, tidy(PLAIN_SUMMARIES[how](values))]);
}

test('values, picture and CSV agree with a plain loop, for any rows, axis and aggregate', () => {
  const check = (given, axis, kind, aggregate) => {
    const rows = [{ key: 3, y: 7 }, ...given];
    const [x, cellOf, xOf] = AXES[axis];
    const data = rows.map(({ key, y }, row) => ({ x: cellOf(key, row), y }));
    const spec = { data, x: 'x', y: 'y', kind: KINDS[kind], aggregate, pointShape: 'square' };
    const figure = figureOf(spec, { x });
    const right = plainLoop(rows, aggregate);
    assert.deepEqual(figure.context.errors, []);

    const { scale } = figure.axis('x').axis;
    for (const [key, y] of right) {
      const [sample] = figure.samplesAt(scale.toUnit(xOf(key)), 'nearest');
      assert.equal(sample ? tidy(sample.hit.y) : NaN, y);
    }

    const cells = csvOf(figure)
      .slice(1)
      .map((line) => line.split(','));
    assert.deepEqual(
      new Map(cells.map(([name, y]) => [name, tidy(parseFloat(y))])),
      new Map(right.map(([key, y]) => [String(xOf(key)), y])),
    );
    assert.equal(cells.length, right.length);

    const drawn = marksOf(figure).flatMap((shape) => {
      const list = kind === 'bar' ? shape.rects : shape.shape === 'square' ? shape.points : [];
      const size = kind === 'bar' ? 4 : 3;
      return Array.from({ length: list.length / size }, (_, i) => list.slice(i * size, (i + 1) * size));
    });
    const present = right.filter(([, y]) => !isNaN(y));
    assert.equal(drawn.length, present.length);
    for (const [key, y] of present) {
      const pixel = figure.toPixel({ x: xOf(key), y });
      const isThere = ([left, top, width, height]) =>
        kind === 'bar'
          ? Math.abs(left + width / 2 - pixel.x) < 1.5 && Math.abs(top + (y < 0 ? height : 0) - pixel.y) < 1.5
          : Math.hypot(left - pixel.x, top - pixel.y) < 0.01;
      assert.ok(drawn.some(isThere), `${key}: ${y}`);
    }
  };
  const [axes, kinds] = [AXES, KINDS].map((choices) => fc.constantFrom(...Object.keys(choices)));
  fc.assert(fc.property(someRows, axes, kinds, summaries, check), { seed: 13, numRuns: 300 });
});

test('polar charts, pies and surfaces merge as a plain loop does', () => {
  const check = (given, aggregate) => {
    const rows = [{ key: 3, y: 7 }, ...given];
    const right = plainLoop(rows, aggregate);
    const kept = (test) => new Map(right.filter(([, y]) => test(y)));
    const context = fakeContext();
    for (const kind of Object.values(KINDS)) {
      const data = rows.map(({ key, y }, row) => ({ x: key + 360 * (row % 2), y }));
      const [track] = buildPolar(
        bound(data, { kind, x: 'x', y: 'y', aggregate }, context),
        [],
        context,
      ).tracks;
      assert.deepEqual(new Map([...track.x].map((x, at) => [x, tidy(track.y[at])])), new Map(right));
    }
    const { rings } = buildPie(bound(rows, { kind: PIE, x: 'key', y: 'y', aggregate }, context), context);
    const slices = (rings[0]?.slices ?? []).filter(({ value }) => value);
    assert.deepEqual(
      new Map(slices.map(({ label, value }) => [+label, tidy(value)])),
      kept((y) => y > 0),
    );
    if (right.every(([, y]) => isNaN(y))) return;
    const points = surface(
      rows.map(({ key, y }) => ({ x: key, y: key % 2, z: y })),
      { aggregate },
    ).points();
    assert.deepEqual(
      new Map(points.filter(Boolean).map(([x, , z]) => [x, tidy(z)])),
      kept((y) => !isNaN(y)),
    );
  };
  fc.assert(fc.property(someRows, summaries, check), { seed: 14, numRuns: 60 });
});

test('unasked, bars sum on any axis, lines take the mean only on categories, and scatters keep every row', () => {
  const data = 'x,y\n2022,1\n2022,2\n2023,3\n2023,4';
  const values = (spec, x) => pairs({ data, ...spec }, { x }).map(([, y]) => y);
  assert.deepEqual(values({ kind: barMark }), [3, 7]);
  assert.deepEqual(values({ kind: barMark }, { type: 'time' }), [3, 7]);
  assert.deepEqual(values({ kind: barMark, aggregate: 'none' }), [1, 2, 3, 4]);
  assert.deepEqual(values({}), [1, 2, 3, 4]);
  assert.deepEqual(values({}, { type: 'category' }), [1.5, 3.5]);
  assert.deepEqual(values({ kind: scatterMark }, { type: 'category' }), [1, 2, 3, 4]);
});

test('600 bars over three numbers are three wide bars', () => {
  const data = Array.from({ length: 600 }, (_, i) => ({ x: i % 3, y: 1 }));
  const [{ rects }] = marksOf(figureOf({ data, kind: barMark }));
  assert.equal(rects.length, 3 * 4);
  assert.ok(rects[2] > 100);
});

test('count needs no y, and heeds the limits of its axis', () => {
  const spec = { data: { stars: [5, 1, 1, 2, 1, 2] }, x: 'stars', aggregate: 'count', kind: barMark };
  assert.deepEqual(pairs(spec).flat(), [1, 3, 2, 2, 5, 1]);
  assert.deepEqual(figureOf(spec, { y: { max: 10 } }).view().y, [0, 10]);
});

test('text can be counted on every host', () => {
  const data = ['a', 'b', 'a', ''].map((who) => ({ x: 1, y: 2, who }));
  for (const [aggregate, right] of [
    ['count', 3],
    ['distinct', 2],
  ]) {
    const spec = { x: 'x', y: 'who', aggregate };
    for (const kind of Object.values(KINDS)) assert.deepEqual(pairs({ data, kind, ...spec }), [[1, right]]);
    const context = fakeContext();
    assert.equal(
      buildPie(bound(data, { kind: PIE, ...spec }, context), context).rings[0].slices[0].value,
      right,
    );
    assert.deepEqual(surface(data, { z: 'who', aggregate }).points()[0], [1, 2, right]);
  }
  assert.match(
    figureOf({ data, x: 'x', y: 'who', kind: scatterMark, aggregate: 'sum' }).context.errors[0],
    /holds text/,
  );
});

test('merged bubbles merge their sizes too, and candles always merge as prices', () => {
  const bubbles = {
    data: 'x,y,n\n1,2,10\n1,3,30',
    x: 'x',
    y: 'y',
    size: 'n',
    kind: scatterMark,
    aggregate: 'sum',
  };
  assert.deepEqual(csvOf(figureOf(bubbles)), ['x,y,n', '1,5,40']);
  const data = 'x,open,high,low,close\n1,5,7,4,6\n1,6,9,5,8';
  for (const aggregate of [undefined, 'count'])
    assert.equal(csvOf(figureOf({ data, kind: candlestickMark, aggregate }))[1], '1,5,9,4,8');
});

test('the people of gapminder.json add up by year', () => {
  const data = JSON.parse(readFileSync('node_modules/vega-datasets/data/gapminder.json', 'utf8'));
  const right = new Map();
  for (const { year, pop } of data) right.set(year, (right.get(year) ?? 0) + pop);
  assert.deepEqual(pairs({ data, x: 'year', y: 'pop', kind: barMark, aggregate: 'sum' }), [...right]);
  assert.equal(Math.round(right.get(2005) / 1e9), 5);
});

test('a repeated category is warned of, and aggregate="none" gives it a slot of its own', () => {
  const categories = [...'MTWTFSS'];
  const data = { x: categories, y: [1, 2, 3, 4, 5, 6, 7] };
  const context = fakeContext();
  buildPie(bound(data, { kind: PIE, categories }, context), context);
  assert.match(context.warnings[0], /aggregate="none"/);
  const apart = buildPie(bound(data, { kind: PIE, aggregate: 'none' }, context), context);
  assert.deepEqual(
    apart.rings[0].slices.map(({ value }) => value),
    data.y,
  );
  for (const kind of [barMark, lineMark]) {
    assert.match(figureOf({ data, categories, kind }).context.warnings[0], /aggregate="none"/);
    assert.deepEqual(figureOf({ data, categories, kind, aggregate: 'sum' }).context.warnings, []);
    const short = { x: categories.slice(0, 4), y: [9, 8, 7, 6] };
    const figure = figureOf([short, data].map((own) => ({ data: own, categories, kind, aggregate: 'none' })));
    assert.deepEqual(tickLabels(figure, 'x'), categories);
    assert.deepEqual(csvOf(figure).slice(1), ['M,9,1', 'T,8,2', 'W,7,3', 'T,6,4', 'F,,5', 'S,,6', 'S,,7']);
    assert.deepEqual(figure.context.warnings, []);
  }
});

test('categories take an order that agrees with every series, on the axis and in the CSV', () => {
  const names = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'];
  const check = (lists, asTags) => {
    const rows = lists.map((list, at) => list.map((x) => ({ x, y: 1, s: `s${at}` })));
    const spec = { x: 'x', y: 'y', by: 's' };
    const figure = figureOf((asTags ? rows : [rows.flat()]).map((data) => ({ ...spec, data })));
    const order = tickLabels(figure, 'x');
    for (const list of lists)
      assert.deepEqual(
        order.filter((name) => list.includes(name)),
        list,
      );
    assert.deepEqual(
      csvOf(figure)
        .slice(1)
        .map((line) => line.slice(0, 3)),
      order,
    );
  };
  const lists = fc.array(fc.subarray(names, { minLength: 1 }), { minLength: 1, maxLength: 4 });
  fc.assert(fc.property(lists, fc.boolean(), check), { seed: 15, numRuns: 60 });
  const clashing = figureOf({ data: 's,x,y\nA,p,1\nA,q,1\nB,r,1\nB,q,1\nB,p,1', by: 's' });
  assert.deepEqual(tickLabels(clashing, 'x'), ['p', 'q', 'r']);
});
