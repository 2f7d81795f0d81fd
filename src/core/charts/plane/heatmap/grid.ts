import type { Context } from '../../../base/context.js';
import { aggregateRuns, isCount, type Summary } from '../../../base/numbers/aggregate.js';
import { gather, tabulate, upperBound } from '../../../base/numbers/arrays.js';
import { counting, repeatedBy, written } from '../../../base/numbers/counting.js';
import { withoutInfinities } from '../../../base/numbers/extremes.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import { isRising, smallestStep } from '../../../base/numbers/order.js';
import { quote } from '../../../base/problem.js';
import { DAY } from '../../../base/time/zone.js';
import { asValue } from '../../../table/as-value.js';
import type { Column } from '../../../table/table.js';
import type { Coloring } from '../../../visual/color/color-by.js';
import type { Scale } from '../../../visual/scale/scale.js';
import { countable } from '../../../visual/series/aggregate.js';
import { fail } from '../marks/derived.js';
import type { MarkSpec, Track } from '../marks/mark.js';

const MAX_CELLS = 4096 ** 2;

export interface HeatSpec extends MarkSpec {
  /** The tag's `aggregate`, which merges by cell rather than by x. */
  cellAggregate?: Summary;
  /** About how many levels, or the levels themselves. */
  contours?: number[];
}

/** The columns of cells, or their rows, ascending and in units. */
export interface Side {
  units: Numbers;
  lows: Numbers;
  highs: Numbers;
}

export interface Grid {
  x: Side;
  y: Side;
  /** The position of each cell's point, row by row; −1 where there is none. For a matrix it is `counting`. */
  cells: Numbers;
  /** The value of each point. */
  z: Column;
  /** The values are counts, so a cell with no rows stands for zero. */
  counts: boolean;
}

export interface HeatTrack extends Track {
  grid: Grid;
  coloring: Coloring;
  /** Lines of equal value, each as x and y units in turn. */
  lines?: number[][];
}

/** The column or row of cells that holds a unit, or −1. */
export function indexAt({ lows, highs }: Side, unit: number): number {
  const index = upperBound(lows, unit) - 1;
  return unit <= highs[index] ? index : -1;
}

/** Units this close are one: sums such as 0.1 + 0.2 must not make a column of their own. */
const slackOf = (sorted: Numbers): number => (sorted[sorted.length - 1] - sorted[0]) * 1e-12;

/** The distinct units, ascending, and each unit's place among them; −1 for one that is missing. */
function rank(values: Numbers): [units: Float64Array, places: Int32Array] {
  const seen: number[] = [];
  const codes = new Map<number, number>();
  const places = new Int32Array(values.length);
  for (let i = 0, code = 0; i < values.length; i++) {
    const value = values[i];
    // On a grid, a row mostly repeats the value before it or takes the next.
    if (seen[code] !== value && seen[++code] !== value) {
      code = codes.get(value) ?? (isFinite(value) ? seen.push(value) - 1 : -1);
      codes.set(value, code);
    }
    places[i] = code;
  }
  const sorted = Float64Array.from(seen).sort();
  const slack = slackOf(sorted);
  const units = sorted.filter((unit, at) => !(unit - sorted[at - 1] <= slack));
  const ranks = seen.map((unit) => upperBound(units, unit) - 1);
  if (ranks.some((own, code) => own !== code))
    for (let i = 0; i < places.length; i++) if (places[i] >= 0) places[i] = ranks[places[i]];
  return [units, places];
}

/** Cells meet halfway. Where the steps are even but for some that are left out, those stay empty. */
function sideOf(units: Numbers, scale: Scale): Side {
  const least = scale.slots ? 1 : smallestStep(units);
  const step = isFinite(least) ? least : scale.type === 'time' ? DAY : 1;
  const gaps = tabulate(Math.max(0, units.length - 1), (i) => (units[i + 1] - units[i]) / step);
  const single = (gap: number): boolean => gap < 1.12;
  const isEven = scale.slots || 2 * gaps.filter(single).length >= gaps.length;
  const half = (i: number): number => {
    const gap = gaps[Math.max(0, Math.min(i, gaps.length - 1))] ?? 1;
    return (step * (isEven && gap > 1.8 ? 1 : gap)) / 2;
  };
  const highs = units.map((unit, i) => unit + half(i));
  // Neighbours share the very same edge, so that rounding opens no seam.
  const lows = units.map((unit, i) =>
    i && !(isEven && gaps[i - 1] > 1.8) ? highs[i - 1] : unit - half(i - 1),
  );
  return { units, lows, highs };
}

/** The side whose cells are bins: they start at `lows`, and a column of the rows has their ends. */
function binsOf(lows: Numbers, places: Int32Array, ends: Numbers): Side {
  const highs = new Float64Array(lows.length);
  for (let i = 0; i < places.length; i++) if (places[i] >= 0) highs[places[i]] = ends[i];
  return { lows, highs, units: lows.map((low, at) => (low + highs[at]) / 2) };
}

const isSpread = (units: Numbers): boolean => isRising(units) && smallestStep(units) > slackOf(units);

/** Whether each value in from…to equals the one `lag` before it. */
const repeats = (values: Numbers, from: number, to: number, lag: number): boolean => {
  while (from < to && values[from] === values[from - lag]) from++;
  return from >= to;
};

/** The columns and rows of points that go row by row through the same x, both rising, as those of a matrix do. */
function latticeOf(given: Numbers[]): Numbers[] | undefined {
  const known = given.flatMap((values) => repeatedBy(values) ?? []);
  if (known.length === 2) return known.every(isSpread) ? known : undefined;
  const [xs, ys] = given.map(written);
  const { length } = xs;
  let width = 1;
  while (ys[width] === ys[0]) width++;
  if (length % width || length > MAX_CELLS) return undefined;
  for (let at = width; at < length; at += width)
    if (!repeats(xs, at, at + width, width) || !repeats(ys, at + 1, at + width, 1)) return undefined;
  const sides = [tabulate(width, (at) => xs[at]), tabulate(length / width, (at) => ys[at * width])];
  return sides.every(isSpread) ? sides : undefined;
}

/** Leaves a track one point for each cell that has rows, and gives the grid of those. */
export function gridOf(track: Track, context: Context): Grid {
  const { series, axes } = track;
  const { columns, rows, dataset } = series;
  const how = (series.spec as HeatSpec).cellAggregate ?? (columns.z ? 'mean' : 'count');
  const [xs, ys] = [track.x, axes.y.scale.unitsOf(track.values[0])];
  let z: Column = columns.z
    ? rows.pick(isCount(how) ? columns.z : asValue(dataset, columns.z))
    : { name: series.name, type: 'number', values: new Float64Array(xs.length) };
  if (isCount(how)) z = { name: z.name, type: 'number', values: countable(z) };
  else if (z.type !== 'text') z = { ...z, values: withoutInfinities(z.values) };
  const mustMerge = isCount(how) || how === 'stdev';
  const lattice = !(mustMerge || columns.x2 || columns.y2) && latticeOf([xs, ys]);
  if (lattice) {
    const [x, y] = [sideOf(lattice[0], axes.x.scale), sideOf(lattice[1], axes.y.scale)];
    return { x, y, cells: counting(0, xs.length), z, counts: false };
  }

  const [[xUnits, across], [yUnits, up]] = [xs, ys].map(written).map(rank);
  const width = xUnits.length;
  const size = width * yUnits.length;
  const advice = 'Group its x and y with x-bin and y-bin.';
  if (size > MAX_CELLS) fail(track, `${width} × ${yUnits.length} cells are too many. ${advice}`);

  const [x, y] = (['x', 'y'] as const).map((direction, at) => {
    const [{ scale }, ends, units] = [axes[direction], columns[`${direction}2`], at ? yUnits : xUnits];
    if (!ends) return sideOf(units, scale);
    return binsOf(units, at ? up : across, scale.unitsOf(scale.valuesOf(rows.pick(ends))));
  });
  const cells = new Int32Array(size).fill(-1);
  const { length } = across;
  let count = 0;
  let lost = 0;
  for (let i = 0; i < length; i++) {
    const cell = up[i] * width + across[i];
    if (across[i] < 0 || up[i] < 0) lost++;
    else if (cells[cell] < 0) cells[cell] = count++;
  }
  if (lost) context.warn(`${quote(series.name)}: ${lost} of ${length} rows have no x or y and are left out.`);
  if (
    size > 2500 &&
    count < size / 50 &&
    !(axes.x.scale.slots || axes.y.scale.slots || columns.x2 || columns.y2)
  )
    context.warn(`${quote(series.name)}: its rows do not lie on a grid. ${advice}`);

  if (count < length || mustMerge) {
    // A counting sort puts the rows of each cell together, in their own order.
    const pointOf = (i: number): number =>
      across[i] < 0 || up[i] < 0 ? count : cells[up[i] * width + across[i]];
    const starts = new Uint32Array(count + 2);
    for (let i = 0; i < length; i++) starts[pointOf(i) + 1]++;
    for (let point = 0; point <= count; point++) starts[point + 1] += starts[point];
    const next = starts.slice();
    const order = new Uint32Array(length);
    for (let i = 0; i < length; i++) order[next[pointOf(i)]++] = i;
    const runs = starts.subarray(0, count);
    const firsts = gather(order, runs);
    if (z.type === 'text') {
      const { values } = z;
      const picks = how === 'last' ? tabulate(count, (point) => order[starts[point + 1] - 1]) : firsts;
      const differs = (row: number): boolean => values[row] !== values[firsts[pointOf(row)]];
      if (how !== 'first' && how !== 'last' && order.subarray(0, length - lost).some(differs))
        fail(track, `a cell has several names in ${quote(z.name)}. Choose with aggregate="first" or "last".`);
      z = { ...z, values: Array.from(picks, (row) => values[row]) };
    } else {
      const values = aggregateRuns(gather(z.values, order.subarray(0, length - lost)), runs, how);
      z = { ...z, values, zoneless: undefined };
    }
    [track.x, track.xValues, track.values[0]] = [track.x, track.xValues, track.values[0]].map((own) =>
      gather(own, firsts),
    );
    Object.assign(track, { positions: firsts, sorted: false });
  }
  return { x, y, cells, z, counts: isCount(how) };
}
