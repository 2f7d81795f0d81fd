import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createChart } from '../../../src/core/index.ts';
import { bars, cartesian, csvOf, draw, hitsOf, line, live, messagesOf } from './support.js';

const SALES = 'shop,month,units,price\nA,Mar,1,10\nB,Jan,5,2\nC,Feb,3,4\nA,Jan,6,10\nD,Feb,2,1\nB,Mar,4,3';
const PRICES =
  'symbol,date,price\nX,2020-02-01,20\nY,2020-01-01,5\nX,2020-01-01,10\nY,2020-02-01,4\nX,2020-03-01,60';
const edges = (chart) => hitsOf(chart).map(({ x, x2, y }) => [x, x2, y]);
const problem = (tree) => messagesOf(createChart(tree));

describe('filters and steps', () => {
  it('runs those of chart-data, then the host, then the series', () => {
    const derive = (value) => ({ tag: 'chart-derive', name: 'v', value });
    const data = {
      tag: 'chart-data',
      data: 'k,v\na,1\nb,2\nc,3',
      filter: 'v > 1',
      children: [derive('v * 10')],
    };
    const series = bars({ x: 'k', y: 'v', filter: 'v = 31' }, derive('v * 2'));
    const tree = { ...cartesian(undefined, series, derive('v + 1'), data), filter: 'v >= 20' };
    assert.deepEqual(csvOf(tree), ['k,v', 'c,62']);
  });

  it('leaves a series with its own data out of the host’s', () => {
    const tree = { ...cartesian(SALES, bars({ data: 'k,v\na,1' })), filter: 'units > 99' };
    assert.deepEqual(csvOf(tree), ['k,v', 'a,1']);
  });

  it('folds, groups, sorts, pivots and joins', () => {
    const fold = { tag: 'chart-fold', columns: '2001 .. 2002', as: 'year, pop' };
    assert.deepEqual(
      csvOf(cartesian('land,2001,2002\nP,1,2\nQ,3,4', fold, line({ x: 'year', y: 'pop', by: 'land' }))),
      ['year,P,Q', '2001,1,3', '2002,2,4'],
    );
    const join = { tag: 'chart-join', data: 'id,town\nA,N\nB,N\nC,S\nD,W', match: 'shop = id' };
    const group = { tag: 'chart-group', by: 'town', compute: 'sum(units) as units' };
    const sort = { tag: 'chart-sort', by: 'units', limit: 2 };
    assert.deepEqual(csvOf(cartesian(SALES, join, group, sort, bars({}))), ['town,units', 'W,2', 'S,3']);
    const pivot = { tag: 'chart-pivot', names: 'symbol', values: 'price' };
    assert.deepEqual(
      hitsOf(draw(cartesian(PRICES, pivot, line({ x: 'date', y: '=X - Y' })))).map(({ y }) => y),
      [5, 16],
    );
  });

  it('names a fault, and draws the other series', () => {
    const chart = createChart(
      cartesian(SALES, bars({ x: 'shop', y: '=unts * 2' }), bars({ x: 'shop', y: 'units' })),
    );
    assert.match(messagesOf(chart), /"unts".*units/);
    assert.equal(hitsOf(chart).length, 4);
  });

  it('plots a formula over a sequence, with inputs', () => {
    const inputs = { k: '2' };
    const chart = draw(
      cartesian(undefined, { tag: 'chart-data', sequence: '0 1 0.5' }, line({ x: 'x', y: '=@k * x' })),
      { inputs },
    );
    assert.equal(chart.valuesAt(1)[0].y, 2);
    inputs.k = 7;
    chart.invalidate();
    assert.equal(chart.valuesAt(0.5)[0].y, 3.5);
  });

  it('shares a chart-data by its id', () => {
    const data = { tag: 'chart-data', id: 'd', data: SALES, filter: "shop = 'A'" };
    assert.deepEqual(csvOf(cartesian(undefined, data, bars({ src: '#d', x: 'shop', y: 'units' }))), [
      'shop,units',
      'A,7',
    ]);
    assert.match(
      problem(cartesian(undefined, { tag: 'chart-data', id: 'd', src: '#d' }, bars({}))),
      /leads back/,
    );
  });

  it('keeps its tables through a zoom and a change of colour', () => {
    const { chart, tags } = live({
      ...cartesian(SALES, bars({ x: 'shop', y: '=units * price', sort: 'desc', limit: 3 })),
      filter: 'units > 1',
    });
    const values = () => chart.figure.lanes[0].columns.y.values;
    const before = values();
    chart.zoomBy(2);
    tags[0].color = 'red';
    assert.equal(values(), before);
  });

  it('extends its tables after an append', () => {
    const rows = (from) => Array.from({ length: 50 }, (_, at) => ({ t: from + at, v: at }));
    const { chart, tags } = live({
      ...cartesian(rows(0), line({ x: 't', y: '=moving_mean(v, 3)' }), bars({ x: 't', xBin: 40 })),
      filter: 'v > 0',
    });
    const tables = [50, 100, 150].map((from) => {
      for (const tag of tags) tag.appendData(rows(from));
      return chart.figure.model.tracks.map(({ series }) => series.dataset);
    });
    assert.ok(tables[2].every((table, at) => table === tables[0][at]));
    assert.deepEqual(
      chart.valuesAt(199).map(({ y }) => y),
      [48, 40],
    );
  });
});

describe('formulas as fields', () => {
  it('names them by their alias or their text, in lists too', () => {
    const tree = cartesian(
      'k,a,b\np,1,4',
      bars({ x: '=upper(k) as Key', y: '=least(a, b) as Low, b, =a+b' }),
    );
    assert.deepEqual(csvOf(tree), ['Key,Low,b,a+b', 'P,1,4,5']);
  });

  it('lets a column of exactly that name win', () => {
    assert.equal(hitsOf(draw(cartesian([{ k: 'p', a: 1, '=a': 9 }], bars({ x: 'k', y: '=a' }))))[0].y, 9);
  });

  it('tells an alias from the column that it is named after', () => {
    const tree = cartesian('g,v\np,1\np,2', {
      tag: 'chart-scatter-series',
      x: 'v',
      y: '=v * 10 as v',
      by: 'g',
    });
    assert.deepEqual(
      hitsOf(draw(tree)).map(({ x, y }) => [x, y]),
      [
        [1, 10],
        [2, 20],
      ],
    );
  });

  it('runs summaries within each series, in order of x', () => {
    const hits = hitsOf(
      draw(cartesian(PRICES, line({ x: 'date', y: '=price / first(price)', by: 'symbol' }))),
    );
    assert.deepEqual(
      hits.map(({ y }) => y),
      [1, 2, 6, 1, 0.8],
    );
  });

  it('runs windows after rows are merged', () => {
    const ys = (series) => hitsOf(draw(cartesian(PRICES, series))).map(({ y }) => y);
    assert.deepEqual(ys(bars({ x: 'date', y: '=running_sum(price)' })), [15, 39, 99]);
    assert.deepEqual(ys(bars({ x: 'date', y: '=running_sum(price) / sum(price) * 99' })), [15, 39, 99]);
    assert.deepEqual(ys(line({ x: 'date', y: '=price - lag(price)', aggregate: 'max' })), [10, 40]);
  });

  it('works out a summary for each slot of a time unit, and each cell of a scatter', () => {
    const axis = { tag: 'chart-x-axis', timeUnit: 'year' };
    assert.deepEqual(
      hitsOf(draw(cartesian(PRICES, axis, bars({ x: 'date', y: '=max(price) - min(price)' })))).map(
        ({ y }) => y,
      ),
      [56],
    );
    const dots = { tag: 'chart-scatter-series', x: 'a', y: 'b', size: '=count() as n' };
    assert.deepEqual(csvOf(cartesian('a,b\n1,1\n1,2\n1,1', dots)), ['a,b,n', '1,1,2', '1,2,1']);
  });

  it('joins a date and a time, as the warning says to', () => {
    const data = 'Date,Time,v\n2024-01-01,09:00,1\n2024-01-01,10:30,2';
    const [, x] = /x="(.*)"\.$/.exec(problem(cartesian(data, line({ x: 'Date', y: 'v' }))));
    assert.equal(draw(cartesian(data, line({ x, y: 'v' }))).valuesAt('2024-01-01T10:30')[0].y, 2);
  });
});

describe('bins', () => {
  it('has exact edges, and finds the bin that holds an x', () => {
    const chart = draw(cartesian('v\n6.3\n6.39\n6.4\n6.7\n-0.1', bars({ x: 'v', xBin: '0.1' })));
    assert.deepEqual(edges(chart), [
      [-0.1, 0, 1],
      [6.3, 6.4, 2],
      [6.4, 6.5, 1],
      [6.7, 6.8, 1],
    ]);
    assert.deepEqual(
      [6.3, 6.399, 6.4, 6.5, 6.8].map((x) => chart.valuesAt(x)[0]?.x),
      [6.3, 6.3, 6.4, undefined, undefined],
    );
    assert.equal(chart.toCSV().split(/\r?\n/)[0], 'v,v (end),Count');
  });

  it('shares a round width along an axis', () => {
    const chart = draw(
      cartesian('a,b\n1,50\n7,99', bars({ x: 'a', xBin: '' }), bars({ x: 'b', xBin: true })),
    );
    assert.deepEqual(edges(chart), [
      [0, 5, 1],
      [5, 10, 1],
      [50, 55, 1],
      [95, 100, 1],
    ]);
  });

  it('bins dates by the calendar of the chart’s zone', () => {
    const data = 't,v\n2024-03-31T21:30Z,1\n2024-03-31T22:30Z,2\n2024-04-20T00:00Z,6';
    const chart = draw({
      ...cartesian(data, line({ x: 't', y: 'v', xBin: '1 month' })),
      timeZone: 'Europe/Paris',
    });
    const at = (text) => Date.parse(text);
    assert.deepEqual(edges(chart), [
      [at('2024-02-29T23:00Z'), at('2024-03-31T22:00Z'), 1],
      [at('2024-03-31T22:00Z'), at('2024-04-30T22:00Z'), 4],
    ]);
    assert.equal(chart.valuesAt('2024-04-01')[0].y, 4);
  });

  it('bins powers on a log axis, and tells of rows with no bin', () => {
    const chart = createChart(
      cartesian('v\n0\n1\n999\n1000\n100', { tag: 'chart-x-axis', type: 'log' }, bars({ x: 'v', xBin: 1 })),
    );
    assert.deepEqual(edges(chart), [
      [1, 10, 1],
      [100, 1000, 2],
      [1000, 10000, 1],
    ]);
    assert.match(messagesOf(chart), /^1 of 5 rows/);
  });

  it('merges by cell with both', () => {
    const dots = { tag: 'chart-scatter-series', x: 'a', y: 'b', xBin: 10, yBin: 5, size: '=count()' };
    assert.deepEqual(csvOf(cartesian('a,b\n1,1\n9,4\n9,5', dots)), [
      'a,a (end),b,b (end),count()',
      '0,10,0,5,2',
      '0,10,5,10,1',
    ]);
  });

  it('names the bins of a pie, and counts values', () => {
    const pie = {
      tag: 'chart-pie',
      data: 'v\n12\n3\n15',
      children: [{ tag: 'chart-pie-series', x: 'v', xBin: 10 }],
    };
    assert.deepEqual(csvOf(pie), ['v,Count', '0 – 10,1', '10 – 20,2']);
    assert.deepEqual(edges(draw(cartesian(undefined, bars({ values: '1 2 7', xBin: 5 })))), [
      [0, 5, 2],
      [5, 10, 1],
    ]);
  });

  it('refuses what makes no bins', () => {
    const refusal = (attributes) => problem(cartesian(SALES, bars({ x: 'units', ...attributes })));
    assert.match(refusal({ xBin: 1e-9 }), /Too many bins/);
    assert.match(refusal({ xBin: '1 month' }), /holds numbers/);
    assert.match(refusal({ xBin: '0' }), /use a width/);
    assert.match(refusal({ xBin: '', x: 'shop' }), /holds text/);
    assert.match(refusal({ yBin: '', y: 'price' }), /Use x-bin/);
  });
});

describe('sort and limit', () => {
  const order = (attributes, data = SALES) =>
    hitsOf(draw(cartesian(data, bars({ x: 'shop', y: 'units', ...attributes }))))
      .map(({ x }) => x)
      .join(' ');

  it('sorts by value, name, field or formula', () => {
    assert.equal(order({ sort: 'desc' }), 'B A C D');
    assert.equal(order({ sort: 'x desc' }), 'D C B A');
    assert.equal(order({ sort: 'price' }), 'D C B A');
    assert.equal(order({ sort: '=max(units) desc', limit: 2 }), 'A B');
    assert.equal(order({ x: 'month', sort: 'x' }), 'Jan Feb Mar');
    assert.equal(order({ sort: 'x' }, 'shop,units\nNo 10,1\nNo 2,1'), 'No 2 No 10');
    assert.equal(order({ sort: 'desc' }, 'shop,units\n2020,5K\n2021,1.2M\n2022,7K'), '2021 2022 2020');
  });

  it('orders and cuts every series on the axis, by a stack’s total', () => {
    const stacked = (y, more) => bars({ x: 'shop', y, combine: 'stack', ...more });
    const tree = cartesian(
      SALES,
      stacked('units', { sort: 'desc', limit: 2, other: 'Rest' }),
      stacked('price'),
    );
    assert.deepEqual(csvOf(tree), ['shop,units,price', 'A,7,20', 'B,9,5', 'Rest,5,5']);
  });

  it('works on every host', () => {
    const top = { y: 'units', sort: 'desc', limit: 2, other: 'Rest', filter: 'units > 1' };
    const shown = (tag, series) => csvOf({ tag, data: SALES, children: [{ ...top, ...series }] }).slice(1);
    const expected = ['B,9', 'A,6', 'Rest,5'];
    assert.deepEqual(shown('chart-pie', { tag: 'chart-pie-series', x: 'shop' }), expected);
    assert.deepEqual(shown('chart-polar', { tag: 'chart-bar-series', x: 'shop' }), expected);
    assert.deepEqual(shown('chart-treemap', { tag: 'chart-treemap-series', path: '=upper(shop)' }), expected);
    const flows = shown('chart-sankey', {
      tag: 'chart-sankey-series',
      from: 'shop',
      to: "='all'",
      y: undefined,
      value: '=sum(units)',
    });
    assert.deepEqual(flows.filter((row) => row.includes('→')).sort(), [
      'A → all,6,,',
      'B → all,9,,',
      'Rest → all,5,,',
    ]);
    const surface = { tag: 'chart-surface-series', x: 'a', y: 'b', z: '=a * b', filter: 'a < 3' };
    const grid = 'a,b\n1,1\n1,2\n2,1\n2,2\n3,1';
    assert.deepEqual(
      hitsOf(draw({ tag: 'chart-surface', data: grid, children: [surface] })).map(({ z }) => z),
      [1, 2, 2, 4],
    );
  });
});
