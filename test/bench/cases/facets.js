import { checkPoints } from '../checks.js';
import { addTags, peer, seededRandom } from '../support.js';

const POINTS = 500;
const COLUMNS = 10;

/** A random walk for each panel. */
function columns(length) {
  const random = seededRandom(1);
  let level = 0;
  return {
    panel: Array.from({ length }, (_, row) => `Panel ${Math.floor(row / POINTS)}`),
    x: new Float64Array(length).map((_, row) => row % POINTS),
    y: new Float64Array(length).map((_, row) => (level = row % POINTS ? level + random() - 0.5 : 0)),
  };
}

export default [
  {
    name: '100 facets of 500 points',
    size: 100 * POINTS,
    warmUpSize: 4 * POINTS,
    repeats: 3,
    data: columns,
    check([chart], screen, { panel, x, y }) {
      for (let row = 0; row < x.length; row += POINTS) {
        const own = { x: x.subarray(row, row + POINTS), y: y.subarray(row, row + POINTS) };
        checkPoints(chart, screen, own, { facet: panel[row] });
      }
    },
    targets: { Plot: { first: 0.8 } },
    contenders: {
      tagchart: {
        async draw(box, data) {
          const chart = addTags(
            box,
            `<chart-cartesian height="600"><chart-facet by="panel" columns="${COLUMNS}"></chart-facet>
              <chart-line-series x="x" y="y"></chart-line-series></chart-cartesian>`,
          );
          chart.data = data;
          await chart.updateComplete;
        },
      },
      Plot: {
        load: [peer('d3/dist/d3.min.js'), peer('@observablehq/plot/dist/plot.umd.min.js')],
        draw(box, { panel, x, y }) {
          const { Plot } = window;
          // Plot does not wrap panels, so each is given its place and its title.
          const place = (at) => ({
            fx: (_, row) => at(row) % COLUMNS,
            fy: (_, row) => Math.floor(at(row) / COLUMNS),
          });
          const titles = panel.filter((_, row) => row % POINTS === 0);
          const marks = [
            Plot.line(x, { x, y, ...place((row) => Math.floor(row / POINTS)) }),
            Plot.text(titles, { frameAnchor: 'top-left', ...place((row) => row) }),
          ];
          box.append(
            Plot.plot({
              width: 1200,
              height: 600,
              fx: { axis: null },
              fy: { axis: null },
              y: { grid: true },
              marks,
            }),
          );
        },
      },
    },
  },
];
