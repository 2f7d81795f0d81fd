import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createChart } from '../../../src/core/index.ts';

const chartOf = (data, host, ...children) => createChart({ tag: 'chart-cartesian', data, ...host, children });
const series = (kind, more) => ({ tag: `chart-${kind}-series`, x: 'x', y: 'y', ...more });
const messages = (chart) => chart.problems.map(({ message }) => message).join('\n');
const shapesOf = (chart, track = 0) =>
  chart.figure.scene().shapes.filter(({ kind }) => kind === 'group')[track].shapes;
const labels = (chart, part) => chart.figure.scene().labels.filter((label) => label.part.includes(part));
const near = (actual, expected, slack = 1) =>
  assert.ok(Math.abs(actual - expected) <= slack, `${actual} is not ${expected}`);

test('a stream has a level middle, and each layer is as thick as its value', () => {
  // The second has no row for q at 2, so its layers are joined on x.
  for (const rows of ['2,1,q\n', '']) {
    const data = `x,y,g\n1,2,p\n2,6,p\n3,1,p\n1,8,q\n${rows}3,3,q`;
    const chart = chartOf(data, {}, series('area', { by: 'g', combine: 'stream' }));
    assert.equal(messages(chart), '');
    const [p, q] = chart.figure.model.tracks;
    assert.deepEqual(
      [...p.y].map((top, at) => top - p.base[at]),
      [2, 6, 1],
    );
    assert.deepEqual(
      [...(q.outline ?? q).y].map((top, at) => (top + p.base[at]) / 2),
      [0, 0, 0],
    );
    assert.deepEqual(
      chart.valuesAt(3).map(({ y }) => y),
      [1, 3],
    );
    assert.equal(chart.valuesAt(1.5, 'interpolate')[0].y, 4);
    assert.equal(chart.hitTest(chart.toPixel({ x: 2.9, y: -4 })), null);
    assert.deepEqual(labels(chart, 'y-tick-label'), []);
  }
});

test('a stream warns of what it cannot show, and has ticks when its axis has a tag', () => {
  const stream = series('area', { y: 'a, b', combine: 'stream' });
  assert.match(messages(chartOf('x,a,b\n1,1,-2\n2,3,4', {}, stream)), /negative/);
  assert.match(
    messages(chartOf('x,a,b\n1,1,2\n2,3,4', {}, stream, { tag: 'chart-y-axis', type: 'log' })),
    /linear/,
  );
  assert.ok(
    labels(chartOf('x,a,b\n1,1,2\n2,3,4', {}, stream, { tag: 'chart-y-axis' }), 'y-tick-label').length,
  );
});

test('bar-width is a share of the slot, for plain bars, ranges and clusters', () => {
  for (const [more, share] of [
    [{}, 0.25],
    [{ y2: 'b' }, 0.25],
    [{ y: 'y, b' }, 0.125],
  ]) {
    const chart = chartOf('x,y,b\nP,1,3\nQ,2,4', {}, series('bar', { barWidth: 0.25, ...more }));
    near(shapesOf(chart)[0].rects[2], (share * chart.plotRect.width) / 2);
  }
});

test('corner-radius rounds the head of a stack only, and both ends of a range', () => {
  const cornersOf = (chart, track) => {
    let [count, last] = [0];
    const to = (...point) => (last = point);
    const bezierCurveTo = (...steps) => (count += steps[4] !== last[0]);
    shapesOf(chart, track)[0].path.replay({ moveTo: to, lineTo: to, bezierCurveTo, closePath() {} });
    return count;
  };
  const stack = chartOf(
    'x,a,b\nP,1,3\nQ,2,0',
    {},
    series('bar', { y: 'a, b', combine: 'stack', cornerRadius: 4 }),
  );
  assert.deepEqual([cornersOf(stack, 0), cornersOf(stack, 1)], [2, 2]);
  assert.equal(cornersOf(chartOf('x,y,b\nP,1,3', {}, series('bar', { y2: 'b', cornerRadius: 4 }))), 4);
});

test('a tick crosses the axis of values, wherever that is, and is picked along its length', () => {
  const cases = [
    [{}, {}, true],
    [{ horizontal: true }, {}, false],
    [{}, { x: 'y', y: 'x' }, false],
  ];
  for (const [host, fields, isLevel] of cases) {
    const chart = chartOf(
      'x,y\nP,1\nP,2\nQ,3',
      host,
      series('scatter', { pointShape: 'tick', pointSize: 30, ...fields }),
    );
    assert.deepEqual(shapesOf(chart)[0].rects.slice(2, 4), isLevel ? [30, 2] : [2, 30]);
    const { x, y } = chart.figure.lanes[0].locate(1);
    const [along, across] = [
      { x: x + 13, y },
      { x, y: y + 13 },
    ][isLevel ? 'slice' : 'reverse']();
    assert.deepEqual([chart.hitTest(along)?.index, chart.hitTest(across)], [1, null]);
  }
});

test('point-shape="none" leaves labels on their points, which can still be picked', () => {
  const chart = chartOf(
    'x,y,n\n0,0,a\n5,5,b\n9,9,c',
    {},
    series('scatter', { pointShape: 'none', label: 'n' }),
  );
  const pixel = chart.toPixel({ x: 5, y: 5 });
  const label = labels(chart, 'point-label').find(({ text }) => text === 'b');
  near(Math.hypot(label.x - pixel.x, label.y - pixel.y), 0);
  assert.deepEqual(shapesOf(chart), []);
  assert.equal(chart.hitTest(pixel).index, 1);
});

test('shape-by gives each value a shape, and one key when colours tell the same values', () => {
  const data = 'x,y,g,h\n1,1,p,u\n2,2,q,u\n3,3,r,v\n4,4,p,v';
  const keyOf = (more) => {
    const chart = chartOf(data, {}, series('scatter', { shapeBy: 'g', ...more }));
    return (
      chart.figure &&
      chart
        .toSVG()
        .match(/(?<=>)[pqruv](?=<)/g)
        .join('')
    );
  };
  const shapes = shapesOf(chartOf(data, {}, series('scatter', { shapeBy: 'g' }))).map(({ shape }) => shape);
  assert.deepEqual(shapes, ['circle', 'square', 'triangle', 'circle']);
  assert.deepEqual([{}, { by: 'g' }, { colorBy: 'g' }, { by: 'h' }].map(keyOf), [
    'pqr',
    'pqr',
    'pqr',
    'uvpqr',
  ]);
  const many = `x,y\n${[...'abcdef'].map((name) => `${name},1`).join('\n')}`;
  assert.match(messages(chartOf(many, {}, series('scatter', { shapeBy: 'x' }))), /6 values for 5 shapes/);
});

test('width-by merges as y does, shows in captions and exports, and needs numbers', () => {
  const chart = chartOf('x,y,w\nP,1,2\nP,3,4\nQ,5,9', {}, series('line', { widthBy: 'w' }));
  assert.equal(chart.figure.lanes[0].caption(0).value, '2 (3)');
  assert.deepEqual(chart.toCSV().trim().split(/\r?\n/), ['x,y,w', 'P,2,3', 'Q,5,9']);
  assert.match(messages(chartOf('x,y\nP,1\nQ,2', {}, series('line', { widthBy: 'x' }))), /"x"/);
});

test('dense bands, swelling lines and ticks cost what their pixels do', () => {
  const x = Float64Array.from({ length: 100_000 }, (_, i) => i);
  const data = { x, y: x.map((i) => Math.sin(i / 5000)), b: x.map((i) => 2 + (i % 7)) };
  for (const one of [
    series('area', { y2: 'b' }),
    series('line', { widthBy: 'b' }),
    series('scatter', { pointShape: 'tick' }),
  ]) {
    const boxes = shapesOf(chartOf(data, {}, one)).flatMap(({ rects = [] }) => rects).length / 4;
    assert.ok(boxes > 300 && boxes < 4000, `${one.tag}: ${boxes}`);
  }
});

test('all of them go round in a polar chart', () => {
  const all = [
    series('area', { y: 'y, b', combine: 'stream' }),
    series('bar', { barWidth: 0.5, cornerRadius: 3 }),
    series('line', { widthBy: 'b', shapeBy: 'x' }),
    series('scatter', { pointShape: 'tick' }),
    series('waterfall', { totals: 'T' }),
    series('funnel'),
  ];
  for (const one of all) {
    const chart = chartOf('x,y,b\nP,1,3\nQ,2,4\nR,3,1', { tag: 'chart-polar' }, one);
    assert.doesNotMatch(chart.toSVG(), /NaN/);
    assert.equal(messages(chart), '');
    const [lane] = chart.figure.lanes;
    assert.equal(chart.hitTest(lane.locate(1), 4)?.x, 'Q', one.tag);
  }
});
