// After the clock has stopped: whether the screen shows the values that a plain loop gives.

export function expect(holds, what) {
  if (!holds) throw new Error(`The picture is wrong: ${what}`);
}

/** About `count` places in a list, from its start to its end. */
export const spaced = (length, count) =>
  Array.from({ length: count }, (_, at) => Math.floor(((at + 0.5) * length) / count));

export const chartsIn = (box) => [...box.querySelectorAll('chart-cartesian, chart-surface, map-view')];

/** A screenshot of the page, read in a chart's own pixels. */
export async function screenOf(png) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
  await image.decode();
  const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d', {
    willReadFrequently: true,
  });
  canvas.drawImage(image, 0, 0);
  const pixelsAt = (chart, { x, y }, reach) => {
    const { left, top } = chart.getBoundingClientRect();
    const [column, row] = [left + x - reach, top + y - reach].map((at) => Math.floor(at * devicePixelRatio));
    const side = 2 * reach * devicePixelRatio + 1;
    const { data } = canvas.getImageData(column, row, side, side);
    return Array.from({ length: side ** 2 }, (_, at) => data.slice(4 * at, 4 * at + 3));
  };
  return {
    colorAt: (chart, pixel) => pixelsAt(chart, pixel, 0)[0],
    /** Marks have a hue, while paper, grid and text are grey. */
    hasInk: (chart, pixel, reach = 1) =>
      pixelsAt(chart, pixel, reach).some((rgb) => Math.max(...rgb) - Math.min(...rgb) > 12),
  };
}

/** Ink lies at some of a series' points. */
export function checkPoints(chart, screen, { x, y }, options) {
  for (const row of spaced(x.length, 10)) {
    const pixel = chart.toPixel({ x: x[row], y: y[row] }, options);
    expect(screen.hasInk(chart, pixel), `no ink at ${x[row]}, ${y[row]}`);
  }
}

/** In some pixel columns of the rows from…to, ink reaches the lowest and the highest value, and no further. */
export function checkColumns(chart, screen, { x, low, high }, from, to) {
  const { plotRect } = chart;
  const pixelOf = (row, values) => chart.toPixel({ x: x[row], y: values[row] });
  const isAt = (row, edge) => Math.abs(pixelOf(row, low).x - edge) < 2;
  expect(isAt(from, plotRect.x) && isAt(to - 1, plotRect.x + plotRect.width), 'other rows are in view');
  const perColumn = Math.ceil((to - from) / plotRect.width);
  for (const middle of spaced(to - from, 20).map((row) => from + row))
    for (const [values, sign] of [
      [low, -1],
      [high, 1],
    ]) {
      let furthest = middle;
      for (let row = middle - 4 * perColumn; row < middle + 4 * perColumn; row++)
        if (sign * values[row] > sign * values[furthest]) furthest = row;
      const pixel = pixelOf(furthest, values);
      expect(screen.hasInk(chart, pixel, 2), `no ink at ${x[furthest]}, ${values[furthest]}`);
      const beyond = { x: pixelOf(middle, values).x, y: pixel.y - 5 * sign };
      expect(!screen.hasInk(chart, beyond), `ink beyond ${values[furthest]} near ${x[middle]}`);
    }
}

/** The chart's bars are these, as a map from x to y, and each that can be seen is as high as its value. */
export async function checkBars(chart, screen, bars, width = 0) {
  const count = (await chart.toCSV()).trim().split('\n').slice(1).length;
  expect(count === bars.size, `${count} bars, not ${bars.size}`);
  for (const [x, y] of bars) {
    const middle = width ? x + width / 2 : x;
    const [{ y: drawn } = {}] = chart.valuesAt(middle);
    expect(Math.abs(drawn - y) <= 1e-9 * y, `the bar at ${x} is ${drawn}, not ${y}`);
    const top = chart.toPixel({ x: middle, y });
    expect(!screen.hasInk(chart, { ...top, y: top.y - 3 }, 0), `the bar at ${x} is too high`);
    if (chart.toPixel({ x: middle, y: 0 }).y - top.y > 4)
      expect(screen.hasInk(chart, { ...top, y: top.y + 2 }, 0), `the bar at ${x} is too low`);
  }
}

/** Adds up `amountOf` for each key of the rows that pass a test. */
export function totals(length, passes, keyOf, amountOf = () => 1) {
  const sums = new Map();
  for (let row = 0; row < length; row++)
    if (passes(row)) sums.set(keyOf(row), (sums.get(keyOf(row)) ?? 0) + amountOf(row));
  return sums;
}
