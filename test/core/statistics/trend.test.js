import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chartOf, labelsOf, lines, messages, near, R, readJson } from './support.js';

const trend = (more) => ({ tag: 'chart-trend-series', x: 'x', y: 'y', ...more });
const token = (chart, name, position = 0) => chart.figure.lanes[0].tokens(position)(name)?.value;
const equation = (x, y, more, host) => token(chartOf({ x, y: x.map(y) }, trend(more), host), 'EQUATION');

function expectFit(chart, { attributes, at, fit, low, high, r2 }, share, lookup) {
  const what = JSON.stringify(attributes);
  assert.deepEqual(chart.problems, []);
  const hits = at.map((x) => chart.valuesAt(x, lookup)[0]);
  near(
    hits.map(({ y }) => y),
    fit,
    share,
    what,
  );
  near(token(chart, 'R2'), r2, share, what);
  // Between the curve's points, the band is compared by its width.
  const widths = hits.map(({ index }) => token(chart, 'HIGH', index) - token(chart, 'LOW', index));
  near(
    widths.map((width, i) => width / (high[i] - low[i])),
    at.map(() => 1),
    10 * share,
    what,
  );
  if (!lookup)
    near(
      hits.map(({ index }) => token(chart, 'LOW', index)),
      low,
      share,
      what,
    );
}

test('every method, its R² and its band agree with R', () => {
  for (const { x, y, fits } of Object.values(R.trends))
    for (const fit of fits) expectFit(chartOf({ x, y }, trend(fit.attributes)), fit, 1e-6);
});

test('epoch milliseconds give the same fits as dates', () => {
  const { x, y, fits } = R.trends.epoch;
  for (const fit of fits)
    expectFit(chartOf({ x: x.map((time) => new Date(time)), y }, trend(fit.attributes)), fit, 1e-6);
});

test('loess of many rows, which pools neighbours, stays close to R', () => {
  const rows = Array.from({ length: 3000 }, (_, at) => {
    const [i, x] = [at + 1, ((at + 1) * 7919) % 3001];
    return { x, y: Math.sin(x / 300) + ((i * i * 31) % 101) / 100 };
  });
  expectFit(chartOf(rows, trend(R.many.attributes)), R.many, 2e-3, 'interpolate');
});

test('each of Anscombe’s four sets gives y = 3 + 0.5x', () => {
  const data = readJson('../../../node_modules/vega-datasets/data/anscombe.json');
  const { lanes } = chartOf(data, trend({ x: 'X', y: 'Y', by: 'Series' })).figure;
  assert.deepEqual(
    lanes.map((lane) => lane.tokens(0)('EQUATION').value),
    Array(4).fill('y = 3 + 0.5x'),
  );
  near(
    lanes.map((lane) => lane.tokens(0)('R2').value),
    Array(4).fill(0.667),
    0.003,
  );
});

test('the equation is the one that made the points', () => {
  const x = [1, 2, 3, 5, 8];
  assert.equal(
    equation(x, (x) => -2 * x),
    'y = −2x',
  );
  assert.equal(
    equation(x, () => 4),
    'y = 4',
  );
  assert.equal(
    equation(x, (x) => 1 - 3 * x + 0.5 * x ** 3, { method: 'poly', degree: 3 }),
    'y = 1 − 3x + 0.5x³',
  );
  assert.equal(
    equation(x, (x) => 2 + 3 * Math.log(x), { method: 'log' }),
    'y = 2 + 3 ln(x)',
  );
  assert.equal(
    equation(x, (x) => 2 * Math.exp(0.3 * x), { method: 'exp' }),
    'y = 2 e^(0.3x)',
  );
  assert.equal(
    equation(x, (x) => 2 * x ** 1.5, { method: 'power' }),
    'y = 2 x^1.5',
  );
  assert.equal(
    equation(x, (x) => 1000123 + x / 2),
    'y = 1000123 + 0.5x',
  );
  assert.equal(
    equation([1990, 2000, 2020], (x) => x / 4),
    'y = 497.5 + 0.25(x − 1990)',
  );
  assert.equal(
    equation(['A', 'B', 'C'], (_, at) => 2 * at + 2),
    'y = 2x',
  );
  assert.equal(
    equation(x, (x) => x / 2, {}, { locale: 'de' }),
    'y = 0,5x',
  );
  const days = ['2024-01-01', '2024-01-02', '2024-01-03'];
  assert.equal(
    equation(days, (_, at) => 5 + 2 * at),
    'y = 5 + 2x, x in days from Jan 1, 2024',
  );
});

test('label-format labels the curve once', () => {
  for (const horizontal of [false, true]) {
    const chart = chartOf('x,y\n1,1\n2,3\n3,2\n4,4', trend({ labelFormat: '#EQUATION, R² #R2, #R2{P0}' }), {
      horizontal,
    });
    assert.deepEqual(labelsOf(chart), ['y = 0.5 + 0.8x, R² 0.64, 64%']);
    assert.deepEqual(
      lines(chart)
        .map((line) => line.slice(0, 5))
        .slice(1, 3),
      ['1,1.3', '2,2.1'],
    );
  }
});

test('trends by a field take the colours of their points', () => {
  const data = 'x,y,g\n1,1,a\n2,2,a\n1,5,b\n2,7,b';
  const chart = chartOf(data, [{ ...trend({ by: 'g' }), tag: 'chart-scatter-series' }, trend({ by: 'g' })]);
  const [a, b, ...trends] = chart.valuesAt(2);
  assert.deepEqual(
    trends.map(({ color, series }) => [color, series]),
    [
      [a.color, 'a, trend'],
      [b.color, 'b, trend'],
    ],
  );
});

test('awkward rows get a message, and no wrong curve', () => {
  for (const method of ['linear', 'poly', 'loess', 'exp'])
    for (const data of [
      'x,y\n1,1',
      'x,y\n1,1\n1,2\n1,9',
      [
        { x: 1, y: NaN },
        { x: 2, y: NaN },
      ],
    ]) {
      const chart = chartOf(data, trend({ method, confidence: 0.95, labelFormat: '#R2' }));
      assert.match(messages(chart), /two different x/);
      assert.ok(chart.figure.empty);
    }
  const said = (data, more) => messages(chartOf(data, trend(more)));
  assert.match(said('x,y\n1,1\n2,0\n3,9', { method: 'exp' }), /zero or negative values. Rows left out: 1/);
  assert.match(said('x,y\n1,1\n2,4\n2,5', { method: 'poly', degree: 4 }), /only degree 1/);
  assert.match(said('x,y\n1,1\n2,4', { confidence: 0.95 }), /too few values for a confidence band/);
  assert.match(said('x,y\n1,red\n2,blue'), /categories/);
  assert.match(said('x,y\n1,1\n2,4', { confidence: 95 }), /confidence/);
  const ties = chartOf(
    'x,y\n1,1\n1,3\n1,2\n1,2\n1,2\n1,2\n5,8',
    trend({ method: 'loess', bandwidth: 0.1, confidence: 0.9 }),
  );
  near(
    [1, 5].map((x) => ties.valuesAt(x)[0].y),
    [2, 8],
  );
  assert.doesNotMatch(ties.toSVG(), /NaN/);
});
