import assert from 'node:assert/strict';
import { test } from 'node:test';
import { barMark } from '../../../src/core/charts/plane/marks/bar.ts';
import { candlestickMark } from '../../../src/core/charts/plane/marks/financial.ts';
import { lineMark } from '../../../src/core/charts/plane/marks/line.ts';
import { scatterMark } from '../../../src/core/charts/plane/marks/scatter.ts';
import { figureOf, hitsOf, tickLabels } from '../../support/figure.js';

const times = (count, at) => Array.from({ length: count }, (_, i) => at(i));
const day = (...parts) => new Date(Date.UTC(...parts)).toJSON().slice(0, 10);
const barsOn = (dates, settings, kind = barMark) =>
  figureOf(
    { kind, x: 'x', data: dates.map((x) => ({ x, y: 2, open: 1, high: 3, low: 0, close: 2 })), y: 'y' },
    settings,
  );

/** The first word or two of each label, by the date of the bar that it stands on. */
function labelsByBar(figure) {
  const { axis, fitted } = figure.axis('x');
  const bars = hitsOf(figure.lanes[0]).map(({ x }) => x);
  assert.ok(fitted.labels.length > 1);
  return fitted.labels.map(({ unit, text }) => {
    assert.ok(bars.includes(axis.scale.toDatum(unit)), `${text} is on no bar`);
    return [new Date(axis.scale.toDatum(unit)), text.split('\n')[0]];
  });
}

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const namesOf = (date, month = date.getUTCMonth(), year = date.getUTCFullYear()) => [
  `${year}`,
  `Q${Math.floor(month / 3) + 1} ${year}`,
  ...['', ` ${year}`, ` ${date.getUTCDate()}`, ` ${date.getUTCDate()} ${year}`].map(
    (rest) => MONTHS[month] + rest,
  ),
];

const CADENCES = {
  'month ends': (i) => day(2023, i + 1, 0),
  'the middle of months': (i) => day(2023, i, 15),
  'quarter ends': (i) => day(2023, 3 * i + 3, 0),
  quarters: (i) => `${2024 + (i >> 2)} Q${(i % 4) + 1}`,
  'year ends': (i) => day(2001 + i, 11, 31),
  Sundays: (i) => day(2024, 0, 7 + 7 * i),
  'closing times': (i) => `${day(2024, 0, 1 + i)} 16:00`,
};

for (const [name, dateAt] of Object.entries(CADENCES)) {
  test(`bars on ${name} each stand over their own period`, () => {
    for (const count of [6, 30, 150]) {
      const dates = times(count, dateAt);
      const xs = hitsOf(barsOn(dates).lanes[0]).map(({ x }) => x);
      const zoomed = { view: { x: [xs[1] - 1e6, xs[4] + 1e6] } };
      for (const settings of [
        {},
        { horizontal: true },
        { width: 360 },
        zoomed,
        { x: { type: 'time-category' } },
      ])
        for (const kind of [barMark, candlestickMark])
          for (const [date, text] of labelsByBar(barsOn(dates, settings, kind)))
            assert.ok(namesOf(date).includes(text) || /PM$/.test(text), `${text} under ${date.toJSON()}`);
    }
  });
}

test('months, years and quarters are named as such, in labels, formats and tooltips', () => {
  const labels = (name, count, x) => tickLabels(barsOn(times(count, CADENCES[name]), { x }), 'x').join();
  assert.equal(labels('month ends', 6), 'Jan 2023,Feb,Mar,Apr,May,Jun');
  assert.equal(labels('month ends', 3, { format: 'MM/yy', step: '1 month' }), '01/23,02/23,03/23');
  assert.equal(labels('year ends', 3), '2001,2002,2003');
  assert.equal(labels('Sundays', 3), 'Jan 7 2024,Jan 14,Jan 21');
  for (const type of [undefined, 'time-category']) {
    assert.equal(labels('quarters', 4, { type }), 'Q1 2024,Q2 2024,Q3 2024,Q4 2024');
    assert.equal(barsOn(times(4, CADENCES.quarters), { x: { type } }).lanes[0].caption(1).title, 'Q2 2024');
  }
  assert.equal(barsOn(times(4, CADENCES['month ends'])).lanes[0].caption(1).title, 'Feb 28, 2023');
});

test('a month with no bar is named where its bar would be', () => {
  const figure = barsOn(['2023-01-31', '2023-02-28', '2023-03-31', '2023-05-31']);
  const april = figure.axis('x').fitted.labels.find(({ text }) => text === 'Apr');
  assert.equal(april.unit, Date.UTC(2023, 3, 30));
});

test('a few bars at very uneven x are warned of', () => {
  const warnings = (xs, x) => barsOn(xs, { x }).context.warnings;
  assert.match(warnings([101, 102, 2040, 9315])[0], /type="category"/);
  assert.match(warnings(['2020-01-01', '2020-01-02', '2024-06-01'])[0], /type="time-category"/);
  assert.deepEqual(warnings([101, 102, 2040, 9315], { type: 'category' }), []);
  assert.deepEqual(warnings(['2020-01-01 10:00', '2020-01-01 10:01', '2024-06-01 09:00']), []);
  assert.deepEqual(warnings([1, 2, 3, 10, 20]), []);
  assert.deepEqual(warnings(times(2000, Number)), []);
});

test('lines and markers that cluster lie where clustered bars would', () => {
  for (const data of ['x,a,b\np,1,2\nq,3,4', 'x,a,b\n10,1,2\n20,3,4']) {
    for (const kind of [lineMark, scatterMark]) {
      const both = figureOf([
        { data, kind: barMark },
        { data, kind, combine: 'cluster' },
      ]);
      const places = both.lanes.map((lane) => [0, 1].map((position) => Math.round(lane.locate(position).x)));
      assert.deepEqual(places.slice(2), places.slice(0, 2));

      const alone = figureOf({ data, kind, combine: 'cluster' });
      const [a, b] = alone.lanes.map((lane) => lane.locate(0));
      assert.ok(alone.plot.x <= a.x && a.x + 50 < b.x);
      assert.equal(alone.hitTest(b).series, 'b');
      const [first] = hitsOf(alone.lanes[0]);
      for (const lookup of ['nearest', 'previous', 'interpolate']) {
        const samples = alone.samplesAt(alone.axis('x').axis.scale.toUnit(first.x), lookup);
        assert.deepEqual(
          samples.map(({ hit, pixel }) => [hit.x, hit.y, Math.round(pixel.x)]),
          [
            [first.x, 1, Math.round(a.x)],
            [first.x, 2, Math.round(b.x)],
          ],
        );
      }
    }
  }
});

test('candles warn that they cannot be stacked', () => {
  for (const combine of ['stack', 'stack100']) {
    const figure = figureOf({ data: 'x,open,high,low,close\n1,5,7,4,6', kind: candlestickMark, combine });
    assert.match(figure.context.warnings[0], /cannot be stacked/);
    assert.ok(!tickLabels(figure, 'y').join().includes('%'));
  }
});

test('a bubble of size 0 is a least dot, and a negative one is warned of', () => {
  const bubbles = (size) =>
    figureOf({ data: { x: [1, 2, 3], y: [1, 2, 3], size }, x: 'x', y: 'y', size: 'size', kind: scatterMark });
  const diameters = (figure) =>
    figure
      .scene()
      .shapes.at(-1)
      .shapes.flatMap(({ points }) => points.filter((_, i) => i % 3 === 2));
  const mixed = bubbles([10, 0, -8]);
  assert.deepEqual(diameters(mixed), [40, 3.5]);
  assert.match(mixed.context.warnings[0], /negative size/);
  assert.deepEqual(diameters(bubbles([0, 0, 0])), [3.5, 3.5, 3.5]);
});
