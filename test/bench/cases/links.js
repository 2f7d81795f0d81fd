import { checkBars, totals } from '../checks.js';
import { addTags, peer, seededRandom } from '../support.js';

/** Each field's bin width, and where its bins end. */
const FIELDS = { delay: [10, 240], time: [1, 24], distance: [100, 3000] };

function flights(length) {
  const random = seededRandom(1);
  const column = (valueOf) => new Float64Array(length).map(valueOf);
  return {
    delay: column(() => Math.floor(240 * random() * random() * random())),
    time: column(() => 12 * (random() + random())),
    distance: column(() => Math.floor(3000 * random() * random())),
  };
}

/** A quarter of the day, slid from its start to its end. */
const hoursAt = (progress) => [18 * progress, 18 * progress + 6];

export default [
  {
    name: 'Three linked histograms, 1M rows, brush',
    size: 1e6,
    warmUpSize: 5000,
    repeats: 3,
    data: flights,
    async check(charts, screen, data) {
      const [from, to] = hoursAt(1);
      const isIn = (row) => data.time[row] >= from && data.time[row] <= to;
      for (const [at, [field, [width]]] of Object.entries(FIELDS).entries()) {
        const binOf = (row) => Math.floor(data[field][row] / width) * width;
        if (field !== 'time') await checkBars(charts[at], screen, totals(1e6, isIn, binOf), width);
      }
    },
    targets: { Crossfilter: { first: 0.2, frame: 1.5 } },
    contenders: {
      tagchart: {
        async draw(box, data) {
          const link = `flights-${data.time.length}`;
          const charts = Object.entries(FIELDS).map(([field, [width]]) =>
            addTags(
              box,
              `<chart-cartesian height="200" link="${link}">
                <chart-bar-series x="${field}" x-bin="${width}"></chart-bar-series><chart-brush></chart-brush>
              </chart-cartesian>`,
            ),
          );
          const drawn = () => Promise.all(charts.map((chart) => chart.updateComplete));
          for (const chart of charts) chart.data = data;
          await drawn();
          return (progress) => {
            charts[1].querySelector('chart-brush').range = { x: hoursAt(progress) };
            return drawn();
          };
        },
      },
      // It has no charts of its own, so it draws bare bars with no axes.
      Crossfilter: {
        load: [peer('crossfilter2/crossfilter.min.js')],
        input: ({ delay, time, distance }) =>
          Array.from(time, (hour, row) => ({ delay: delay[row], time: hour, distance: distance[row] })),
        draw(box, rows) {
          const all = window.crossfilter(rows);
          const charts = Object.entries(FIELDS).map(([field, [width, end]]) => {
            const dimension = all.dimension((row) => row[field]);
            const canvas = Object.assign(document.createElement('canvas'), { width: 1200, height: 196 });
            box.append(canvas);
            const group = dimension.group((value) => Math.floor(value / width));
            return { dimension, group, pen: canvas.getContext('2d'), pitch: (1200 * width) / end };
          });
          const paint = () => {
            for (const { group, pen, pitch } of charts) {
              const bins = group.all();
              const scale = 196 / Math.max(...bins.map(({ value }) => value));
              pen.clearRect(0, 0, 1200, 196);
              for (const { key, value } of bins) pen.fillRect(key * pitch, 196, pitch - 1, -value * scale);
            }
          };
          paint();
          return (progress) => {
            charts[1].dimension.filterRange(hoursAt(progress));
            paint();
          };
        },
      },
    },
  },
];
