import { expect, spaced } from '../checks.js';
import { addTags, peer } from '../support.js';

export default [
  {
    name: 'Heat map, 1,000 × 1,000',
    size: 1000,
    warmUpSize: 100,
    repeats: 3,
    data: (size) =>
      Array.from({ length: size }, (_, row) =>
        Array.from({ length: size }, (_, column) => {
          const [x, y] = [column / size, row / size];
          return Math.sin(12 * x) * Math.cos(9 * y) + 0.2 * Math.sin(60 * x * y);
        }),
      ),
    check([chart], screen, matrix) {
      const cells = spaced(1000, 40)
        .flatMap((y) => spaced(1000, 40).map((x) => chart.toPixel({ x, y })))
        .map((pixel) => ({ ...chart.hitTest(pixel), rgb: screen.colorAt(chart, pixel) }))
        .sort((a, b) => a.z - b.z);
      const apart = (a, b) => Math.hypot(...[0, 1, 2].map((at) => a.rgb[at] - b.rgb[at]));
      cells.forEach(({ x, y, z }, at) => {
        expect(z === matrix[y][x], `the cell at ${x}, ${y} is ${z}`);
        expect(apart(cells[at], cells[at && at - 1]) < 25, `close values round ${z} differ in color`);
      });
      expect(apart(cells[0], cells.at(-1)) > 100, 'the lowest and the highest cell look alike');
    },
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
