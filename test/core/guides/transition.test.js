import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Transition } from '../../../src/core/charts/transition/transition.ts';
import { boxesOf, chartOf, cornersOf, flatShapes, tag } from './support.js';

const MOMENTS = [0, 10, 40, 100, 200, 400, 700, 999];

/** A chart that was showing one table, and a transition of 1,000 ms to another. */
function change(host, from, to, ...children) {
  const chart = chartOf(host, { data: from }, ...children);
  const transition = new Transition();
  transition.aim(chart.figure, 0, 1000);
  const before = chart.figure.scene();
  chart.data = to;
  transition.aim(chart.figure, 0, 1000);
  return { chart, transition, before };
}

const series = (type, more) => tag(`${type}-series`, { x: 'x', y: 'y', color: 'red', ...more });

/** Turns a pixel into a value as a reader would: by the tick labels of the scene itself. */
function readerOf({ labels }, direction) {
  const ticks = labels.filter(({ part }) => part.includes(`${direction}-tick`));
  const [[a, low], [b, high]] = [ticks[0], ticks.at(-1)].map((label) => [
    label[direction],
    +label.text.replace(',', ''),
  ]);
  return (pixel) => low + ((pixel - a) / (b - a)) * (high - low);
}

const redPath = (scene, paint = 'stroke') =>
  flatShapes(scene.shapes).filter((shape) => shape.path && shape[paint] === 'red');

function assertRuns(values, from, to, slack) {
  const way = Math.sign(to - from);
  assert.ok(Math.abs(values[0] - from) <= slack && Math.abs(values.at(-1) - to) <= slack, `${values}`);
  values.forEach((value, at) => assert.ok(!at || (value - values[at - 1]) * way >= -slack, `${values}`));
  if (way) assert.ok(values.some((value) => Math.min(Math.abs(value - from), Math.abs(value - to)) > slack));
}

test('a bar reads between its two values at every moment, though the axis changes', () => {
  const { transition } = change('cartesian', 'x,y\nA,100\nB,20', 'x,y\nA,500\nB,1000', series('bar'));
  const heights = MOMENTS.map((now) => transition.sceneAt(now)).map((scene) =>
    boxesOf(scene, 'red').map(({ y }) => readerOf(scene, 'y')(y)),
  );
  assertRuns(
    heights.map(([a]) => a),
    100,
    500,
    3,
  );
  assertRuns(
    heights.map(([, b]) => b),
    20,
    1000,
    3,
  );
  assert.equal(transition.sceneAt(1000), undefined);
});

test('bars that change places take their names along, and those that come or go grow or shrink', () => {
  const { transition } = change(
    'cartesian',
    'x,y\nA,9\nB,6\nC,3',
    'x,y\nB,6\nD,2\nA,9',
    series('bar'),
    tag('y-axis', { max: 10 }),
  );
  const places = MOMENTS.map((now) => {
    const scene = transition.sceneAt(now);
    const read = readerOf(scene, 'y');
    const bar = boxesOf(scene, 'red').find(({ y }) => Math.abs(read(y) - 9) < 0.1);
    const name = scene.labels.find(({ text }) => text === 'A');
    assert.ok(Math.abs(bar.x + bar.width / 2 - name.x) <= 1);
    assert.equal(boxesOf(scene, 'red').filter(({ y }) => read(y) > 3.1).length, 2);
    return name.x;
  });
  assert.ok(places.at(-1) > places[0] + 300);
});

test('a point that only one line has slides from or to the other line', () => {
  const { transition } = change(
    'cartesian',
    'x,y\n0,0\n2,8\n10,40',
    'x,y\n0,20\n5,100\n10,0',
    series('line'),
  );
  const lines = MOMENTS.map((now) => transition.sceneAt(now)).map((scene) =>
    cornersOf(redPath(scene)[0]).map(([, y]) => readerOf(scene, 'y')(y)),
  );
  [
    [0, 20],
    [8, 52],
    [20, 100],
    [40, 0],
  ].forEach(([from, to], at) =>
    assertRuns(
      lines.map((line) => line[at]),
      from,
      to,
      0.1,
    ),
  );
});

test('lines with no x in common fade, and are not joined', () => {
  const { transition } = change('cartesian', 'x,y\n0,1\n1,2', 'x,y\n5,3\n6,1', series('line'));
  const lines = redPath(transition.sceneAt(200));
  assert.deepEqual(
    lines.map((line) => cornersOf(line).length),
    [2, 2],
  );
  assert.ok(Math.abs(lines[0].opacity + lines[1].opacity - 1) < 1e-9);
});

test('an interruption goes on from what is on screen', () => {
  const { chart, transition } = change('cartesian', 'x,y\nA,10\nB,5', 'x,y\nB,90\nC,40', series('bar'));
  const boxes = (now) =>
    boxesOf(transition.sceneAt(now), 'red')
      .filter(({ height }) => height > 1)
      .map((box) => ({ ...box, opacity: undefined }))
      .sort((a, b) => a.x - b.x);
  const shown = boxes(150);
  chart.data = 'x,y\nA,30\nD,1';
  transition.aim(chart.figure, 150, 1000);
  assert.deepEqual(boxes(150), shown);
  assert.deepEqual(boxes(1149.9), boxesOf(chart.figure.scene(), 'red'));
});

test('slices keep the circle whole, each between its two shares', () => {
  const { chart, transition } = change(
    'pie',
    'x,y\nA,1\nB,1\nC,2',
    'x,y\nA,6\nD,1\nC,1',
    tag('pie-series', { x: 'x', y: 'y' }),
  );
  const frames = [];
  const { drawSlices } = chart.figure;
  chart.figure.drawSlices = (rings) => (frames.push(rings[0]), drawSlices(rings));
  for (const now of MOMENTS) transition.sceneAt(now);
  const shareOf = ({ from, to }) => (to - from) / 2 / Math.PI;
  for (const [label, from, to] of [
    ['A', 0.25, 0.75],
    ['B', 0.25, 0],
    ['C', 0.5, 0.125],
    ['D', 0, 0.125],
  ])
    assertRuns(
      frames.map((wedges) => shareOf(wedges.find(({ slice }) => slice.label === label))),
      from,
      to,
      1e-6,
    );
  for (const wedges of frames.slice(1))
    wedges.forEach(({ from }, at) => assert.ok(Math.abs(from - (wedges[at - 1]?.to ?? 0)) < 1e-9));
});

test("a radar's corners move along their spokes", () => {
  const { chart, transition } = change(
    'polar',
    'x,y\nA,2\nB,9\nC,4',
    'x,y\nA,8\nB,1\nC,4',
    series('line'),
    tag('y-axis', { max: 10 }),
  );
  const corners = MOMENTS.map((now) =>
    cornersOf(redPath(transition.sceneAt(now))[0]).map(([x, y]) => chart.toValue({ x, y })),
  );
  assertRuns(
    corners.map(([{ y }]) => y),
    2,
    8,
    1e-3,
  );
  assertRuns(
    corners.map(([, { y }]) => y),
    9,
    1,
    1e-3,
  );
  for (const own of corners) assert.equal([...new Set(own.map(({ x }) => x))].join(''), 'ABC');
});

test('nothing moves when the data is the same, dense, or on another kind of axis', () => {
  const dense = (y) => ({ x: Array.from({ length: 3000 }, (_, at) => at), y: Array(3000).fill(y) });
  for (const [from, to] of [
    ['x,y\n1,1\n2,2', 'x,y\n1,1\n2,2\n'],
    [dense(1), dense(2)],
    ['x,y\n1,1\n2,2', 'x,y\nA,1\nB,2'],
  ])
    assert.equal(change('cartesian', from, to, series('line')).transition.sceneAt(1), undefined);
});

test('every kind of series has scenes with no stray numbers, whatever comes and goes', () => {
  let seed = 7;
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const table = (xs) =>
    ['a', 'b', 'c']
      .filter((_, at) => !at || random() < 0.6)
      .flatMap((g) =>
        xs
          .filter((_, at) => at < 3 || random() < 0.7)
          .flatMap((x) => [1, 2].map(() => ({ x, g, y: 1 + random() * 50, z: 60 + random() }))),
      );
  const kinds = [
    ['line', { pointShape: 'circle', labelFormat: '#Y', curve: 'spline' }],
    ['area', { combine: 'stack' }],
    ['area', { y2: 'z' }],
    ['bar', { combine: 'stack100', labelFormat: '#STSUM' }],
    ['bar', { cornerRadius: 3, labelFormat: '#Y' }],
    ['scatter', { size: 'z' }],
    ['box', {}],
    ['error', { extent: 'range' }],
    ['trend', {}],
    ['waterfall', { by: undefined }],
  ];
  for (const host of ['cartesian', 'polar']) {
    for (const [type, more] of kinds) {
      for (const xs of [
        [10, 20, 30, 40, 50],
        ['A', 'B', 'C', 'D', 'E'],
      ]) {
        if (type === 'trend' && xs[0] === 'A') continue;
        const children = [
          series(type, { by: 'g', color: undefined, ...more }),
          tag('annotation', { y: '=mean(y)' }),
        ];
        const { chart, transition } = change(host, table(xs), table(xs.toReversed()), ...children);
        for (const now of [100, 300]) {
          const { shapes, labels } = transition.sceneAt(now);
          const marks = shapes.filter(({ kind }) => kind === 'group');
          const numbers = flatShapes(shapes).flatMap(
            (shape) => shape.rects ?? shape.points ?? cornersOf(shape).flat(),
          );
          const where = `${host} ${type} ${xs} at ${now}`;
          assert.ok(
            marks.every((group) => group.shapes.length),
            where,
          );
          assert.ok([...numbers, ...labels.flatMap(({ x, y }) => [x, y])].every(Number.isFinite), where);
          chart.data = table(xs);
          transition.aim(chart.figure, now, 1000);
        }
      }
    }
  }
});

test('facets show their new state at once', () => {
  const children = [series('bar'), tag('facet', { by: 'g' })];
  const { chart, transition } = change(
    'cartesian',
    'g,x,y\na,A,1\nb,A,2',
    'g,x,y\na,A,5\nb,A,3',
    ...children,
  );
  assert.deepEqual([chart.problems, transition.sceneAt(1)], [[], undefined]);
});
