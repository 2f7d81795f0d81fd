import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createChart } from '../../../src/core/index.ts';
import { svgOf } from '../../../src/core/standalone/tree-svg.ts';
import { bars, hitsOf, line, messagesOf, newPage, pairsOf } from './support.js';

const data = `n,v,kind,zone,day,lat,lon
1,10,ant,north,2024-01-05,1,1
2,20,bee,north,2024-01-20,2,2
3,30,ant,south,2024-02-10,3,3
4,40,cat,south,2024-03-01,4,4
5,50,bee,south,2024-03-31,5,5
6,60,dog,north,2024-04-02,6,6`;

const scatter = (more) => ({ tag: 'chart-scatter-series', x: 'n', y: 'v', ...more });
const svg = (chart) => svgOf(chart.pipeline, 'Chart');
const GREY = /rgb\(209, 209, 209\)/;

/** A chooser, and a function that gives the rows which its choice leaves in another chart. */
function pair(host, ...children) {
  const add = newPage();
  const other = add({ data }, scatter());
  return [add({ data, ...host }, ...children), () => hitsOf(other).map(({ x }) => x), other];
}

describe('a brush', () => {
  const axis = (more) => ({ tag: 'chart-x-axis', ...more });
  for (const [name, children, range, rows, host] of [
    ['numbers, with both ends', [line({ x: 'n', y: 'v' })], { x: [4, 2] }, [2, 3, 4]],
    ['the rows before they are binned', [bars({ x: 'v', xBin: 50 })], '15 35', [2, 3]],
    ['a formula', [scatter({ x: '=n * n as square' })], '{"x":[4,20]}', [2, 3, 4]],
    ['a log axis', [scatter({ x: 'v' }), axis({ type: 'log' })], { x: [30, 50] }, [3, 4, 5]],
    ['dates', [line({ x: 'day', y: 'v' })], '2024-01-20 2024-03-01', [2, 3, 4]],
    [
      'dates in a zone',
      [line({ x: 'day', y: 'v' })],
      '2024-01-20 2024-03-01',
      [2, 3, 4],
      { timeZone: 'Asia/Tokyo' },
    ],
    ['whole months', [bars({ x: 'day', y: 'v' }), axis({ timeUnit: 'month' })], '2024-02 2024-03', [3, 4, 5]],
    ['weekdays', [bars({ x: 'day', y: 'v' }), axis({ timeUnit: 'day-of-week' })], 'Fri Sat', [1, 2, 3, 4]],
    ['categories in their order', [bars({ x: 'kind', y: 'v', sort: 'desc' })], 'bee dog', [2, 5, 6]],
    [
      'the rest',
      [bars({ x: 'kind', y: 'v', sort: 'desc', limit: 2, other: 'Rest' })],
      'dog Rest',
      [1, 3, 4, 6],
    ],
    [
      'years on a time axis',
      [line({ x: '=2000 + n as year', y: 'v' }), axis({ type: 'time' })],
      '2002-06 2005',
      [3, 4, 5],
    ],
    ['both directions', [scatter()], { x: [2, 5], y: [0, 35] }, [2, 3]],
    [
      'the cells of a heat map',
      [{ tag: 'chart-heatmap-series', x: 'kind', y: 'zone', z: 'v' }],
      { x: ['ant', 'bee'], y: ['south', 'south'] },
      [3, 5],
    ],
  ])
    it(`chooses by ${name}`, () => {
      const [chart, left, other] = pair(host, ...children);
      const own = pairsOf(chart);
      chart.brush(range);
      assert.deepEqual([left(), pairsOf(chart), messagesOf(chart), messagesOf(other)], [rows, own, '', '']);
      chart.brush(null);
      assert.equal(left().length, 6);
    });

  it('greys its own marks in createChart', () => {
    const draw = (range) =>
      createChart({
        tag: 'chart-cartesian',
        data,
        palette: 'red',
        children: [scatter(), { tag: 'chart-brush', range }],
      }).toSVG();
    assert.doesNotMatch(draw(null), GREY);
    assert.match(draw({ x: [2, 3] }), GREY);
    assert.match(draw({ x: [2, 3] }), /red/);
    assert.doesNotMatch(draw({ x: [20, 30] }), /"red"/);
  });

  it('says what is wrong', () => {
    const [chart, left] = pair({}, bars({ x: 'kind', y: 'v' }));
    for (const [range, message] of [
      ['1 2 3', /range="1 2 3">: use two ends/],
      [{ z: [1, 2] }, /use two ends/],
      ['ant yak', /"yak", which is not on its axis/],
      [{ y: [0, 20] }, /cannot filter other charts by y/],
    ]) {
      chart.brush(range);
      assert.match(messagesOf(chart), message);
      assert.equal(left().length, 6);
    }
    const pie = createChart({ tag: 'chart-pie', children: [{ tag: 'chart-brush', range: '1 2' }] });
    assert.match(messagesOf(pie), /use it in <chart-cartesian>/);
  });
});

describe('a selection', () => {
  const at = (x) => (hit) => hit.x === x;
  const flow = { tag: 'chart-sankey-series', from: 'zone', to: 'kind', value: 'v' };
  const boxes = { tag: 'chart-treemap-series', path: 'zone, kind', value: 'v' };
  for (const [name, tag, series, isChosen, rows, kind] of [
    ['a bin, which holds its lower edge', undefined, bars({ x: 'v', xBin: 20 }), at(20), [2, 3]],
    ['a month', undefined, line({ x: 'day', xBin: '1 month' }), at(Date.UTC(2024, 2)), [4, 5]],
    ['a named bin', 'chart-pie', { tag: 'chart-pie-series', x: 'v', xBin: 40 }, at('40 – 80'), [4, 5, 6]],
    ['a series', undefined, line({ x: 'n', y: 'v', by: 'zone' }), at(1), [1, 2, 6], 'series'],
    ['a box', undefined, { tag: 'chart-box-series', x: 'zone', y: 'v' }, at('south'), [3, 4, 5]],
    ['a spoke', 'chart-polar', bars({ x: 'kind', y: 'v' }), at('bee'), [2, 5]],
    ['a group of a treemap', 'chart-treemap', boxes, at('north'), [1, 2, 6]],
    ['a leaf of a treemap', 'chart-treemap', boxes, ({ path }) => `${path}` === 'south,bee', [5]],
    ['a flow', 'chart-sankey', flow, at('north → ant'), [1]],
    ['a node', 'chart-sankey', flow, at('ant'), [1, 3]],
    ['an icon', 'map-view', { tag: 'map-icon-layer', label: 'kind' }, ({ lat }) => lat === 2, [2, 5]],
    ['an icon with no name', 'map-view', { tag: 'map-icon-layer' }, ({ lat }) => lat > 4, [5, 6]],
  ])
    it(`chooses ${name}`, () => {
      const [chart, left, other] = pair({ tag }, series);
      chart.select(isChosen, kind);
      assert.deepEqual([left(), messagesOf(other)], [rows, '']);
    });
});

describe('a linked chart', () => {
  const follower = (host, ...children) => {
    const add = newPage();
    return [add({ data }, scatter()), add({ data, ...host }, ...children)];
  };

  it('holds its bins, categories and legend still, and refits y', () => {
    for (const series of [
      bars({ x: 'v', xBin: true }),
      bars({ x: 'kind', y: 'v', by: 'zone' }),
      bars({ x: 'kind', y: 'v', sort: 'desc', limit: 3 }),
    ]) {
      const [chooser, chart] = follower({}, series);
      const state = () => [chart.view.x, chart.pipeline.legend.items, chart.figure.axis('x').fitted.ticks];
      const before = state();
      chooser.brush('1 2');
      assert.deepEqual(state(), before);
      assert.equal(hitsOf(chart).length, 2);
      if (series.y) assert.equal(chart.view.y[1], 20);
    }
  });

  for (const [tag, more] of [
    ...['line', 'area', 'bar', 'scatter', 'box', 'trend', 'waterfall', 'funnel'].map((tag) => [
      tag,
      { y: 'v' },
    ]),
    ['error', { y: 'v', extent: 'range' }],
    ['density', {}],
    ['heatmap', { y: 'kind', z: 'v' }],
    ['area', { y: 'v', by: 'zone', combine: 'stack' }],
    ['scatter', { y: 'v', size: 'v', colorBy: 'kind', labelFormat: 'N0' }],
    ['candlestick', { yOpen: 'n', yHigh: 'v', yLow: 'n', yClose: 'v' }],
    ['line', { xBin: 2 }],
  ])
    it(`is empty on the same axes when no ${tag} is left`, () => {
      for (const linkMode of ['filter', 'fade']) {
        const [chooser, chart] = follower({ linkMode }, { tag: `chart-${tag}-series`, x: 'n', ...more });
        const before = [chart.view, messagesOf(chart)];
        chooser.brush('100 200');
        assert.deepEqual([chart.view, messagesOf(chart)], before);
        assert.deepEqual([hitsOf(chart), chart.figure.empty, chart.valuesAt(2)], [[], false, []]);
        assert.equal(chart.hitTest(chart.toPixel({ x: 2, y: 20 }), 50), null);
        assert.doesNotMatch(svg(chart), /NaN/);
        chooser.brush('1 5');
        assert.ok(hitsOf(chart).length);
        assert.deepEqual(chart.view.x, before[0].x);
      }
    });

  it('greys what is filtered out with link-mode="fade", on axes that hold still', () => {
    for (const [tag, series] of [
      [undefined, bars({ x: 'kind', y: 'v' })],
      ['chart-polar', bars({ x: 'kind', y: 'v' })],
      ['map-view', { tag: 'map-icon-layer' }],
    ]) {
      const [chooser, chart] = follower({ tag, linkMode: 'fade' }, series);
      const { view } = chart;
      assert.doesNotMatch(svg(chart), GREY);
      chooser.brush('1 2');
      assert.match(svg(chart), GREY);
      assert.deepEqual([chart.view, hitsOf(chart).length, messagesOf(chart)], [view, 2, '']);
      chart.linkMode = 'filter';
      assert.doesNotMatch(svg(chart), GREY);
    }
  });

  it('takes a choice at the first stage that has its columns', () => {
    const add = newPage();
    const doubled = { tag: 'chart-derive', name: 'v', value: 'v * 2' };
    const grouped = add(
      { data },
      { tag: 'chart-group', by: 'zone', compute: 'sum(v) as v' },
      bars({ x: 'zone', y: 'v' }),
    );
    const raw = add({ data }, scatter({ x: 'v' }));
    raw.brush('20 40');
    assert.deepEqual(pairsOf(grouped), [
      ['north', 20],
      ['south', 70],
    ]);
    raw.brush(null);
    const [chooser, other] = [0, 1].map(() => add({ data }, doubled, scatter({ x: 'v', y: 'n' })));
    chooser.brush('20 40');
    assert.deepEqual(pairsOf(other), [
      [20, 1],
      [40, 2],
    ]);
  });

  it('ignores a choice whose column it lacks, with a warning', () => {
    const [chooser, chart] = follower({ data: 'p,q\na,1\nb,2' }, bars({ x: 'p', y: 'q' }));
    chooser.brush('1 1');
    assert.equal(messagesOf(chart), '<chart-bar-series> ignores a choice in link="a": its data lacks "n".');
    assert.equal(hitsOf(chart).length, 2);
  });

  it('keeps the order and the colours of slices', () => {
    const [chooser, pie] = follower({ tag: 'chart-pie' }, { tag: 'chart-pie-series', x: 'kind', y: 'v' });
    const slices = () => hitsOf(pie).map(({ x, color }) => [x, color]);
    const before = slices();
    chooser.brush('2 3');
    assert.deepEqual(
      [slices(), pairsOf(pie)],
      [
        before.slice(0, 2),
        [
          ['ant', 30],
          ['bee', 20],
        ],
      ],
    );
  });

  it('chooses and filters shapes by their join', () => {
    const square = (id, x) => ({
      type: 'Feature',
      id,
      properties: {},
      geometry: {
        type: 'Polygon',
        coordinates: [
          [
            [x, 0],
            [x + 1, 0],
            [x, 1],
            [x, 0],
          ],
        ],
      },
    });
    const shapes = { type: 'FeatureCollection', features: [square('NORTH', 0), square('SOUTH', 2)] };
    const [chooser, map] = follower(
      { tag: 'map-view' },
      { tag: 'chart-group', by: 'zone', compute: 'sum(v) as total' },
      { tag: 'map-shape-layer', data: shapes, join: 'zone', colorBy: 'total' },
    );
    map.select(({ index }) => index === 1);
    assert.deepEqual(
      hitsOf(chooser).map(({ x }) => x),
      [3, 4, 5],
    );
    chooser.brush('2 4');
    assert.deepEqual(
      hitsOf(map).map(({ z }) => z),
      [20, 70],
    );
    chooser.brush('20 40');
    assert.deepEqual([hitsOf(map).filter(({ z }) => z), messagesOf(map)], [[], '']);
  });

  it('holds its panels still among facets', () => {
    const [chooser, chart] = follower({}, { tag: 'chart-facet', by: 'zone' }, bars({ x: 'kind', y: 'v' }));
    const { view } = chart;
    chooser.brush('1 2');
    assert.deepEqual(
      hitsOf(chart).map(({ facet, x, y }) => [facet, x, y]),
      [
        ['north', 'ant', 10],
        ['north', 'bee', 20],
      ],
    );
    assert.deepEqual(
      [chart.figure.panels.length, chart.view, messagesOf(chart)],
      [2, { ...view, y: [0, 20] }, ''],
    );
    chart.select(({ x }) => x === 'bee');
    chooser.brush(null);
    assert.deepEqual(pairsOf(chooser), [[2, 20]]);
    chart.select(() => false);
    chart.brush('bee dog');
    assert.deepEqual(pairsOf(chooser), [
      [2, 20],
      [5, 50],
      [6, 60],
    ]);
    assert.match(svg(chart), GREY);
  });
});
