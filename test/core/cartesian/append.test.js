import assert from 'node:assert/strict';
import { test } from 'node:test';
import { datasetOfValues } from '../../../src/core/table/read/from-values.ts';
import { parseDataset } from '../../../src/core/table/read/parse-dataset.ts';
import { Appended, Stream } from '../../../src/core/table/stream.ts';
import { figureOf, hitsOf } from '../../support/figure.js';

const points = (dataset, settings) =>
  hitsOf(figureOf({ dataset }, settings).lanes[0])
    .map(({ x, y }) => [x, y])
    .flat();

function streamOf(data, ...appends) {
  const appended = new Appended();
  const stream = new Stream(typeof data === 'string' ? parseDataset(data) : datasetOfValues(data), appended);
  for (const rows of appends) appended.add(rows);
  return stream;
}

test('one row may be a flat array, or hold a list; rows may be a set', () => {
  const stream = streamOf('x,y\n1,2', [3, 4], { x: 5, y: 6, tags: ['a', 'b'] }, new Set([{ x: 7, y: 8 }]));
  assert.deepEqual(points(stream), [1, 2, 3, 4, 5, 6, 7, 8]);
});

test('rows that come before their data take its names', () => {
  const appended = new Appended();
  appended.add('b,2');
  appended.add(['c', 3]);
  assert.deepEqual(points(new Stream(parseDataset('k,n\na,1'), appended)), ['a', 1, 'b', 2, 'c', 3]);
});

test('instants and times without a zone may follow each other', () => {
  const [ten, eleven] = [1, 2].map((hour) => Date.UTC(2024, 2, 1, hour));
  for (const stream of [
    streamOf([{ t: '2024-03-01 10:00', n: 1 }], { t: new Date(eleven), n: 2 }),
    streamOf([{ t: new Date(ten), n: 1 }], { t: '2024-03-01 11:00', n: 2 }),
  ]) {
    assert.deepEqual(points(stream, { timeZone: 'Asia/Tokyo' }), [ten, 1, eleven, 2]);
  }
});

test('dates in order are their own slots, as rows come and go', () => {
  const day = (n) => Date.UTC(2024, 0, n);
  const appended = new Appended();
  const stream = new Stream(parseDataset('t,n\n2024-01-01,1\n2024-01-05,2'), appended, 3);
  const after = (row) => (appended.add(row, 3), points(stream, { x: { type: 'time-category' } }));
  assert.deepEqual(after('2024-01-06,3'), [day(1), 1, day(5), 2, day(6), 3]);
  assert.deepEqual(after('2024-01-09,4'), [day(5), 2, day(6), 3, day(9), 4]);
  assert.deepEqual(after('2024-01-09,6'), [day(6), 3, day(9), 5]);
});

test('new cells are read as their column was', () => {
  const named = streamOf([{ k: 'a', n: 1 }], { k: '1.50', n: 2 }, '2024-03,3');
  assert.deepEqual(points(named), ['a', 1, '1.50', 2, '2024-03', 3]);
  const dated = streamOf('t;n\n31/01/2024;1,5', { t: '01/02/2024', n: '1,250' });
  assert.deepEqual(points(dated), [Date.UTC(2024, 0, 31), 1.5, Date.UTC(2024, 1, 1), 1.25]);
  assert.deepEqual(dated.warnings, []);
});

test('an axis keeps its names while the window slides on, so that a zoomed view can find them again', () => {
  const appended = new Appended();
  const dataset = new Stream(parseDataset('k,n\na,1\nb,2\nc,3'), appended, 3);
  const names = ({ scale }) => [0, 1, 2].map(scale.toDatum).join('');
  const before = figureOf({ dataset }).axis('x').axis;
  appended.add('d,4', 3);
  const after = figureOf({ dataset }).axis('x').axis;
  assert.deepEqual([before, after].map(names), ['abc', 'bcd']);
});
