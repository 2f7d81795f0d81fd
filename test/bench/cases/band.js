import { checkColumns } from '../checks.js';
import { addTags, halfRange, peer, seededRandom } from '../support.js';

/** A slow wave with noisy edges. */
function band(length) {
  const random = seededRandom(1);
  const x = new Float64Array(length).map((_, i) => i);
  const low = x.map((i) => 30 * Math.sin((i / length) * 20) + 10 * random());
  return { x, low, high: low.map((value) => value + 20 + 10 * random()) };
}

export default [
  {
    name: 'Band, 1M points, pan',
    size: 1e6,
    warmUpSize: 5000,
    data: band,
    check: ([chart], screen, data) => checkColumns(chart, screen, data, 5e5, 1e6),
    targets: { uPlot: {} },
    contenders: {
      tagchart: {
        async draw(box, data) {
          const chart = addTags(
            box,
            '<chart-cartesian height="600"><chart-area-series x="x" y="low" y2="high"></chart-area-series></chart-cartesian>',
          );
          chart.data = data;
          await chart.updateComplete;
          return (progress) => {
            chart.zoomTo({ x: halfRange(data.x.length, progress) });
            return chart.updateComplete;
          };
        },
      },
      uPlot: {
        load: [peer('uplot/dist/uPlot.iife.min.js'), peer('uplot/dist/uPlot.min.css')],
        draw(box, { x, low, high }) {
          const edge = { stroke: '#00589e73', points: { show: false } };
          const options = {
            width: 1200,
            height: 600,
            scales: { x: { time: false } },
            series: [{}, edge, edge],
            bands: [{ series: [1, 2], fill: '#00589e40' }],
            legend: { show: false },
            cursor: { show: false },
          };
          const plot = new window.uPlot(options, [x, high, low], box);
          return (progress) => {
            const [min, max] = halfRange(x.length, progress);
            plot.setScale('x', { min, max });
          };
        },
      },
    },
  },
];
