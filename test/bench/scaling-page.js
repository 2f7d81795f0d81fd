// The half of scaling.mjs that runs in the browser.
import { addTags, seededRandom } from './support.js';

const random = seededRandom(1);
const numbers = (size, valueAt) => new Float64Array(size).map((_, i) => valueAt(i));
const sorted = (size) => ({ x: numbers(size, (i) => i), y: numbers(size, random) });
const loose = (size) => ({ x: numbers(size, random), y: numbers(size, random) });
const rows = (size, rowAt) => Array.from({ length: size }, (_, i) => rowAt(i));
const cartesian = (children) => `<chart-cartesian>${children}</chart-cartesian>`;
const series = (type, attributes = '') => `<chart-${type}-series ${attributes}></chart-${type}-series>`;

function prices(size) {
  const { x, y } = sorted(size);
  return {
    time: x.map((i) => 1.6e12 + i * 60_000),
    open: y,
    high: y.map((v) => v + 1),
    low: y.map((v) => v - 1),
    close: y.map(random),
  };
}

/** Each case's markup and data. */
export const CASES = {
  'Line, typed': [cartesian(series('line')), sorted],
  'Area, typed': [cartesian(series('area')), sorted],
  'Bar, typed': [cartesian(series('bar')), sorted],
  'Scatter, typed': [cartesian(series('scatter')), sorted],
  'Candles, typed': [cartesian(series('candlestick')), prices],
  'OHLC on time-category, typed': [
    cartesian(`<chart-x-axis type="time-category"></chart-x-axis>${series('ohlc')}`),
    prices,
  ],
  'Line, Float32 and no x': [cartesian(series('line')), (size) => Float32Array.from(numbers(size, random))],
  'Bar, typed and no x': [cartesian(series('bar')), (size) => numbers(size, random)],
  'Scatter, typed and no x': [cartesian(series('scatter')), (size) => numbers(size, random)],
  'Line, typed, unsorted': [
    cartesian(series('line')),
    (size) => ({ x: numbers(size, random), y: numbers(size, random) }),
  ],
  'Two stacked areas, typed': [
    cartesian(series('area', 'combine="stack"')),
    (size) => ({ ...sorted(size), z: numbers(size, random) }),
  ],
  Bubbles: [
    cartesian(series('scatter', 'size="z" point-size="10"')),
    (size) => ({ ...sorted(size), z: numbers(size, random) }),
  ],
  'Objects split by a column': [
    cartesian(series('line', 'by="group"')),
    (size) => rows(size, (x) => ({ x, y: random(), group: 'abcd'[x % 4] })),
  ],
  'Objects in 50 categories, stacked': [
    cartesian(series('bar', 'by="group" combine="stack"')),
    (size) =>
      rows(size, (i) => ({ x: `Item ${Math.floor(random() * 50)}`, y: random(), group: 'abcd'[i % 4] })),
  ],
  'A category for every row': [
    cartesian(series('bar')),
    (size) => rows(size, (i) => ({ x: `Item ${i}`, y: random() })),
  ],
  'Boxes at 20 x': [
    cartesian(series('box', 'x="x" y="y"')),
    (size) => ({ x: numbers(size, () => Math.floor(20 * random())), y: numbers(size, random) }),
  ],
  'Trend, linear with a band': [cartesian(series('trend', 'confidence="0.95"')), loose],
  'Trend, loess with a band': [cartesian(series('trend', 'method="loess" confidence="0.95"')), loose],
  Density: [cartesian(series('density', 'x="x"')), loose],
  'Heat map of bins': [cartesian(series('heatmap', 'x="x" y="y" x-bin y-bin')), loose],
  Pie: [
    `<chart-pie>${series('pie')}</chart-pie>`,
    (size) => rows(size, (i) => ({ x: `Item ${i % 8}`, y: random() })),
  ],
  'Surface, a matrix': [
    `<chart-surface>${series('surface')}</chart-surface>`,
    (size) => {
      const side = Math.round(Math.sqrt(size));
      return rows(side, (row) => numbers(side, (column) => row * Math.sin((9 * column) / side)));
    },
  ],
  'Map icons, objects': [
    '<map-view><map-icon-layer></map-icon-layer></map-view>',
    (size) => rows(size, () => ({ lat: 50 * random(), lon: 80 * random() })),
  ],
  'Polar line': [
    `<chart-polar>${series('line')}</chart-polar>`,
    (size) => ({ x: numbers(size, (i) => (360 * i) / size), y: numbers(size, random) }),
  ],
};

// Held here so that the collector leaves them while memory is read.
const held = {};

export function makeData(name, size) {
  document.body.replaceChildren();
  held.chart = undefined;
  held.data = CASES[name][1](size);
}

/** The ms until the chart is drawn. */
export async function draw(name) {
  const start = performance.now();
  held.chart = Object.assign(addTags(document.body, CASES[name][0]), { data: held.data });
  await held.chart.updateComplete;
  if (held.chart.problems.length) throw new Error(held.chart.problems[0].message);
  return performance.now() - start;
}

let streamed = 0;

/** Appends what 60 frames a second of 10 rows each bring in some minutes, drawing once a second of them. */
export async function stream(minutes) {
  held.live ??= addTags(document.body, cartesian(series('line', 'max-points="10000"')));
  for (let frame = 0; frame < minutes * 3600; frame++) {
    held.live.firstElementChild.appendData(rows(10, () => ({ x: streamed++, y: random() })));
    if (frame % 60 === 59) await held.live.updateComplete;
  }
}

let brushed = 0;

/** Moves a brush over three linked histograms 60 times a second for some minutes, drawing once a second of them. */
export async function brush(minutes) {
  const histogram = (x) =>
    cartesian(`<chart-bar-series x="${x}" x-bin="auto"></chart-bar-series><chart-brush></chart-brush>`);
  if (!held.linked) {
    const data = rows(20_000, () => ({ a: random(), b: random(), c: random() }));
    held.linked = [...'abc'].map((x) =>
      Object.assign(addTags(document.body, histogram(x)), { link: 'hour', data }),
    );
  }
  for (let frame = 0; frame < minutes * 3600; frame++) {
    // Each chart leads for a minute.
    const chart = held.linked[Math.floor(brushed++ / 3600) % 3];
    const from = random() / 2;
    chart.lastElementChild.range = { x: [from, from + 0.1 + random() / 3] };
    if (frame % 60 === 59) await Promise.all(held.linked.map((each) => each.updateComplete));
  }
  const [problem] = held.linked.flatMap((chart) => chart.problems);
  if (problem) throw new Error(problem.message);
}
