import { checkColumns } from '../checks.js';
import { addTags, halfRange, peer, seededRandom } from '../support.js';

export default [
  {
    name: 'Candles, 500,000, pan',
    size: 500_000,
    warmUpSize: 5000,
    frames: 30,
    data(size) {
      const random = seededRandom(1);
      const [time, open, high, low, close] = Array.from({ length: 5 }, () => new Float64Array(size));
      for (let i = 0, price = 1000; i < size; i++) {
        time[i] = Date.UTC(2020, 0) + i * 60_000;
        open[i] = price;
        close[i] = price += random() - 0.5;
        high[i] = Math.max(open[i], price) + random();
        low[i] = Math.min(open[i], price) - random();
      }
      return { time, open, high, low, close };
    },
    check: ([chart], screen, data) =>
      checkColumns(chart, screen, { ...data, x: data.time }, 250_000, 500_000),
    targets: { 'lightweight-charts': { first: 0.5, frame: 1 } },
    contenders: {
      tagchart: {
        async draw(box, data) {
          const chart = addTags(
            box,
            `<chart-cartesian height="600" time-zone="UTC"><chart-x-axis type="time-category"></chart-x-axis>
            <chart-candlestick-series x="time"></chart-candlestick-series></chart-cartesian>`,
          );
          chart.data = data;
          await chart.updateComplete;
          return (progress) => {
            chart.zoomTo({ x: halfRange(data.time.length, progress) });
            return chart.updateComplete;
          };
        },
      },
      'lightweight-charts': {
        load: [peer('lightweight-charts/dist/lightweight-charts.standalone.production.js')],
        input: ({ time, open, high, low, close }) =>
          Array.from(time, (ms, i) => ({
            time: ms / 1000,
            open: open[i],
            high: high[i],
            low: low[i],
            close: close[i],
          })),
        draw(box, rows) {
          const { createChart, CandlestickSeries } = window.LightweightCharts;
          // Conflation is its documented setting for more bars than pixels.
          const chart = createChart(box, {
            width: 1200,
            height: 600,
            timeScale: { minBarSpacing: 1e-4, enableConflation: true },
          });
          chart.addSeries(CandlestickSeries).setData(rows);
          chart.timeScale().fitContent();
          return (progress) => {
            const [from, to] = halfRange(rows.length, progress);
            chart.timeScale().setVisibleLogicalRange({ from, to });
          };
        },
      },
    },
  },
];
