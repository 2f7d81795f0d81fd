import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createChart } from '../../../src/core/index.ts';

const chartOf = (tag, data, series, host, ...others) =>
  createChart({
    tag: 'chart-cartesian',
    data,
    ...host,
    children: [{ tag, x: 'x', y: 'y', ...series }, ...others],
  });
const waterfall = (...given) => chartOf('chart-waterfall-series', ...given);
const funnel = (...given) => chartOf('chart-funnel-series', ...given);
const at = (chart, x, y) => chart.hitTest(chart.toPixel({ x, y }));
const lines = (chart) => chart.toCSV().trim().split(/\r?\n/);
const messages = (chart) => chart.problems.map(({ message }) => message).join('\n');
const labels = (chart, part) =>
  chart.figure.scene().labels.flatMap((label) => (label.part.includes(part) ? label.text : []));

const ACCOUNT = 'x,y\nStart,100\nSales,40\nCosts,-65\nQ1,\nTax,-95';

test('each change starts where the last ended, and totals stand on zero', () => {
  for (const horizontal of [false, true]) {
    const chart = waterfall(ACCOUNT, { totals: 'Start, Q1, End' }, { horizontal });
    assert.equal(messages(chart), '');
    assert.deepEqual(lines(chart), [
      'x,y,running total',
      ...['Start,100,100', 'Sales,40,140', 'Costs,-65,75', 'Q1,75,75', 'Tax,-95,-20', 'End,-20,-20'],
    ]);
    assert.equal(at(chart, 'Sales', 120).y, 40);
    assert.equal(at(chart, 'Sales', 50), null);
    assert.equal(at(chart, 'Q1', 10).y, 75);
    assert.deepEqual(at(chart, 'End', -10).datum, { x: 'End' });
    assert.equal(
      new Set(
        [
          ['Sales', 120],
          ['Costs', 120],
          ['Q1', 10],
        ].map((p) => at(chart, ...p).color),
      ).size,
      3,
    );
    assert.equal(chart.figure.lanes[0].caption(1).value, '+40 (total 140)');
    assert.match(chart.toSVG(), /Increase[^]*Decrease[^]*Total/);
  }
});

test('a total that disagrees with the changes is warned of, and one that is named wrongly too', () => {
  assert.match(messages(waterfall('x,y\nA,5\nB,6\nT,12', { totals: 'T' })), /"T" is 12, but .* come to 11/);
  assert.equal(messages(waterfall('x,y\nA,0.1\nB,0.2\nT,0.3', { totals: 'T' })), '');
  assert.match(messages(waterfall('x,y\n2020,5\n2021,6', { totals: '2030' })), /no bar is at "2030"/);
});

test('sums of decimals come out as written, and a missing change leaves the level be', () => {
  const chart = waterfall('x,y\nA,0.1\nB,\nC,0.2\nD,-0.3', { totals: "'Net, all'" });
  assert.deepEqual(lines(chart).slice(1), ['A,0.1,0.1', 'B,,', 'C,0.2,0.3', 'D,-0.3,0', '"Net, all",0,0']);
});

test('a waterfall sums rows that share a category, and runs apart for each series', () => {
  const chart = waterfall('x,y,g\nA,1,p\nA,2,p\nB,4,p\nA,10,q\nB,-1,q', { by: 'g', totals: 'End' });
  assert.equal(messages(chart), '');
  assert.deepEqual(
    chart.valuesAt('End').map(({ y }) => y),
    [7, 9],
  );
});

test('between two changes or stages a lookup gives one of them, never a level', () => {
  for (const make of [waterfall, funnel])
    assert.equal(make('x,y\n1,100\n2,40').valuesAt(1.8, 'interpolate')[0].y, 40);
});

test('neither can be stacked, and says so', () => {
  for (const make of [waterfall, funnel])
    assert.match(messages(make('x,y\nA,1', { combine: 'stack' })), /cannot be stacked/);
});

test('stages are centred, as long as their values, and labelled with their share of the first', () => {
  const chart = funnel('x,y\nSeen,200\nTried,100\nBought,25', {}, { horizontal: true });
  assert.equal(messages(chart), '');
  assert.deepEqual(labels(chart, 'point-label'), ['200 (100%)', '100 (50%)', '25 (13%)']);
  assert.deepEqual(labels(chart, 'y-tick-label'), []);
  assert.deepEqual(
    [-52, -48, 48, 52].map((y) => at(chart, 'Tried', y)?.y),
    [undefined, 100, 100, undefined],
  );
  assert.deepEqual(lines(chart), ['x,y,share of first', 'Seen,200,1', 'Tried,100,0.5', 'Bought,25,0.125']);
  assert.equal(chart.figure.lanes[0].caption(2).value, '25 (12.5% of Seen)');
  const steps = funnel('x,y\nSeen,200\nTried,100\nBought,25', { labelFormat: '#STPERCENT' });
  assert.deepEqual(labels(steps, 'point-label'), ['100%', '50%', '25%']);
});

test('awkward stages get a picture or a message', () => {
  assert.match(messages(funnel('x,y\nA,5\nB,-1\nC,2')), /cannot be negative/);
  assert.match(messages(funnel('x,y\nA,5', {}, {}, { tag: 'chart-y-axis', type: 'log' })), /linear y axis/);
  for (const data of ['x,y\nA,5', 'x,y\nA,0\nB,0', 'x,y\nA,0\nB,3', 'x,y\nA,\nB,3\nC,9']) {
    for (const make of [waterfall, funnel])
      assert.doesNotMatch(make(data).toSVG(), /NaN|Infinity|∞|\(\)/, data);
  }
});

test('both follow sort, limit and formulas', () => {
  const data = 'x,y\nA,5\nB,2\nC,9\nD,1\nA,2';
  const ranked = waterfall(data, { totals: 'All', sort: 'desc', limit: 2, other: 'Rest' });
  assert.deepEqual(lines(ranked).slice(1), ['C,9,9', 'A,7,16', 'Rest,3,19', 'All,19,19']);
  const stages = funnel(data, { y: '=y + 1', filter: "x in ('C', 'D')", sort: 'desc' });
  assert.deepEqual(lines(stages).slice(1), ['C,10,1', 'D,2,0.2']);
});
