import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toCsv } from '../../../src/core/visual/export/csv.ts';
import { summarize } from '../../../src/core/visual/export/summary.ts';
import { plottedTable } from '../../../src/core/visual/export/table.ts';
import { candlestickMark } from '../../../src/core/charts/plane/marks/financial.ts';
import { figureOf } from '../../support/figure.js';

const lines = (...args) =>
  toCsv(plottedTable(figureOf(...args).lanes))
    .trim()
    .split('\r\n');

test('series lie side by side, joined on x, with their own values', () => {
  const data = 's,day,n\nA,2024-01-01,1\nA,2024-01-03,3\nB,2024-01-02,5\nB,2024-01-03,6';
  assert.deepEqual(lines({ data, by: 's', combine: 'stack' }), [
    'day,A,B',
    '2024-01-01,1,',
    '2024-01-02,,5',
    '2024-01-03,3,6',
  ]);
});

test('an x that repeats loses no row', () => {
  assert.deepEqual(lines({ data: 'x,a,b\n1,2,3\n1,4,5' }), ['x,a,b', '1,2,3', '1,4,5']);
});

test('text that looks like a formula stays text, and a negative number a number', () => {
  const data = [
    { k: '=1+1', n: -5 },
    { k: 'a "b", c', n: 0.1 },
    { k: '@SUM(A1)', n: null },
  ];
  assert.deepEqual(lines({ data, name: '+cmd' }), ["k,'+cmd", "'=1+1,-5", '"a ""b"", c",0.1', "'@SUM(A1),"]);
});

test('instants carry their offset', () => {
  const data = 't,n\n2024-11-03T05:30Z,1\n2024-11-03T06:30Z,2';
  assert.deepEqual(lines({ data }, { timeZone: 'America/New_York' }).slice(1), [
    '2024-11-03T01:30:00-04:00,1',
    '2024-11-03T01:30:00-05:00,2',
  ]);
});

test('times are ISO in every language, with Z for instants in UTC and none for dates as typed', () => {
  const typed = 't,n\n2024-01-15,1\n2024-02-15,2';
  const instants = 't,n\n2024-01-15T00:00Z,1\n2024-02-15T06:30Z,2';
  assert.deepEqual(lines({ data: typed }, { locale: 'ar-EG', x: { timeUnit: 'month' } }).slice(1), [
    '2024-01-01,1',
    '2024-02-01,2',
  ]);
  for (const type of ['time', 'time-category', 'category']) {
    const settings = { timeZone: 'UTC', x: { type } };
    assert.deepEqual(lines({ data: instants }, settings).slice(1), [
      '2024-01-15T00:00:00Z,1',
      '2024-02-15T06:30:00Z,2',
    ]);
    assert.deepEqual(lines({ data: typed }, settings), typed.split('\n'));
  }
  assert.equal(lines({ data: typed }, { x: { timeUnit: 'month-of-year' } })[1], 'Jan,1');
});

test('a byte-order mark comes only when asked for', () => {
  const table = plottedTable(figureOf({ data: 'k,n\né,1' }).lanes);
  assert.deepEqual([toCsv(table), toCsv(table, { bom: true })], ['k,n\r\né,1\r\n', '\ufeffk,n\r\né,1\r\n']);
});

test('candles keep all four prices', () => {
  const data = 'Date,Open,High,Low,Close\n2024-01-05,2,4,1,3';
  assert.deepEqual(lines({ data, kind: candlestickMark }), data.split('\n'));
});

test('the summary gives each series’ ends and extremes', () => {
  const { lanes } = figureOf({ data: 'q,Sales\nSpring,3\nSummer,9\nAutumn,1\nWinter,4' });
  assert.equal(
    summarize(lanes, 'en'),
    'Sales: 4 points, from 3 (Spring) to 4 (Winter). Lowest 1 (Autumn), highest 9 (Summer).',
  );
});

test('series in no order of x keep their order', () => {
  const data = 'x,a,b\n3,1,2\n1,4,5';
  assert.deepEqual(lines({ data, order: 'data' }), ['series,x,y', 'a,3,1', 'a,1,4', 'b,3,2', 'b,1,5']);
});

test('numbers lose the noise of their storage, and no other digit', () => {
  const data = { x: Float32Array.of(0.1, 0.2), y: [0.1 + 0.2, Math.PI] };
  assert.deepEqual(lines({ data }), ['x,y', '0.1,0.3', '0.2,3.141592653589793']);
});

test('the summary passes over gaps at the ends', () => {
  const { lanes } = figureOf({ data: 'q,Sales\nSpring,\nSummer,9\nAutumn,1\nWinter,' });
  assert.match(summarize(lanes, 'en'), /from 9 \(Summer\) to 1 \(Autumn\)/);
});
