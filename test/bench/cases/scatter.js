import { expect } from '../checks.js';
import { addTags, peer, seededRandom } from '../support.js';

const viewAt = (progress) => [-4 + 4 * progress, 4 * progress];

function cloud(size) {
  const random = seededRandom(1);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const x = new Float32Array(size).map(normal);
  return { x, y: x.map((value) => 0.5 * value + normal()) };
}

async function drawScatter(box, data) {
  const chart = addTags(
    box,
    '<chart-cartesian height="600"><chart-scatter-series point-size="2"></chart-scatter-series></chart-cartesian>',
  );
  chart.data = data;
  await chart.updateComplete;
  return chart;
}

/** Ink lies at the points in view that are furthest from the middle, where each stands most alone. */
function check([chart], screen, { x, y }) {
  const [across, up] = [chart.view.x, chart.view.y];
  const rows = [...x.keys()]
    .filter((row) => x[row] > across[0] && x[row] < across[1] && y[row] > up[0] && y[row] < up[1])
    .sort((a, b) => Math.hypot(x[b], y[b]) - Math.hypot(x[a], y[a]));
  expect(rows.length > 1000, 'few points are in view');
  for (const row of rows.slice(0, 200))
    expect(screen.hasInk(chart, chart.toPixel({ x: x[row], y: y[row] })), `no ink at ${x[row]}, ${y[row]}`);
}

/** Moves a view that is `share` of the whole both ways, a little each frame, `from` where it starts. */
const viewing = (share, from) => ({
  load: ['/dist/tagchart.min.js'],
  async draw(box, data) {
    const chart = await drawScatter(box, data);
    return (progress) => {
      const start = from + 0.01 * progress;
      chart.xRange = chart.yRange = [start, start + share];
      return chart.updateComplete;
    };
  },
});

export default [
  {
    name: 'Scatter, 1M, zoomed to a hundredth of the area',
    size: 1_000_000,
    warmUpSize: 5000,
    frames: 30,
    data: cloud,
    check,
    targets: { 'our frame over all of it': { frame: 0.3 } },
    contenders: { tagchart: viewing(0.1, 0.45), 'our frame over all of it': viewing(0.99, 0) },
  },
  {
    name: 'Scatter, 1M, pan',
    size: 1_000_000,
    warmUpSize: 5000,
    frames: 10,
    data: cloud,
    check,
    targets: { ECharts: { first: 0.2, frame: 0.2 } },
    contenders: {
      tagchart: {
        async draw(box, data) {
          const chart = await drawScatter(box, data);
          return (progress) => {
            chart.zoomTo({ x: viewAt(progress) });
            return chart.updateComplete;
          };
        },
      },
      ECharts: {
        load: [peer('echarts/dist/echarts.min.js')],
        input: ({ x, y }) => new Float32Array(2 * x.length).map((_, i) => (i & 1 ? y : x)[i >> 1]),
        draw(box, data) {
          const chart = window.echarts.init(box);
          chart.setOption({
            animation: false,
            grid: { left: 30, right: 5, top: 10, bottom: 25 },
            xAxis: {},
            yAxis: {},
            dataZoom: [{ type: 'inside', filterMode: 'none' }],
            // Not progressive, so that the picture is whole when the frame is presented.
            series: [
              {
                type: 'scatter',
                data,
                dimensions: ['x', 'y'],
                symbolSize: 2,
                large: true,
                progressive: 0,
                silent: true,
                itemStyle: { opacity: 0.3 },
              },
            ],
          });
          chart.getZr().flush();
          return (progress) => {
            const [startValue, endValue] = viewAt(progress);
            chart.dispatchAction({ type: 'dataZoom', startValue, endValue });
            chart.getZr().flush();
          };
        },
      },
    },
  },
];
