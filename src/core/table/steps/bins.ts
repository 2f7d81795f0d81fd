import { cached, groupBy } from '../../base/cache.js';
import { enforceLimit } from '../../base/limits.js';
import { tabulate, upperBound } from '../../base/numbers/arrays.js';
import { extentOf } from '../../base/numbers/extremes.js';
import type { Pair } from '../../base/geometry.js';
import { periodStart, UNIT_LENGTHS } from '../../base/time/intervals.js';
import { fromWall, HOUR, toWall, zoneOffset, type Zone } from '../../base/time/zone.js';
import type { Dataset } from '../dataset.js';
import { asNumeric } from '../formula/convert.js';
import { evaluate, type Scope } from '../formula/evaluate.js';
import { codesFor, lookedUp, type Codes, type Lookup } from '../formula/lookup.js';
import type { Environment } from '../formula/site.js';
import { unitOfFormula, withUnit } from '../formula/units.js';
import { rowsOf } from '../formula/vector.js';
import { cellText, type Column, type NumericColumn } from '../table.js';
import type { Bins, BinStep, FillStep } from './plan.js';
import { runAdding } from './rows.js';
import type { Run } from './reader.js';
import { decimalsOf } from './sequence.js';
import { Picked, Widened } from './views.js';

const MAX_BINS = 10_000;

/** The nth edge, counted from one at or below `least`. Times are instants if `zone` is given. */
function edgesFrom(least: number, { width, unit, base }: Bins, zone?: [Zone]): (nth: number) => number {
  if (unit) {
    const startOf = (wall: number, nth: number): number => periodStart(wall, unit, width, nth);
    if (!zone) return (nth) => startOf(least, nth);
    if (width * UNIT_LENGTHS[unit] > HOUR)
      return (nth) => fromWall(startOf(toWall(least, ...zone), nth - 1), ...zone);
    // An hour that the clocks repeat has bins of its own.
    const shift = zoneOffset(least, ...zone) % HOUR;
    return (nth) => startOf(least + shift, nth) - shift;
  }
  // 63 / 10 is exactly 6.3, and 63 × 0.1 is not.
  const power = 10 ** Math.min(decimalsOf(width), 22);
  const whole = +(width * power).toPrecision(15);
  const first = Math.floor((base ? Math.log(least) / Math.log(base) : least) / width) - 1;
  return (nth) => {
    const edge = ((first + nth) * whole) / power;
    return base ? +(base ** edge).toPrecision(15) : edge;
  };
}

/** Ascending edges, from the last at or below an extent to the first above it. */
export function edgesOf([least, most]: Pair, bins: Bins, zone?: [Zone]): number[] {
  const edgeAt = edgesFrom(least, bins, zone);
  let edges: number[] = [];
  for (let nth = 0; !(edges.at(-1)! > most); nth++) {
    const edge = edgeAt(nth);
    if (edge <= least) edges = [edge];
    else if (edge !== edges.at(-1)) edges.push(edge);
    enforceLimit(Math.max(edges.length - 1, nth - 9), MAX_BINS, 'bins');
  }
  return edges;
}

const extents = new WeakMap<Lookup, Pair>();

function extentAbove([table, codes]: Lookup, floor: number): Pair {
  let least = Infinity;
  let most = -Infinity;
  for (let i = (codes ?? table).length; i--;) {
    const value = table[codes ? codes[i] : i];
    if (value < least && value > floor) least = value;
    if (value > most && value > floor && value < Infinity) most = value;
  }
  return [least, most];
}

/** The extent of the values that can be in a bin. It is kept, and for a stream extended. */
export function binnedExtent(lookup: Lookup, isLog?: unknown): Pair {
  const extent = lookup[1]
    ? cached(extents, lookup, () => extentAbove(lookup, -Infinity))
    : extentOf(lookup[0]);
  const floor = isLog ? 0 : -Infinity;
  return extent[0] > floor && extent[1] < Infinity ? extent : extentAbove(lookup, floor);
}

/** The bin of each value; one past the last for a value in none. */
function binsOf([table, codes]: Lookup, edges: Float64Array, isEven: boolean): Codes {
  const count = edges.length - 1;
  const found = codesFor(edges.length, (codes ?? table).length);
  const first = edges[0];
  const last = edges[count];
  const density = count / (last - first);
  for (let i = 0; i < found.length; i++) {
    const value = table[codes ? codes[i] : i];
    let bin = count;
    if (value >= first && value < last) {
      bin = isEven ? ((value - first) * density) | 0 : upperBound(edges, value) - 1;
      while (edges[bin] > value) bin--;
      while (edges[bin + 1] <= value) bin++;
    }
    found[i] = bin;
  }
  return found;
}

export function runBin(step: BinStep, source: Dataset, environment: Environment): Run {
  const { formula, bins, part, name, field } = step;
  const compute = (scope: Scope): Column[] => {
    const given = evaluate(formula, scope);
    // Numbers on an axis of times are instants.
    const zoned = given.type !== 'time' || given.zoned;
    const values = rowsOf(given.type === 'time' ? given : asNumeric(given), scope.length);
    const extent = binnedExtent(values, bins.base);
    const edges =
      extent[0] <= extent[1] ? edgesOf(extent, bins, zoned ? [environment.timeZone] : undefined) : [0];
    const results = tabulate(edges.length, (bin) => {
      const [start, end] = [edges[bin], edges[bin + 1]];
      if (end === undefined) return NaN;
      return { start, end, middle: bins.base ? Math.sqrt(start * end) : (start + end) / 2 }[part];
    });
    const codes = binsOf(values, Float64Array.from(edges), !bins.base);
    const column = lookedUp<NumericColumn>(
      bins.unit ? { name, type: 'time', zoned: !!zoned } : { name, type: 'number' },
      [results, codes],
    );
    return [
      withUnit(
        column,
        unitOfFormula(formula, (own) => source.column(own)),
      ),
    ];
  };
  return runAdding(source, environment, [{ name, field }], compute, true);
}

export function runFill(
  { key, by, facets = [], bins, zeros }: FillStep,
  source: Dataset,
  { timeZone }: Environment,
): Run {
  if (!source.length) return { dataset: source };
  const column = source.column(key) as Column & { values: Float64Array; zoned?: boolean };
  const starts = edgesOf(extentOf(column.values), bins, column.zoned ? [timeZone] : undefined).slice(0, -1);
  const names = facets.concat(by ?? []).map((field) => source.column(field)!);
  const groups = groupBy(column.values.keys(), (row) => names.map((own) => cellText(own, row)).join('\0'));
  enforceLimit(groups.size * starts.length, 100 * MAX_BINS, 'points in bins');
  // An empty bin borrows the first row of its group, for the name.
  const cells = [...groups.values()].flatMap((rows) => {
    const rowAt = new Map(rows.map((row) => [column.values[row], row]));
    return starts.map((start) => ({ start, row: rowAt.get(start) ?? rows[0], isEmpty: !rowAt.has(start) }));
  });
  const picked = new Picked(
    source,
    Float64Array.from(cells, ({ row }) => source.first + row),
  );
  const added = [key, ...zeros].map((field) => {
    const own = source.column(field)!;
    const values = Float64Array.from(cells, ({ start, row, isEmpty }) =>
      field === key ? start : isEmpty ? 0 : +own.values[row],
    );
    const filled = { ...own, values } as Column;
    return { name: own.name, field, column: () => filled };
  });
  const row = (index: number): unknown => (cells[index].isEmpty ? {} : picked.row(index));
  return { dataset: Object.assign(new Widened(picked, added), { row }) };
}
