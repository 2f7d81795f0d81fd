import { checkPoints } from '../checks.js';
import { addTags, peer, seededRandom } from '../support.js';

const POINTS = 50;
const SIZE = { width: 96, height: 20 };

function walk(seed) {
  const random = seededRandom(seed + 1);
  let level = 0;
  return {
    x: new Float64Array(POINTS).map((_, i) => i),
    y: new Float64Array(POINTS).map(() => (level += random() - 0.5)),
  };
}

/** The cells of a table of ten columns, all on screen. */
function cellsIn(box, count) {
  const row = `<tr>${'<td></td>'.repeat(10)}</tr>`;
  return addTags(box, `<table>${row.repeat(Math.ceil(count / 10))}</table>`).querySelectorAll('td');
}

export default [
  {
    name: '200 sparklines in a table',
    size: 200,
    warmUpSize: 1,
    repeats: 3,
    data: (length) => Array.from({ length }, (_, seed) => walk(seed)),
    check: (charts, screen, all) => charts.forEach((chart, at) => checkPoints(chart, screen, all[at])),
    targets: { uPlot: { first: 0.5 } },
    contenders: {
      tagchart: {
        async draw(box, all) {
          const cells = cellsIn(box, all.length);
          const markup =
            '<chart-cartesian sparkline><chart-line-series></chart-line-series></chart-cartesian>';
          const charts = all.map((data, at) => Object.assign(addTags(cells[at], markup), { data }));
          await Promise.all(charts.map((chart) => chart.updateComplete));
        },
      },
      uPlot: {
        load: [peer('uplot/dist/uPlot.iife.min.js'), peer('uplot/dist/uPlot.min.css')],
        draw(box, all) {
          const cells = cellsIn(box, all.length);
          all.forEach(({ x, y }, at) => {
            const options = {
              ...SIZE,
              scales: { x: { time: false } },
              axes: [{ show: false }, { show: false }],
              legend: { show: false },
              cursor: { show: false },
              series: [{}, { stroke: '#03579d', points: { show: false } }],
            };
            new window.uPlot(options, [x, y], cells[at]);
          });
        },
      },
    },
  },
];
