import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createChart } from '../../../src/core/index.ts';
import { asValue } from '../../../src/core/table/as-value.ts';
import { parseDataset } from '../../../src/core/table/read/parse-dataset.ts';
import { Appended, Stream } from '../../../src/core/table/stream.ts';
import { requireNumeric } from '../../../src/core/table/table.ts';
import { resolveColumns } from '../../../src/core/visual/series/fields.ts';
import { splitRows } from '../../../src/core/visual/series/rows.ts';

const datasetOf = (cells, options) =>
  parseDataset(`k\tv\n${cells.map((cell) => `a\t${cell}`).join('\n')}`, options);
const valuesOf = (dataset) => [...asValue(dataset, dataset.column('v')).values];
const specOf = (fields, measures = ['y']) => ({ tag: 'chart-line-series', kind: { measures }, ...fields });

describe('text that is bound as a value', () => {
  it('is read with its magnitude, or as seconds', () => {
    assert.deepEqual(valuesOf(datasetOf(['5k', '$1.1m', '-2.5bn', '3 million', '(4K)', 'N/A'])), [
      5e3,
      1.1e6,
      -2.5e9,
      3e6,
      -4e3,
      NaN,
    ]);
    assert.deepEqual(valuesOf(datasetOf(['1,5 Mio. €', '2,25K'])), [1.5e6, 2250]);
    assert.deepEqual(valuesOf(datasetOf(['0:59.5', '75:00', '26:00:01', '-1:30'])), [59.5, 4500, 93601, -90]);
  });
  it('stays text when it is names or has other units', () => {
    for (const cells of [
      ['5 m', '7 m'],
      ['low', 'high', '5K'],
      ['2:1', '16:9'],
    ])
      assert.deepEqual(valuesOf(datasetOf(cells)), cells);
  });
  it('warns once of a cell that it cannot read', () => {
    const dataset = datasetOf(['5K', 'DNF', '7K']);
    valuesOf(dataset);
    assert.deepEqual(valuesOf(dataset), [5000, NaN, 7000]);
    assert.match(dataset.warnings.join('\n'), /^Row 2, column "v": "DNF".*$/);
  });
  it('is numbers for values and sizes, in each group, and text for the rest', () => {
    const dataset = parseDataset('race,time,field\n5K,20:00,1K\n10K,41:00,2K\n5K,19:30,3K');
    const [{ x, y, size, by }] = resolveColumns(
      specOf({ x: 'race', y: 'time', size: 'field', by: 'race' }),
      dataset,
    );
    assert.deepEqual(
      [x.values, [...size.values]],
      [
        ['5K', '10K', '5K'],
        [1000, 2000, 3000],
      ],
    );
    assert.deepEqual([...splitRows(dataset, by).get('5K').pick(y).values], [1200, 1170]);
    assert.equal(resolveColumns(specOf({}), dataset)[0].y.values[1], 2460);
    assert.equal(resolveColumns(specOf({ y: 'race', aggregate: 'count' }), dataset)[0].y.type, 'text');
  });
  it('follows appended and dropped rows', () => {
    const appended = new Appended();
    const stream = new Stream(datasetOf(['1,5K', '2K']), appended, 3);
    assert.deepEqual(valuesOf(stream), [1500, 2000]);
    appended.add([{ v: '3,125K' }, { v: 40 }]);
    assert.deepEqual(valuesOf(stream), [2000, 3125, 40]);
    appended.add({ v: 'none yet' });
    assert.deepEqual(valuesOf(stream), [3125, 40, NaN]);
    assert.match(stream.warnings[0], /Appended text/);
  });
});

it('appended cells keep the reading of their column', () => {
  const appended = new Appended();
  const stream = new Stream(parseDataset('date,v\n20310130,1', { missing: '-9' }), appended);
  const read = () => ['date', 'v'].map((name) => [...stream.column(name).values]);
  read();
  appended.add([
    { date: 20310131, v: -9 },
    { date: '20310201', v: '2K' },
  ]);
  assert.deepEqual(read(), [[30, 31, 32].map((day) => Date.UTC(2031, 0, day)), [1, NaN, 2000]]);
});

describe('text on an axis of times', () => {
  const timesOf = (cells, options) => [
    ...requireNumeric(datasetOf(cells, options).column('v'), 'dates').values,
  ];
  it('may be months with short years, or times of day', () => {
    assert.deepEqual(timesOf(['Dec-99', 'Jan-24', "Feb '24", 'Mar 24']), [
      Date.UTC(1999, 11),
      Date.UTC(2024, 0),
      Date.UTC(2024, 1),
      Date.UTC(2024, 2),
    ]);
    assert.deepEqual(timesOf(['Mai-24'], { locale: 'de' }), [Date.UTC(2024, 4)]);
    assert.deepEqual(timesOf(['9:30', '2:00 PM']), [9.5 * 36e5, 14 * 36e5]);
  });
  it('is refused when the numbers are days, or a cell is no time', () => {
    assert.throws(() => timesOf(['Jan 24', 'Jan 25']), /holds text/);
    assert.throws(() => timesOf(['Jan-24', 'Feb-24', 'Total']), /"Total" is not a date/);
  });
});

describe('a date and a time in two columns', () => {
  const warningsOf = (fields, second = '2031-01-01') => {
    const warnings = [];
    const dataset = parseDataset(`Date,Local time,v\n2031-01-01,09:00,1\n${second},10:00,2`);
    resolveColumns(specOf({ x: 'Date', y: 'v', ...fields }), dataset, (message) => warnings.push(message));
    return warnings;
  };
  it('are pointed out when the dates repeat', () =>
    assert.match(warningsOf({})[0], /x="=Date \+ \[Local time\]"/));
  it('are let be when the page means days', () => {
    assert.deepEqual(
      [warningsOf({}, '2031-01-02'), warningsOf({ aggregate: 'sum' }), warningsOf({ y: 'Local time' })],
      [[], [], []],
    );
  });
});

it('a chart draws such text at its values and times', () => {
  const chart = createChart(
    {
      tag: 'chart-cartesian',
      data: 'month,shop,sold\nJan-24,a,1.5K\nJan-24,b,2M\nFeb-24,a,3K\nFeb-24,b,4M',
      children: [
        { tag: 'chart-x-axis', type: 'time' },
        { tag: 'chart-line-series', x: 'month', y: 'sold', by: 'shop' },
      ],
    },
    { width: 600, height: 300 },
  );
  assert.deepEqual(chart.problems, []);
  assert.deepEqual(
    chart.valuesAt('2024-02-01').map(({ y }) => y),
    [3000, 4e6],
  );
});
