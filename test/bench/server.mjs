// SVGs a second in Node, warm, for five lines of 500 points. Alone: npm run bench -- server
import assert from 'node:assert/strict';
import * as echarts from 'echarts';
import { renderToSVG } from '../../dist/server/index.js';
import { median } from './session.mjs';
import { seededRandom } from './support.js';

const NAMES = ['a', 'b', 'c', 'd', 'e'];
const SIZE = { width: 800, height: 400 };

const random = seededRandom(1);
const levels = NAMES.map(() => 100);
const rows = Array.from({ length: 500 }, (_, x) => [
  x,
  ...NAMES.map((_, at) => +(levels[at] += random() * 4 - 2).toFixed(2)),
]);
const table = [['x', ...NAMES], ...rows];
const markup = `<chart-cartesian><chart-data>${table.join('\n')}</chart-data>
  <chart-line-series x="x" y="${NAMES}"></chart-line-series></chart-cartesian>`;

// Ours starts from text, which it must parse, and ECharts from numbers.
const CONTENDERS = {
  tagchart: () => renderToSVG(markup, SIZE),
  ECharts() {
    const chart = echarts.init(null, null, { renderer: 'svg', ssr: true, ...SIZE });
    chart.setOption({
      animation: false,
      legend: {},
      dataset: { source: table },
      xAxis: { type: 'value' },
      yAxis: { type: 'value', scale: true },
      series: NAMES.map((name) => ({ type: 'line', name, showSymbol: false, encode: { x: 'x', y: name } })),
    });
    const svg = chart.renderToSVGString();
    chart.dispose();
    return svg;
  },
};

async function rateOf(render, count) {
  const start = performance.now();
  for (let made = 0; made < count; made++) await render();
  return (1000 * count) / (performance.now() - start);
}

export async function measureServer(runs, count = 200) {
  const rates = { tagchart: [], ECharts: [] };
  for (const render of Object.values(CONTENDERS)) {
    assert.equal((await render()).match(/ d="[^"]{3000,}"/g).length, NAMES.length);
    await rateOf(render, count);
  }
  for (let run = 0; run < runs; run++) {
    for (const [who, render] of Object.entries(CONTENDERS)) rates[who].push(await rateOf(render, count));
  }
  const [ours, theirs] = Object.values(rates).map(median);
  console.log(
    `\nNode ${process.versions.node}\n\n| Work | Peer | SVGs a second: ours / peer |\n| --- | --- | --- |`,
  );
  const ratio = `${(ours / theirs).toFixed(2)} (${ours >= theirs ? '≥' : '**under**'} 1)`;
  console.log(
    `| Five lines of 500 points | ECharts | ${ours.toFixed(0)} / ${theirs.toFixed(0)} = ${ratio} |`,
  );
}
