import { expect } from '../checks.js';
import { peer, seededRandom } from '../support.js';

function csv(size) {
  const random = seededRandom(1);
  const cities = ['Oslo', 'Lima', '"Washington, DC"', 'Accra', 'Hanoi'];
  const row = (_, i) =>
    [
      new Date(Date.UTC(2020, 0) + i * 60_000).toISOString(),
      cities[i % 5],
      i,
      (random() * 1000).toFixed(2),
      (random() - 0.5).toFixed(4),
    ].join();
  return ['time,city,count,price,change', ...Array.from({ length: size }, row)].join('\n');
}

const report = (box, rows, last) => {
  box.textContent = `${rows} rows; the last price is ${last}`;
};

export default [100_000, 1_000_000].map((size) => ({
  name: `Read a CSV of ${size.toLocaleString('en')} rows`,
  size,
  warmUpSize: 1000,
  data: csv,
  check(_, screen, text) {
    const [time, , count, price, change] = window.Tagchart.parseTable(text).columns.map(
      ({ values }) => values,
    );
    text
      .split('\n')
      .slice(1)
      .forEach((line, row) => {
        const cells = line.split(',');
        const read = [time[row], count[row], price[row], change[row]];
        expect(
          `${read}` === `${[Date.parse(cells[0]), ...cells.slice(-3).map(Number)]}`,
          `${line} is read as ${read}`,
        );
      });
  },
  targets: { 'Papa Parse': { first: 0.5 } },
  contenders: {
    tagchart: {
      draw(box, text) {
        const { length, columns } = window.Tagchart.parseTable(text);
        report(box, length, columns[3].values.at(-1));
      },
    },
    'Papa Parse': {
      load: [peer('papaparse/papaparse.min.js')],
      draw(box, text) {
        const { data } = window.Papa.parse(text, { header: true, dynamicTyping: true });
        report(box, data.length, data.at(-1).price);
      },
    },
  },
}));
