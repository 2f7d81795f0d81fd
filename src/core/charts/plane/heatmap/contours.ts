import { contours } from 'd3-contour';
import { lerp } from '../../../base/geometry.js';
import { summaryOf } from '../../../base/numbers/aggregate.js';
import { tabulate } from '../../../base/numbers/arrays.js';
import { extentOf } from '../../../base/numbers/extremes.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import { roundNumbers } from '../../../visual/scale/round-steps.js';
import type { Grid } from './grid.js';

/** Larger grids are averaged down to this many cells a side, since on noise the work grows with their square. */
const MAX_SIDE = 200;

/** Lines of equal value, each as x and y units in turn. `wanted` is about how many levels, or the levels. */
export function traceContours(
  { x, y, cells, counts: isCounted }: Grid,
  z: Numbers,
  wanted: number[],
): number[][] {
  const [stepX, stepY] = [x, y].map(({ units }) => Math.ceil(units.length / MAX_SIDE));
  const [across, up] = [stepX, stepY].map((step, at) => {
    const { units } = at ? y : x;
    return tabulate(Math.ceil(units.length / step), (i) =>
      summaryOf(units, 'mean', i * step, Math.min(units.length, (i + 1) * step)),
    );
  });
  const [width, height] = [across.length, up.length];
  const [sums, counts] = [0, 0].map(() => new Float64Array(width * height));
  cells.forEach((position, cell) => {
    const value = z[position] ?? (isCounted ? 0 : NaN);
    if (isNaN(value)) return;
    const row = Math.floor(cell / x.units.length / stepY);
    const block = row * width + Math.floor((cell % x.units.length) / stepX);
    sums[block] += value;
    counts[block]++;
  });
  const values = Array.from(sums, (sum, block) => sum / counts[block]);
  const levels = wanted.length === 1 ? roundNumbers(extentOf(z), wanted[0]) : wanted;
  const unitAt = (units: Numbers, at: number): number =>
    lerp(units[Math.floor(at - 0.5)], units[Math.ceil(at - 0.5)], (at - 0.5) % 1);
  /** Whether the four cells round a place all have values. */
  const isKnown = (a: number, b: number): boolean => {
    const [column, row] = [Math.floor(a - 0.5), Math.floor(b - 0.5)];
    const isInside = column >= 0 && column < width - 1;
    return isInside && [0, 1, width, width + 1].every((next) => counts[row * width + column + next]);
  };
  const tracer = contours().size([width, height]);
  const lines: number[][] = [];
  for (const ring of levels.flatMap((level) => tracer.contour(values, level).coordinates.flat())) {
    // A ring closes along the grid's rim and round missing cells, where it is no line of equal value.
    let line: number[] | undefined;
    for (let i = 1; i < ring.length; i++) {
      const [[a0, b0], [a1, b1]] = [ring[i - 1], ring[i]];
      if (!isKnown((a0 + a1) / 2, (b0 + b1) / 2)) line = undefined;
      else {
        if (!line) lines.push((line = [unitAt(across, a0), unitAt(up, b0)]));
        line.push(unitAt(across, a1), unitAt(up, b1));
      }
    }
  }
  return lines;
}
