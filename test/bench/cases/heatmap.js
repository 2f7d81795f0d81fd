import { addTags, peer } from '../support.js';

export default [
  {
    name: 'Heat map, 1,000 × 1,000',
    size: 1000,
    warmUpSize: 100,
    data: (size) =>
      Array.from({ length: size }, (_, row) =>
        Array.from({ length: size }, (_, column) => {
          const [x, y] = [column / size, row / size];
          return Math.sin(12 * x) * Math.cos(9 * y) + 0.2 * Math.sin(60 * x * y);
        }),
      ),
    targets: { Plotly: { first: 0.2 } },
    contenders: {
      tagchart: {
        async draw(box, data) {
          const chart = addTags(
            box,
            '<chart-cartesian height="600"><chart-heatmap-series></chart-heatmap-series></chart-cartesian>',
          );
          chart.data = data;
          await chart.updateComplete;
        },
      },
      Plotly: {
        load: [peer('plotly.js-dist-min/plotly.min.js')],
        async draw(box, z) {
          const layout = { margin: { l: 40, r: 0, t: 0, b: 30 } };
          await window.Plotly.newPlot(box, [{ type: 'heatmap', z }], layout, { displayModeBar: false });
        },
      },
    },
  },
];
