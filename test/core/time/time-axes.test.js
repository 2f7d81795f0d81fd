import assert from 'node:assert/strict';
import { test } from 'node:test';
import { barMark } from '../../../src/core/charts/plane/marks/bar.ts';
import { candlestickMark } from '../../../src/core/charts/plane/marks/financial.ts';
import { periodStart } from '../../../src/core/base/time/intervals.ts';
import { fromWall, HOUR, toWall } from '../../../src/core/base/time/zone.ts';
import { figureOf, hitsOf, tickLabels } from '../../support/figure.js';

const at = Date.parse;
const NEW_YORK = 'America/New_York';

test('wall times map to instants across both changes of the clocks', () => {
  assert.equal(toWall(at('2024-11-03T05:30Z'), NEW_YORK), at('2024-11-03T01:30Z'));
  assert.equal(toWall(at('2024-11-03T06:30Z'), NEW_YORK), at('2024-11-03T01:30Z'));
  assert.equal(fromWall(at('2024-11-03T01:30Z'), NEW_YORK), at('2024-11-03T05:30Z'));
  assert.equal(fromWall(at('2024-03-10T02:30Z'), NEW_YORK), at('2024-03-10T07:30Z'));
  assert.equal(fromWall(at('2024-03-10T03:30Z'), NEW_YORK), at('2024-03-10T07:30Z'));
});

test('periods start on calendar boundaries, in any century', () => {
  const start = (time, ...step) => new Date(periodStart(at(time), ...step)).toJSON().slice(0, 10);
  assert.equal(start('2024-05-19T23:00Z', 'week'), '2024-05-13');
  assert.equal(start('2024-05-19T23:00Z', 'quarter', 1, 3), '2025-01-01');
  assert.equal(start('0079-08-24T00:00Z', 'year', 10), '0070-01-01');
});

test('the repeated hour of an autumn night has distinct points and labels', () => {
  const data = 't,n\n2024-11-03T05:30Z,1\n2024-11-03T06:30Z,2';
  for (const x of [{}, { type: 'time-category' }, { timeUnit: 'hour' }]) {
    const figure = figureOf({ data }, { x, timeZone: NEW_YORK });
    const [first, second] = [0, 1].map(figure.lanes[0].locate);
    assert.ok(second.x - first.x > 100);
    const labels = tickLabels(figure, 'x');
    assert.equal(new Set(labels).size, labels.length);
  }
});

test('day ticks fall on the zone’s midnight', () => {
  const x = Array.from({ length: 120 }, (_, hour) => new Date(at('2024-03-01T00:00Z') + hour * HOUR));
  const figure = figureOf({ data: { x, y: x.map(Number) } }, { timeZone: 'Asia/Kolkata', width: 500 });
  assert.deepEqual(
    figure
      .axis('x')
      .fitted.ticks.map((tick) => tick.unit)
      .slice(0, 2),
    [at('2024-03-01T18:30Z'), at('2024-03-02T18:30Z')],
  );
  assert.deepEqual(tickLabels(figure, 'x').slice(0, 2), ['Mar 2 2024', 'Mar 3']);
});

test('zoneless data and limits are read in time-zone, so they show as typed', () => {
  const figure = figureOf(
    { data: 'd,n\n2024-03-01,1\n2024-03-04,2' },
    { timeZone: 'Asia/Tokyo', x: { max: '2024-03-05' } },
  );
  assert.deepEqual(figure.view().x, [at('2024-03-01T00:00+09:00'), at('2024-03-05T00:00+09:00')]);
  assert.deepEqual(tickLabels(figure, 'x'), ['Mar 1 2024', 'Mar 2', 'Mar 3', 'Mar 4', 'Mar 5']);
});

test('a time step is a calendar length', () => {
  const figure = figureOf({ data: 'd,n\n2024-01-01,1\n2024-12-31,2' }, { x: { step: '3 months' } });
  assert.deepEqual(tickLabels(figure, 'x'), ['Jan 2024', 'Apr', 'Jul', 'Oct']);
});

test('time-category sorts dates into even slots, with no weekend gap', () => {
  const figure = figureOf(
    { data: 'd,n\n2024-01-08,3\n2024-01-04,1\n2024-01-05,2' },
    { x: { type: 'time-category' } },
  );
  const [a, b, c] = [0, 1, 2].map((position) => figure.lanes[0].locate(position).x);
  assert.ok(Math.abs(b - a - (c - b)) < 1e-9);
  assert.deepEqual(tickLabels(figure, 'x'), ['Jan 4 2024', 'Jan 5', 'Jan 8']);
});

test('time-unit merges rows: bars sum, lines average, candles keep their shape', () => {
  const data = 'd,open,high,low,close\n2024-01-20,4,9,3,5\n2024-01-04,1,6,0,2\n2024-04-02,7,8,6,8';
  const values = (spec, timeUnit) =>
    figureOf({ data, ...spec }, { x: { timeUnit } }).model.tracks[0].values.map((list) => [...list]);
  assert.deepEqual(values({ x: 'd', y: 'open', kind: barMark }, 'month'), [[5, 7]]);
  assert.deepEqual(values({ x: 'd', y: 'open' }, 'quarter'), [[2.5, 7]]);
  assert.deepEqual(values({ kind: candlestickMark }, 'month'), [
    [1, 7],
    [9, 8],
    [0, 6],
    [5, 8],
  ]);
});

test('cyclic units have every slot of the cycle', () => {
  const figure = figureOf(
    { data: 'd,n\n2024-01-07,1\n2024-01-14,2\n2024-01-08,5', kind: barMark },
    { x: { timeUnit: 'day-of-week' } },
  );
  assert.deepEqual(tickLabels(figure, 'x'), ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun']);
  assert.deepEqual(
    hitsOf(figure.lanes[0]).map(({ x, y }) => [x, y]),
    [
      ['Mon', 5],
      ['Sun', 3],
    ],
  );
});
