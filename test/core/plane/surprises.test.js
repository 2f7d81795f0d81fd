import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createChart } from '../../../src/core/index.ts';

const DATA = 'x,y,g\n1,6,p\n2,700,p\n1,30,q\n2,40,q';
const chartOf = (data, ...children) => createChart({ tag: 'chart-cartesian', data, children });
const series = (kind, more) => ({ tag: `chart-${kind}-series`, x: 'x', y: 'y', ...more });
const messages = (chart) => chart.problems.map(({ message }) => message).join('\n');
const labels = (chart) => chart.figure.scene().labels;
const colors = (kind, more) =>
  chartOf(DATA, series(kind, more)).figure.model.tracks.map((track) => track.series.color);

test('an outline does not become the colour of what it outlines', () => {
  for (const kind of ['bar', 'scatter', 'area'])
    assert.deepEqual(colors(kind, { by: 'g', stroke: 'white' }), colors(kind, { by: 'g' }), kind);
});

test('a stroke is the colour of a lone series, as released, unless it would hide it', () => {
  for (const [kind, more] of [
    ['line'],
    ['area'],
    ['bar'],
    ['scatter'],
    ['bar', { fill: 'none' }],
    ['scatter', { pointShape: 'tick' }],
  ])
    assert.deepEqual(colors(kind, { stroke: 'red', ...more }), ['red'], kind);
  assert.deepEqual(colors('bar', { stroke: 'white' }), colors('bar'));
});

test('a swelling line of positive values has no axis below zero', () => {
  assert.equal(chartOf(DATA, series('line', { by: 'g', widthBy: 'y' })).view.y[0], 0);
});

test('a formula given as a format is reported, and the values still show', () => {
  const texts = (chart) => labels(chart).map(({ text }) => text);
  const chart = chartOf(DATA, series('bar'), { tag: 'chart-y-axis', format: "=if(y > 0, 'Up', 'Down')" });
  assert.match(messages(chart), /is a formula/);
  assert.ok(texts(chart).includes('400'));
  for (const labelFormat of ['=#Y kg', '=0.0'])
    assert.equal(messages(chartOf(DATA, series('bar', { labelFormat }))), '');
});

test('points that have no marker and no room for a label are reported', () => {
  const lettered = series('scatter', { pointShape: 'none', label: 'g' });
  const crowded = chartOf(DATA + '\n1,30,r'.repeat(20), lettered);
  labels(crowded);
  assert.match(messages(crowded), /no room for their label/);
  const roomy = chartOf('x,y,g\n1,1,p\n2,2,\n3,3,q', lettered);
  labels(roomy);
  assert.equal(messages(roomy), '');
});

test('the labels of neighbouring bands never run together', () => {
  const spotsAt = (x) =>
    labels(
      chartOf(
        'x,y\n0,0\n600,1',
        series('line'),
        { tag: 'chart-annotation', x: 100, x2: 110, label: 'First' },
        { tag: 'chart-annotation', x, x2: 300, label: 'Next' },
      ),
    ).filter(({ text }) => text === 'First' || text === 'Next');
  let start = 115;
  while (spotsAt(start)[0].y !== spotsAt(start)[1].y) start++;
  const [first, next] = spotsAt(start);
  // "First" is 23 px wide, and "Next" 25.
  const gap = next.x - 25 * next.anchorX - (first.x + 23 * (1 - first.anchorX));
  assert.ok(gap > 4, `${gap} px`);
});

test('the label of a thin tile is not laid on its neighbour', () => {
  const data = 'x,x2,y,y2,g\n0,1,0,99,wide\n0,1,99,100,thin';
  const tiles = series('bar', {
    x2: 'x2',
    y2: 'y2',
    label: 'g',
    labelFormat: '#LABEL',
    labelPosition: 'center',
  });
  const shown = labels(chartOf(data, tiles, { tag: 'chart-y-axis', max: 100 })).filter(
    ({ part }) => part === 'point-label',
  );
  assert.deepEqual(
    shown.map(({ text }) => text),
    ['wide'],
  );
});

test('rows that are left out do not count in the shares and ranks of the rest', () => {
  const gapped = 'n,x,g,d\n1,7,b,2024-02-01' + '\n1,1,a,2024-01-05'.repeat(3) + '\n1,,,'.repeat(5);
  const valuesOf = (chart, key) => [0, 1].map((at) => chart.figure.lanes[0].hitAt(at)[key]).sort();
  const share = '=count() / sum(count())';
  for (const place of [{ xBin: 5 }, { x: 'g' }, { x: '=x * 2' }]) {
    const chart = chartOf(gapped, series('bar', { ...place, y: share }));
    assert.match(messages(chart), /5 of 9 rows/);
    assert.deepEqual(valuesOf(chart, 'y'), [0.25, 0.75]);
    assert.deepEqual(
      valuesOf(chartOf(gapped, series('bar', { ...place, y: '=rank(count())' })), 'y'),
      [1, 2],
    );
  }
  const cells = series('heatmap', { x: 'n', y: 'd', z: share });
  assert.deepEqual(
    valuesOf(chartOf(gapped, cells, { tag: 'chart-y-axis', timeUnit: 'month' }), 'z'),
    [0.25, 0.75],
  );
});
