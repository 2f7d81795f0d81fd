import assert from 'node:assert/strict';
import { test } from 'node:test';
import { containsBox } from '../../../src/core/base/geometry.ts';
import { labelBox } from '../../../src/core/visual/scene/text.ts';
import { chartOf, cornersOf, flatShapes, labelsOf, messagesOf, tag, textsOf } from './support.js';

const PRICES = 'date,price,shop\n2024-01-01,10,a\n2024-02-01,30,a\n2024-03-01,20,a\n2024-04-01,900,b';

const noted = (note, host = {}) =>
  chartOf(
    'cartesian',
    { data: PRICES, filter: "shop = 'a'", ...host },
    tag('line-series', { x: 'date', y: 'price' }),
    tag('annotation', { color: 'red', ...note }),
  );

const redOf = (chart, paint = 'stroke') =>
  flatShapes(chart.figure.scene().shapes).filter((shape) => shape[paint] === 'red');

function assertAt([x, y], pixel, slack = 1) {
  assert.ok(Math.hypot(x - pixel.x, y - pixel.y) <= slack, `${[x, y]} is not ${[pixel.x, pixel.y]}`);
}

test('a line joins its two places, solid unless it has a dash', () => {
  const ends = { x: '2024-01-10', y: 25, x2: '2024-02-20', y2: 50 };
  const chart = noted({ shape: 'line', ...ends });
  const [line] = redOf(chart);
  assertAt(cornersOf(line)[0], chart.toPixel(ends), 1e-6);
  assertAt(cornersOf(line)[1], chart.toPixel({ x: ends.x2, y: 50 }), 1e-6);
  assert.ok(chart.view.y[1] >= 50);
  assert.equal(line.dash, undefined);
  assert.match(noted({ shape: 'line', dash: '6 2', ...ends }).toSVG(), /stroke-dasharray="6[ ,]2"/);
  assert.deepEqual(
    [undefined, '0'].map((dash) => redOf(noted({ y: 20, dash }))[0].dash),
    [[4, 3], undefined],
  );
});

test('an arrow points at x2, y2, has its label behind its tail, and loses its head out of view', () => {
  const chart = noted({ shape: 'arrow', x: '2024-01-20', y: 30, x2: '2024-02-01', label: 'Peak' });
  assertAt(cornersOf(redOf(chart, 'fill')[0])[0], chart.toPixel({ x: '2024-02-01', y: 30 }), 1e-6);
  const box = labelBox(labelsOf(chart, 'annotation-label')[0], chart.figure.context);
  assert.ok(box.x + box.width < chart.toPixel({ x: '2024-01-20', y: 30 }).x);
  chart.zoomTo({ x: ['2024-01-01', '2024-01-25'] });
  assert.deepEqual(redOf(chart, 'fill'), []);
  const { x, width } = chart.plotRect;
  assertAt(cornersOf(redOf(chart)[0])[1], { x: x + width, y: chart.toPixel({ x: 0, y: 30 }).y });
  assert.match(messagesOf(noted({ shape: 'arrow', y: 1, y2: 2 }))[0], /needs x and y/);
});

test("a summary sees the host's filtered rows, and follows them", () => {
  const chart = noted({ y: '=mean(price)', label: "='Mean ' || text(mean(price), 'C0')" });
  const level = () => chart.toValue({ x: 0, y: cornersOf(redOf(chart)[0])[0][1] }).y;
  assert.deepEqual([chart.problems, textsOf(chart, 'annotation-label')], [[], ['Mean $20']]);
  assert.ok(Math.abs(level() - 20) < 0.1);
  chart.filter = undefined;
  assert.ok(Math.abs(level() - 240) < 3);
});

test("its filter picks among the host's rows", () => {
  const chart = noted({ filter: 'price = max(price)', x: '=date', y: '=price', label: '=date' });
  assertAt(redOf(chart)[0].points, chart.toPixel({ x: '2024-02-01', y: 30 }));
  assert.deepEqual(textsOf(chart, 'annotation-label'), ['Feb 1, 2024']);
});

test('its own data gives one for each row, and attributes with no = stay constants', () => {
  const data = 'from,to,event\n2024-01-05,2024-01-25,Sale\n2024-02-10,,Strike\n,,Unknown';
  const chart = noted({ data, x: '=from', x2: '=to', label: '=event' }, { timeZone: 'Asia/Tokyo' });
  assert.deepEqual(textsOf(chart, 'annotation-label'), ['Sale', 'Strike']);
  const [band] = redOf(chart, 'fill');
  assert.equal(band.rects[0], chart.toPixel({ x: '2024-01-05', y: 0 }).x);
  assertAt(cornersOf(redOf(chart)[0])[0], {
    ...chart.toPixel({ x: '2024-02-10', y: 0 }),
    y: chart.plotRect.y,
  });
  assert.deepEqual(messagesOf(chart), [
    '<chart-annotation>: 1 of 3 have no place on the axes. x="=from" gives nothing.',
  ]);
  assert.deepEqual(textsOf(noted({ data, x: '=from', label: 'event' }), 'annotation-label'), [
    'event',
    'event',
  ]);
});

test('a column of years, and a formula with no column, find their places', () => {
  const chart = noted({ data: 'year\n2024', x: '=year', y: '=5 * 3', label: '=year' });
  assertAt(redOf(chart)[0].points, chart.toPixel({ x: '2024-01-01', y: 15 }));
  assert.deepEqual(textsOf(chart, 'annotation-label'), ['2024']);
  const alone = chartOf(
    'cartesian',
    {},
    tag('line-series', { values: '1 2' }),
    tag('annotation', { y: '=2 + 2' }),
  );
  assert.deepEqual([alone.problems, alone.view.y[1]], [[], 4]);
});

test('what cannot be worked out is reported, and the series stay', () => {
  const many = { x: Array.from({ length: 1001 }, (_, at) => at) };
  for (const [note, message] of [
    [{ y: '=mean(prise)' }, /prise.*price/],
    [{ y: '=mean(' }, /mean\(/],
    [{ data: many, y: '=x' }, /over 1000 rows/],
    [{ data: many, y: 3 }, /does not use its rows/],
    [{ y: '=shop' }, /y="=shop" gives "a"/],
  ]) {
    const chart = noted(note);
    assert.match(messagesOf(chart).join(), message);
    assert.equal(chart.valuesAt('2024-02-01')[0].y, 30);
  }
  const bare = chartOf(
    'cartesian',
    {},
    tag('line-series', { values: '1 2' }),
    tag('annotation', { y: '=mean(y)' }),
  );
  assert.match(messagesOf(bare)[0], /has no rows/);
});

test('a long label wraps, whole and within the plot', () => {
  const label = 'The shop closed for three weeks while the road outside it was dug up for a second time';
  for (const place of [{ x: '2024-02-25' }, { x: '2024-03-01', y: 20 }, { y: 15 }]) {
    const chart = noted({ ...place, label });
    const [shown] = labelsOf(chart, 'annotation-label');
    assert.match(shown.text, /\n/);
    assert.equal(shown.text.replaceAll('\n', ' '), label);
    assert.ok(containsBox(chart.plotRect, labelBox(shown, chart.figure.context)));
  }
});

const round = (note) =>
  chartOf(
    'polar',
    { data: 'x,y\n0,2\n90,4\n180,6\n270,8' },
    tag('scatter-series', { x: 'x', y: 'y' }),
    tag('annotation', { color: 'red', label: 'Note', ...note }),
  );

test('on a polar chart y is a ring, x a spoke, and both a point', () => {
  const ring = round({ y: '=mean(y)' });
  for (const [x, y] of cornersOf(redOf(ring)[0])) assert.ok(Math.abs(ring.toValue({ x, y }).y - 5) < 1e-6);
  const spoke = round({ x: 45 });
  const [hub, [x, y]] = cornersOf(redOf(spoke)[0]);
  assertAt(hub, spoke.toPixel({ x: 0, y: 0 }));
  assert.ok(Math.abs(spoke.toValue({ x, y }).x - 45) < 1e-6);
  const point = round({ x: 200, y: 20 });
  assertAt(redOf(point)[0].points, point.toPixel({ x: 200, y: 20 }));
  for (const chart of [ring, spoke, point])
    assert.deepEqual([chart.problems, textsOf(chart, 'annotation-label')], [[], ['Note']]);
});

test('a sector runs the way of its axis, across the seam', () => {
  const chart = round({ x: 340, x2: 20, y: 2, y2: 6 });
  const angles = cornersOf(redOf(chart, 'fill')[0]).map(([x, y]) => (chart.toValue({ x, y }).x + 180) % 360);
  assert.deepEqual([Math.min(...angles), Math.max(...angles)].map(Math.round), [160, 200]);
});
