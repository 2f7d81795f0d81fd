import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createChart } from '../../../src/core/index.ts';

const FRONT = { tag: 'chart-camera', azimuth: 0, elevation: 0, projection: 'orthographic' };
const TOP = { ...FRONT, elevation: 90 };
const chartOf = (data, ...children) => createChart({ tag: 'chart-surface', data, children });
const bars = (more) => ({ tag: 'chart-bar-series', x: 'x', y: 'y', z: 'z', ...more });
const line = (more) => ({ ...bars(more), tag: 'chart-line-series' });
const at = (chart, x, y, z) => chart.hitTest(chart.toPixel({ x, y, z }));
const messages = (chart) => chart.problems.map(({ message }) => message).join('\n');
const lines = (chart) => chart.toCSV().trim().split(/\r?\n/);

test('bars rise from zero, sum at one place, and hide those behind', () => {
  const chart = chartOf('x,y,z\nA,front,2\nA,front,3\nA,back,9\nB,front,-4', bars(), FRONT);
  assert.equal(messages(chart), '');
  assert.deepEqual(
    [1, 7, -2].map((z) => at(chart, 'A', 'front', z)?.z),
    [5, 9, undefined],
  );
  assert.equal(at(chart, 'B', 'front', -2).z, -4);
  assert.deepEqual(lines(chart), ['x,y,z', 'A,front,5', 'A,back,9', 'B,front,-4']);
});

test('bars at one place stack or stand side by side', () => {
  const data = 'x,y,z,g\nA,r,2,p\nA,r,6,q';
  const stack = chartOf(data, bars({ by: 'g', combine: 'stack' }), FRONT);
  assert.deepEqual(
    [1, 7].map((z) => at(stack, 'A', 'r', z)).map(({ series, z }) => [series, z]),
    [
      ['p', 2],
      ['q', 6],
    ],
  );
  const shares = chartOf(data, bars({ by: 'g', combine: 'stack100' }), FRONT);
  assert.deepEqual(
    [0.2, 0.3].map((z) => at(shares, 'A', 'r', z).series),
    ['p', 'q'],
  );
  const cluster = chartOf(data, bars({ by: 'g' }), FRONT);
  const { x, y } = cluster.toPixel({ x: 'A', y: 'r', z: 1 });
  assert.deepEqual(
    [-9, 9].map((off) => cluster.hitTest({ x: x + off, y }).series),
    ['p', 'q'],
  );
});

test('bar-width is a share of the slot in both directions', () => {
  const data = 'x,y,z\n0,0,1\n1,1,2';
  const [wide, thin] = [0.9, 0.3].map((barWidth) => chartOf(data, bars({ barWidth }), TOP));
  for (const point of [
    [0.3, 0, 1],
    [0, 0.3, 1],
  ])
    assert.deepEqual([at(wide, ...point)?.z, at(thin, ...point)], [1, null]);
});

test('a line joins its rows as given, is picked between them, and breaks at a missing z', () => {
  const chart = chartOf('x,y,z\n0,0,1\n9,0,2\n9,9,3\n5,9,\n0,9,4', line(), TOP);
  assert.equal(messages(chart), '');
  assert.deepEqual([at(chart, 2, 0, 1).index, at(chart, 9, 7, 1).index], [0, 2]);
  assert.equal(at(chart, 4, 9, 1), null);
  assert.equal(at(chart, 0, 9, 4).index, 4);
});

test('by gives each line a row of the floor, and mixes with surfaces', () => {
  const data = 'x,z,g\n0,1,p\n1,2,p\n0,3,q\n1,4,q';
  const chart = chartOf(data, line({ y: undefined, by: 'g' }), TOP);
  assert.deepEqual(
    ['p', 'q'].map((y) => at(chart, 0.2, y, 1).z),
    [1, 3],
  );
  const mixed = chartOf(
    'x,y,z\n0,0,1\n1,0,2\n0,1,3\n1,1,4',
    { ...bars(), tag: 'chart-surface-series' },
    bars(),
    line(),
  );
  assert.equal(messages(mixed), '');
  assert.equal(mixed.figure.lanes.length, 3);
  assert.doesNotMatch(mixed.toSVG(), /NaN/);
});

test('what space cannot show is named', () => {
  assert.match(messages(chartOf('x,y\n1,2', bars({ z: undefined }))), /needs a height/);
  assert.match(
    messages(chartOf('x,y,z\n1,2,3', line({ curve: 'spline', dash: '2 2' }))),
    /curve, dash cannot/,
  );
  assert.match(messages(chartOf('x,y,z\n1,2,3', { ...bars(), tag: 'chart-area-series' })), /cannot be drawn/);
});

test('one bar, equal bars and no heights each give a picture or nothing', () => {
  for (const rows of ['1,1,5', '1,1,0\n2,1,0', '1,1,\n2,2,', 'A,B,3\nC,B,3'])
    for (const make of [bars, line])
      assert.doesNotMatch(chartOf(`x,y,z\n${rows}`, make()).toSVG(), /NaN/, rows);
});

test('formulas and bins work on each place of the floor', () => {
  const data = 'x,y,w\n1,1,2\n1,1,4\n1,7,9\n6,7,1';
  const heights = (more) =>
    lines(chartOf(data, bars(more)))
      .slice(1)
      .map((row) => +row.split(',').at(-1));
  assert.deepEqual(heights({ z: '=sum(w) / count()' }), [3, 9, 1]);
  assert.deepEqual(heights({ z: '=w * 2', filter: 'w > 1' }), [12, 18]);
  assert.deepEqual(heights({ z: undefined, xBin: 5, yBin: 5 }), [2, 1, 1]);
  assert.deepEqual(heights({ z: 'w', xBin: 10, yBin: 5 }), [6, 10]);
});

test('a binned bar stands within its bin', () => {
  const chart = chartOf('x,y\n1,1\n2,2\n11,7', bars({ z: undefined, xBin: 5, yBin: 5 }), TOP);
  assert.deepEqual([at(chart, 3.5, 3.5, 2)?.z, at(chart, 13.5, 8.5, 1)?.z, at(chart, 9, 5, 1)], [2, 1, null]);
});
