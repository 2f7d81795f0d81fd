import { checkColumns, checkPoints, expect } from '../checks.js';
import { addTags, halfRange, peer, seededRandom } from '../support.js';

const counting = (size, from = 0) => new Float64Array(size).map((_, i) => from + i);

/** A slow wave under noise, so that every pixel column spans a good part of the plot. */
function noisy(size, seed = 1, level = 0) {
  const random = seededRandom(seed);
  return new Float64Array(size).map((_, i) => level + 30 * Math.sin((i / size) * 20 + seed) + 40 * random());
}

const load = [peer('uplot/dist/uPlot.iife.min.js'), peer('uplot/dist/uPlot.min.css')];

function newUPlot(box, columns, options) {
  const series = columns.map((_, at) =>
    at ? { stroke: `hsl(${170 + at * 40} 70% 40%)`, points: { show: false } } : {},
  );
  const quiet = { legend: { show: false }, cursor: { show: false } };
  return new window.uPlot(
    { width: 1200, height: 600, scales: { x: { time: false } }, series, ...quiet, ...options },
    columns,
    box,
  );
}

async function newChart(box, data, children = '<chart-line-series></chart-line-series>') {
  const chart = addTags(box, `<chart-cartesian height="600" legend="none">${children}</chart-cartesian>`);
  chart.data = data;
  await chart.updateComplete;
  return chart;
}

const pan = (name, size, frame) => ({
  name,
  size,
  warmUpSize: 5000,
  repeats: size > 1e6 ? 1 : 3,
  data: (length) => ({ x: counting(length), y: noisy(length) }),
  check: ([chart], screen, { x, y }) => checkColumns(chart, screen, { x, low: y, high: y }, size / 2, size),
  targets: { uPlot: { first: 1, frame } },
  contenders: {
    tagchart: {
      async draw(box, data) {
        const chart = await newChart(box, data);
        return (progress) => {
          chart.zoomTo({ x: halfRange(data.x.length, progress) });
          return chart.updateComplete;
        };
      },
    },
    uPlot: {
      load,
      draw(box, { x, y }) {
        const plot = newUPlot(box, [x, y]);
        return (progress) => {
          const [min, max] = halfRange(x.length, progress);
          plot.setScale('x', { min, max });
        };
      },
    },
  },
});

function asGrid(box) {
  Object.assign(box.style, {
    display: 'grid',
    gridTemplateColumns: 'repeat(4, 300px)',
    gridAutoRows: '150px',
  });
  return box;
}

/** The least that any kit must do: a canvas each, with one box for each pixel column, and no axes or text. */
function drawBare(box, all) {
  asGrid(box);
  for (const { y } of all) {
    const canvas = box.appendChild(document.createElement('canvas')).getContext('2d');
    for (let i = 0; i < y.length - 2; i += 2) {
      const top = Math.max(y[i], y[i + 1], y[i + 2]);
      canvas.fillRect(25 + i / 2, 100 - top, 1, 1 + top - Math.min(y[i], y[i + 1], y[i + 2]));
    }
  }
}

/** 16 of them are on screen. Left alone, the kit draws the others in the frames after the first. */
const manyCharts = (name, awaitsAll) => ({
  name,
  size: 100,
  warmUpSize: 1,
  repeats: 3,
  data: (length) => Array.from({ length }, (_, seed) => ({ x: counting(500), y: noisy(500, seed + 1) })),
  check: (charts, screen, all) =>
    charts.slice(0, 16).forEach((chart, at) => checkPoints(chart, screen, all[at])),
  targets: { uPlot: { first: awaitsAll ? 1 : 0.8 }, ...(awaitsAll && { 'bare canvases': {} }) },
  contenders: {
    ...(awaitsAll && { 'bare canvases': { load: [], draw: drawBare } }),
    tagchart: {
      async draw(box, all) {
        asGrid(box);
        const charts = all.map((data) => {
          const chart = addTags(
            box,
            '<chart-cartesian><chart-line-series></chart-line-series></chart-cartesian>',
          );
          return Object.assign(chart, { data });
        });
        if (awaitsAll) await Promise.all(charts.map((chart) => chart.updateComplete));
      },
    },
    uPlot: {
      load,
      draw(box, all) {
        asGrid(box);
        for (const { x, y } of all) newUPlot(box, [x, y], { width: 300, height: 150 });
      },
    },
  },
});

const sweepAt = (progress) => ({
  clientX: 100 + 1000 * progress,
  clientY: 250,
  bubbles: true,
  composed: true,
});

const trackball = {
  name: '20 series of 100,000, trackball sweep',
  size: 100_000,
  warmUpSize: 500,
  frames: 120,
  repeats: 5,
  data: (size) => [counting(size), ...Array.from({ length: 20 }, (_, at) => noisy(size, at + 1, at * 60))],
  check([chart], screen, [x, ...columns]) {
    const text = chart.shadowRoot.querySelector('[part~=tooltip]').innerText.replaceAll(',', '');
    const row = Number(/\d+/.exec(text));
    expect(
      Math.abs(chart.toPixel({ x: row, y: 0 }).x - sweepAt(1).clientX) < 1,
      `the trackball is at ${row}`,
    );
    columns.forEach((y, at) => {
      checkPoints(chart, screen, { x: x.subarray(0, 60_000), y });
      const shown = new RegExp(`Series ${at + 1}\\s+(\\S+)`).exec(text)[1].replace('−', '-');
      expect(Math.abs(shown - y[row]) <= 0.5, `series ${at + 1} reads ${shown}, not ${y[row]}`);
    });
  },
  targets: { uPlot: { first: 1, frame: 0.8 } },
  contenders: {
    tagchart: {
      input: (columns) =>
        Object.fromEntries(columns.map((values, at) => [at ? `Series ${at}` : 'x', values])),
      async draw(box, data) {
        const chart = await newChart(
          box,
          data,
          '<chart-line-series></chart-line-series><chart-trackball></chart-trackball>',
        );
        const plot = chart.shadowRoot.querySelector('[part~=plot]');
        return (progress) => {
          plot.dispatchEvent(
            new PointerEvent('pointermove', { ...sweepAt(progress), pointerType: 'mouse', isPrimary: true }),
          );
        };
      },
    },
    uPlot: {
      load,
      // Its live legend is how uPlot shows every series' value at the cursor.
      draw(box, columns) {
        const plot = newUPlot(box, columns, { height: 500, cursor: {}, legend: {} });
        plot.over.dispatchEvent(new MouseEvent('mouseenter', sweepAt(0)));
        return (progress) => {
          plot.over.dispatchEvent(new MouseEvent('mousemove', { ...sweepAt(progress), movementX: 8 }));
        };
      },
    },
  },
};

const ROWS_A_FRAME = 100;
const STREAM_FRAMES = 120;

const stream = {
  name: 'Stream: 100 rows a frame into a window of 1M',
  size: 1_000_000,
  warmUpSize: 5000,
  frames: STREAM_FRAMES,
  data(size) {
    const length = size + ROWS_A_FRAME * STREAM_FRAMES;
    const [x, y] = [counting(length), noisy(length)];
    return { size, rows: (from, to) => ({ x: x.subarray(from, to), y: y.subarray(from, to) }) };
  },
  check([chart], screen, { size, rows }) {
    const { x, y } = rows(ROWS_A_FRAME * STREAM_FRAMES);
    checkColumns(chart, screen, { x, low: y, high: y }, 0, size);
  },
  targets: { uPlot: { frame: 0.5 } },
  contenders: {
    tagchart: {
      async draw(box, { size, rows }) {
        const chart = await newChart(
          box,
          rows(0, size),
          `<chart-line-series max-points="${size}"></chart-line-series>`,
        );
        return (_, frame) => {
          const end = size + frame * ROWS_A_FRAME;
          if (frame) chart.firstElementChild.appendData(rows(end - ROWS_A_FRAME, end));
          return chart.updateComplete;
        };
      },
    },
    uPlot: {
      load,
      // Its best case: a view that slides over arrays which already hold the future, with no copying.
      draw(box, { size, rows }) {
        const windowAt = (frame) => Object.values(rows(frame * ROWS_A_FRAME, size + frame * ROWS_A_FRAME));
        const plot = newUPlot(box, windowAt(0));
        return (_, frame) => plot.setData(windowAt(frame));
      },
    },
  },
};

export default [
  pan('Noisy line, 1M, pan', 1e6, 0.6),
  pan('Noisy line, 10M, pan', 1e7, 0.2),
  manyCharts('100 charts of 500 points, those on screen', false),
  manyCharts('100 charts of 500 points, all awaited', true),
  trackball,
  stream,
];
