import { expect, spaced } from '../checks.js';
import { addTags, peer } from '../support.js';

const azimuthAt = (progress) => 35 + 90 * progress;

export default [
  {
    name: 'Surface, 500 × 500, orbit',
    size: 500,
    warmUpSize: 20,
    frames: 10,
    data: (size) =>
      Array.from({ length: size }, (_, row) =>
        Array.from({ length: size }, (_, column) => {
          const [x, y] = [column / size, row / size];
          return Math.sin(12 * x) * Math.cos(9 * y) + 0.2 * Math.sin(60 * x * y);
        }),
      ),
    check([chart], screen, matrix) {
      for (const y of spaced(500, 5))
        for (const x of spaced(500, 5)) {
          // A nearer hill may hide it.
          const pixel = chart.toPixel({ x, y, z: matrix[y][x] });
          const hit = chart.hitTest(pixel);
          expect(screen.hasInk(chart, pixel) && hit, `no surface at ${x}, ${y}`);
          expect(hit.z === matrix[hit.y][hit.x], `the height at ${hit.x}, ${hit.y} is ${hit.z}`);
        }
    },
    targets: { Plotly: { first: 0.35, frame: 0.2 } },
    contenders: {
      // The first move is drawn from the full mesh, and those that follow it from a lighter one.
      tagchart: {
        async draw(box, data) {
          const chart = addTags(
            box,
            '<chart-surface height="600"><chart-surface-series></chart-surface-series><chart-camera></chart-camera></chart-surface>',
          );
          chart.data = data;
          await chart.updateComplete;
          return (progress) => {
            chart.lastElementChild.azimuth = azimuthAt(progress);
            return chart.updateComplete;
          };
        },
      },
      Plotly: {
        load: [peer('plotly.js-dist-min/plotly.min.js')],
        async draw(box, z) {
          const eyeAt = (progress) => {
            const angle = (azimuthAt(progress) * Math.PI) / 180;
            return { x: 1.9 * Math.sin(angle), y: -1.9 * Math.cos(angle), z: 1 };
          };
          const layout = { margin: { l: 0, r: 0, t: 0, b: 0 }, scene: { camera: { eye: eyeAt(0) } } };
          await window.Plotly.newPlot(box, [{ type: 'surface', z }], layout, { displayModeBar: false });
          return (progress) => window.Plotly.relayout(box, { 'scene.camera.eye': eyeAt(progress) });
        },
      },
    },
  },
];
