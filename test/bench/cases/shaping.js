import { checkBars, totals } from '../checks.js';
import { addTags, peer, seededRandom } from '../support.js';

const NAMES = Array.from({ length: 200 }, (_, at) => `Name ${at}`);

function columns(length) {
  const random = seededRandom(1);
  const column = (valueOf) => new Float64Array(length).map(valueOf);
  return {
    share: column(random),
    value: column(() => 50 * (random() + random() + random())),
    name: Array.from({ length }, () => NAMES[Math.floor(200 * random() ** 2)]),
  };
}

const shapingCase = (name, target, series, barsOf, markOf) => ({
  name,
  size: 1e6,
  warmUpSize: 5000,
  repeats: 3,
  data: columns,
  check: ([chart], screen, data) => checkBars(chart, screen, ...barsOf(data, (row) => data.share[row] > 0.5)),
  targets: { Plot: { first: target } },
  contenders: {
    tagchart: {
      async draw(box, data) {
        const chart = addTags(
          box,
          `<chart-cartesian height="600" filter="share > 0.5"><chart-bar-series ${series}></chart-bar-series></chart-cartesian>`,
        );
        chart.data = data;
        await chart.updateComplete;
      },
    },
    Plot: {
      load: [peer('d3/dist/d3.min.js'), peer('@observablehq/plot/dist/plot.umd.min.js')],
      draw(box, data) {
        const mark = markOf(window.Plot, data, (_, row) => data.share[row] > 0.5);
        box.append(window.Plot.plot({ width: 1200, height: 600, marks: [mark] }));
      },
    },
  },
});

export default [
  shapingCase(
    'Filter and histogram, 1M rows',
    0.2,
    'x="value" x-bin',
    ({ value }, passes) => [totals(1e6, passes, (row) => Math.floor(value[row] / 10) * 10), 10],
    (Plot, { value }, filter) =>
      Plot.rectY(value, Plot.binX({ y: 'count' }, { x: value, thresholds: 30, filter })),
  ),
  shapingCase(
    'Filter, sum by 200 names and top ten, 1M rows',
    0.25,
    'x="name" y="value" sort="desc" limit="10"',
    ({ name, value }, passes) => {
      const sums = totals(
        1e6,
        passes,
        (row) => name[row],
        (row) => value[row],
      );
      return [new Map([...sums].sort((a, b) => b[1] - a[1]).slice(0, 10))];
    },
    (Plot, { name, value }, filter) =>
      Plot.barY(
        value,
        Plot.groupX({ y: 'sum' }, { x: name, y: value, filter, sort: { x: '-y', limit: 10 } }),
      ),
  ),
];
