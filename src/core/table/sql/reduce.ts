// Queries whose replies grow with a chart's pixels rather than with a table's rows.
import { cached } from '../../base/cache.js';
import type { Pair } from '../../base/geometry.js';
import { compareWith, keyOf, presenceOf, valueOf, type Expression } from './expression.js';
import { sql } from './quote.js';
import { select, type Cells, type Relation } from './relation.js';

/** What a series reads. A point is a row of cells: its x, its measures, the others, and its keys. */
export interface Plotted {
  relation: Relation;
  x: Expression;
  measures: Expression[];
  others: Expression[];
  /** What splits the rows into series. */
  keys: Expression[];
}

/** Even steps along an axis. A value lies in step `floor(shift + (value − origin) × scale)`. */
export interface Grid {
  origin: number;
  scale: number;
  shift: number;
  /** The steps are those of the value's logarithm, to the base 2. */
  isLog?: boolean;
  /** The first and the last step, which also take all that lies beyond them. */
  ends?: Pair;
}

/** How to find a series' points in a table, or in a rollup of it. */
export interface Reducer {
  relation: Relation;
  /** What places a row along x. */
  x: Expression;
  /** The length of x that one row stands for. */
  width: number;
  count: string;
  /** For each point to keep, its x, measures and others. The first and the last point come first. */
  picks: string[][];
}

/** The row with the least or the greatest `key`. `own` is the place of the value which that is. */
const pick = (values: string[], end: string, key: string, own: number): string[] =>
  values.map((value, at) => (at === own ? `${end.toLowerCase()}(${key})` : `arg${end}(${value}, ${key})`));

/** The first and the last row, and the lowest and the highest of each measure. Infinity is sent as missing. */
export function picksOf({ x, measures, others }: Omit<Plotted, 'relation' | 'keys'>): string[][] {
  const values = [x, ...measures, ...others].map(valueOf);
  const ends = (value: Expression, own: number): string[][] =>
    [
      ['Min', 'inf'],
      ['Max', '-inf'],
    ].map(([end, never]) =>
      pick(values, end, value.isFull ? value.sql : `if(isNaN(${value.sql}), ${never}, ${value.sql})`, own),
    );
  return [{ ...x, isFull: true }, ...measures].flatMap(ends);
}

export const reducerOf = (plotted: Plotted): Reducer => ({
  ...plotted,
  width: 0,
  count: 'count()',
  picks: picksOf(plotted),
});

function stepOf(value: Expression, { origin, scale, shift, isLog, ends }: Grid): string {
  const step = sql`floor(${shift} + (${isLog ? `log2(greatest(${value.sql}, 1e-300))` : value.sql} - ${origin}) * ${scale})`;
  return ends ? sql`least(greatest(${step}, ${ends[0]}), ${ends[1]})` : step;
}

/** The rows that have an x, from the start of a range to just before its end. */
export const within = (relation: Relation, x: Expression, range?: Pair): Relation => ({
  ...relation,
  where: [
    ...relation.where,
    ...(range ? [compareWith(x, '>=', range[0]), compareWith(x, '<', range[1])] : [presenceOf(x)]),
  ],
});

/** Gives the least and the greatest x, and how many rows have one. */
export const extentQuery = ({ relation, x, count, picks: [first, last] }: Reducer): string =>
  select(within(relation, x), [first[0], last[0], count]);

/** With no grid, all the rows are one column. */
export function columnsQuery(reducer: Reducer, keys: Expression[], grid?: Grid, range?: Pair): string {
  const { relation, x, count, picks } = reducer;
  const places = [...keys.map(keyOf), grid ? stepOf(x, grid) : '0.'];
  return select(within(relation, x, range), [...places, count, ...picks.flat()], places.length);
}

/** Each pass over a chart's data meets the same replies again. */
const pointsByReply = new WeakMap<Cells, [Cells, number]>();

function isSameRun(row: Cells[0], a: number, b: number, length: number): boolean {
  for (let at = 0; at < length; at++) if (row[a + at] !== row[b + at]) return false;
  return true;
}

/** The points in the reply to `columnsQuery`, and how many rows they stand for. Callers must not change them. */
export function readColumns(reply: Cells, { picks }: Reducer, keys: number): [points: Cells, count: number] {
  return cached(pointsByReply, reply, () => {
    const size = picks[0].length;
    const [first, last, ...extremes] = picks.map((_, at) => keys + 2 + at * size);
    const starts = [first, ...extremes, last];
    const points: Cells = [];
    let count = 0;
    // Points that come nearly in order are quick to sort.
    for (const row of reply.sort((a, b) => +a[first]! - +b[first]!)) {
      const own = points.length;
      for (const start of starts) {
        // One row may be picked several times.
        let earliest = 0;
        while (!isSameRun(row, starts[earliest], start, size)) earliest++;
        if (starts[earliest] !== start) continue;
        const point = row.slice(start, start + size);
        for (let at = 0; at < keys; at++) point.push(row[at]);
        let place = points.length;
        for (; place > own && points[place - 1][0]! > point[0]!; place--) points[place] = points[place - 1];
        points[place] = point;
      }
      count += +row[keys + 1]!;
    }
    return [points, count];
  });
}

/** For each cell that holds rows: the one that is furthest from `middle` along y, and their count. */
export function cellsQuery(plotted: Plotted, grids: [Grid, Grid], middle: number, range?: Pair): string {
  const { relation, x, measures, keys } = plotted;
  const [y] = measures;
  const places = [...keys.map(keyOf), stepOf(x, grids[0]), stepOf(y, grids[1])];
  const point = pick([x.sql, y.sql], 'Max', sql`abs(${y.sql} - ${middle})`, -1);
  return select(within(within(relation, y), x, range), [...places, ...point, 'count()'], places.length);
}

/** The points in the reply to `cellsQuery`, each with its count at the end. */
export const readCells = (reply: Cells, keys: number): Cells =>
  reply.map((row) => [row[keys + 2], row[keys + 3], ...row.slice(0, keys), +row[keys + 4]!]);
