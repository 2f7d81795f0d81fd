import { streamCode } from '../../../src/core/base/numbers/stream-code.ts';
import { areaMark } from '../../../src/core/charts/plane/marks/area.ts';
import { barMark } from '../../../src/core/charts/plane/marks/bar.ts';
import { datasetOfValues } from '../../../src/core/table/read/from-values.ts';
import { Appended, Stream } from '../../../src/core/table/stream.ts';

export { figureOf } from '../../support/figure.js';

await streamCode.load();

const MINUTE = 60_000;

/** The row of a stream at an index. */
export const rowAt = (i, y) => ({
  i,
  y,
  pair: i >> 1,
  era: Math.floor(i / 700),
  stars: (i * 7) % 5,
  time: new Date(i * MINUTE),
  few: `kind ${(i * i) % 7}`,
  unique: `name ${i}`,
  twice: `name ${i >> 1}`,
  side: 'ab'[i % 2],
  third: 'abc'[(i + (i >> 3)) % 3],
});

const stacked = { kind: areaMark, combine: 'stack' };

/** For each case: a series' settings, and those of its axes. */
export const CASES = {
  'few categories': [{ x: 'few', kind: barMark }],
  'few categories in stacks': [{ x: 'few', by: 'side', ...stacked, aggregate: 'max' }],
  'a category for each row': [{ x: 'unique' }],
  'a category for each pair of rows': [{ x: 'twice', kind: barMark, aggregate: 'count' }],
  'categories shared by two series': [{ x: 'twice', by: 'side' }],
  'numbers as categories': [{ x: 'stars' }, { x: { type: 'category' } }],
  'colours by a few names': [{ x: 'i', colorBy: 'few', kind: barMark }],
  'colours by a name for each row': [{ x: 'i', colorBy: 'unique', kind: barMark }],
  'hours as slots': [{ x: 'time' }, { x: { timeUnit: 'hour' } }],
  'weeks as slots': [{ x: 'time', by: 'side', ...stacked }, { x: { timeUnit: 'week' } }],
  'hours of the day': [{ x: 'time', kind: barMark }, { x: { timeUnit: 'hour-of-day' } }],
  'pairs on a linear x': [{ x: 'pair', aggregate: 'median' }],
  'pairs on a log y': [{ x: 'pair', aggregate: 'mean' }, { y: { type: 'log' } }],
  'long runs on a linear x': [{ x: 'era', aggregate: 'min' }],
  'few numbers in any order': [{ x: 'stars', kind: barMark, aggregate: 'last' }],
  'stacks whose x differ': [{ x: 'i', by: 'third', ...stacked }],
  'shares whose x differ': [{ x: 'pair', by: 'third', ...stacked, combine: 'stack100' }],
  'merged stacks whose x differ': [{ x: 'pair', by: 'third', kind: barMark, combine: 'stack' }],
  'merged stacks on a log y': [
    { x: 'pair', by: 'third', ...stacked, aggregate: 'sum' },
    { y: { type: 'log' } },
  ],
  'clusters whose x differ': [{ x: 'i', by: 'third', kind: barMark }],
};

export function streamOf(rows, limit) {
  const appended = new Appended();
  const dataset = new Stream(datasetOfValues([...rows]), appended, limit);
  return { dataset, append: (added) => appended.add(added, limit) };
}
