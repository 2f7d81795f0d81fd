import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createChart } from '../../../src/core/index.ts';
import { hitsOf, messagesOf } from '../shaping/support.js';

const chartOf = (host, data, kind, fields, ...more) =>
  createChart({
    tag: `chart-${host}`,
    data,
    children: [{ tag: `chart-${kind}-series`, ...fields }, ...more],
  });
const wordsOf = (chart) =>
  Array.from(chart.toSVG().matchAll(/>([^<>]+)<\/(?:text|tspan)>/g), ([, text]) => text).join('|');
const headerOf = (chart) => chart.toCSV().split(/\r?\n/)[0];

const SALES = 'shop,item,sold\nA,tea,$1200\nA,jam,$300\nB,tea,$900\nB,jam,$600';

describe('the unit of a column shows', () => {
  it('on the axis of its bins, and not on their counts', () => {
    const chart = chartOf('cartesian', SALES, 'bar', { x: 'sold', xBin: 500 });
    assert.deepEqual(chart.figure.lanes[0].caption(1), { title: '$500 – $1,000', value: '2' });
    assert.match(wordsOf(chart), /\|\$1,000\|/);
  });

  it('in the tooltip of a cell, unless rows are counted', () => {
    const valueOf = (aggregate) =>
      chartOf('cartesian', SALES, 'heatmap', {
        x: 'shop',
        y: 'item',
        z: 'sold',
        aggregate,
      }).figure.lanes[0].caption(0).value;
    assert.deepEqual([undefined, 'count', 'distinct'].map(valueOf), ['$1,200', '1', '1']);
  });

  it("in a waterfall's running total", () => {
    const chart = chartOf('cartesian', SALES, 'waterfall', { x: 'item', y: 'sold' });
    assert.equal(chart.figure.lanes[0].caption(1).value, '+$900 (total $3,000)');
  });

  it('in the labels of trees and flows', () => {
    assert.match(wordsOf(chartOf('treemap', SALES, 'treemap', { path: 'item', value: 'sold' })), /\$2,100/);
    assert.match(wordsOf(chartOf('pie', SALES, 'pie', { path: 'item, shop', value: 'sold' })), /\$2,100/);
    assert.match(
      wordsOf(chartOf('sankey', SALES, 'sankey', { from: 'shop', to: 'item', value: 'sold' })),
      /\$2,100/,
    );
  });

  it('on the colour bar of 3D bars', () => {
    assert.doesNotMatch(
      wordsOf(chartOf('surface', SALES, 'bar', { x: 'shop', y: 'item', z: 'sold' })),
      /(^|\|)\d/,
    );
  });
});

it('the first column of an export is named after all the fields in it', () => {
  assert.match(headerOf(chartOf('treemap', SALES, 'treemap', { path: 'shop, item' })), /^shop \/ item,/);
  assert.match(headerOf(chartOf('sankey', SALES, 'sankey', { from: 'shop', to: 'item' })), /^shop → item,/);
});

it('a waterfall of missing values has no total', () => {
  assert.deepEqual(hitsOf(chartOf('cartesian', 'x,y\nA,\nB,', 'waterfall', { totals: 'All' })), []);
});

it('3D bars with no place are told of, and stretch no scale', () => {
  const chart = chartOf('surface', 'x,y,z\nA,P,1\nB,P,2\nC,,900', 'bar', {});
  assert.match(messagesOf(chart), /1 of 3 rows have no x or y/);
  assert.doesNotMatch(wordsOf(chart), /00/);
});

it('loess warns when it would only join the dots', () => {
  const messageFor = (length) =>
    messagesOf(
      chartOf(
        'cartesian',
        Array.from({ length }, (_, x) => ({ x, y: x % 3 })),
        'trend',
        { method: 'loess' },
      ),
    );
  assert.match(messageFor(6), /too few values to smooth/);
  assert.equal(messageFor(7), '');
});

it('an equation leaves out a factor of 1', () => {
  const chart = chartOf('cartesian', 'x,y\n0,2\n1,3\n2,4', 'trend', { labelFormat: '#EQUATION' });
  assert.match(wordsOf(chart), /y = 2 \+ x(\||$)/);
});

it('funnels and streams lie in the middle of each panel', () => {
  const data = 'x,y,size\n1,100,large\n2,60,large\n1,10,small\n2,10,small';
  for (const [kind, fields] of [
    ['funnel', {}],
    ['area', { combine: 'stream' }],
  ]) {
    const chart = chartOf('cartesian', data, kind, fields, { tag: 'chart-facet', by: 'size', columns: 2 });
    const valueAt = (facet, y) => chart.hitTest(chart.toPixel({ x: 1.1, y }, { facet }))?.y;
    assert.deepEqual(
      [-20, -2, 2, 20].map((y) => valueAt('small', y)),
      [undefined, 10, 10, undefined],
      kind,
    );
    assert.deepEqual(
      [-20, 20].map((y) => valueAt('large', y)),
      [100, 100],
      kind,
    );
  }
});
