import type { Pair } from '../../core/base/geometry.js';
import { extentOf } from '../../core/base/numbers/extremes.js';
import { toWall } from '../../core/base/time/zone.js';
import type { Dataset } from '../../core/table/dataset.js';
import { numeric, valueOf } from '../../core/table/sql/expression.js';
import { orderBy } from '../../core/table/sql/plan.js';
import {
  cellsQuery,
  columnsQuery,
  extentQuery,
  readCells,
  readColumns,
  reducerOf,
  within,
  type Grid,
  type Plotted,
  type Reducer,
} from '../../core/table/sql/reduce.js';
import { findHead, sampleOf, select, type Cells, type Head } from '../../core/table/sql/relation.js';
import { reducerFor } from '../../core/table/sql/rollup.js';
import type { AnySpec } from '../../core/tags/shaping/draft.js';
import type { AxisSpec } from '../../core/visual/scale/scale.js';
import { say } from '../../core/visual/series/amounts.js';
import { resolveColumns } from '../../core/visual/series/fields.js';
import { follow, gridOf, MARGIN, SLACK, widened, type Following } from './follow.js';
import { datasetOfCells, type PlannedTable } from './table.js';

/** Up to this many rows are fetched as they are. */
const FEW = 10_000;
/** The most columns, and cells a side, in the picture of the whole that is shown until a view's own arrives. */
const COLUMNS = 2048;
const CELLS = 256;
/** The px of a cell's side. */
const CELL = 2;

export type Drawn = Dataset & { isReduced?: true };

interface Reading {
  plotted: Plotted;
  ask(query: string): Cells;
  /** Starts to follow the view. */
  follow(extent: unknown): Following;
  /** A value on the x axis as SQL has it. */
  toX(value: number): number;
}

/** Steps of a round width that cover an extent. */
function gridOver([least, most]: Pair, count: number): [Grid, width: number] {
  const width = 2 ** Math.ceil(Math.log2((most - least || 1) / count));
  return [{ origin: 0, scale: 1 / width, shift: 0 }, width];
}

/** The finer points take the place of the others within their range. */
const overlaid = (points: Cells, finer: Cells, [from, to]: Pair): Cells =>
  points
    .filter((point) => +point[0]! < from)
    .concat(
      finer,
      points.filter((point) => +point[0]! >= to),
    );

const aligned = ([from, to]: Pair, width: number): Pair =>
  width ? [Math.floor(from / width) * width, Math.ceil(to / width) * width] : [from, to];

/** The first, lowest, highest and last point of each pixel column in view, and coarser ones beyond. */
function linePoints({ plotted, ask, follow, toX }: Reading, reducers: Reducer[]): Cells | undefined {
  const { relation, x, measures, others, keys } = plotted;
  const [[least, most, count] = []] = ask(extentQuery(reducers[0])) as number[][];
  if (!(count > FEW)) return undefined;
  const state = follow([least, most]);
  const coarsest = (width: number): Reducer => reducers.find((reducer) => reducer.width <= width)!;
  const columns = (reducer: Reducer, grid: Grid, range?: Pair): [Cells, number] =>
    readColumns(ask(columnsQuery(reducer, keys, grid, range)), reducer, keys.length);

  let [, width] = gridOver([least, most], COLUMNS);
  const whole = coarsest(width);
  [, width] = aligned([0, width], whole.width);
  const [overview] = columns(whole, { origin: 0, scale: 1 / width, shift: 0 });
  if (!state.view?.x) return [...overview];

  const span = { ...state.view.x, range: state.view.x.range.map(toX) as Pair };
  // A period may reach into the next column. With half columns, each whole one still has extremes of its own.
  const halves = gridOf(span, 0.5);
  const reducer = coarsest(span.isLog ? 0 : 1 / Math.abs(halves.scale));
  const grid = reducer.width ? halves : gridOf(span);
  const near = aligned(widened(span, MARGIN), reducer.width);
  let range = near;
  const [found, rows] = columns(reducer, grid, range);
  let detail = found;
  const hasRows = (state.hasRows = rows <= FEW);
  // A line leaves the view towards its next point, however far off that is.
  const [from, to] = widened(span, SLACK);
  const lacksNeighbour = [(at: number) => at < from, (at: number) => at > to].some((isBeyond) => {
    // One series' points are in order, so its ends tell.
    const seriesIn = (points: Cells): Set<string> =>
      new Set(
        (keys.length ? points : points.slice(0, 1).concat(points.slice(-1)))
          .filter((point) => isBeyond(+point[0]!))
          .map((point) => `${point.slice(point.length - keys.length)}`),
      );
    const found = seriesIn(detail);
    return [...seriesIn(overview)].some((series) => !found.has(series));
  });
  if (lacksNeighbour)
    [detail] = columns(reducer, grid, (range = aligned(aligned(near, width), reducer.width)));
  if (hasRows && rows) {
    const values = [x, ...measures, ...others, ...keys].map(valueOf);
    detail = overlaid(detail, ask(select(within(relation, x, near), values, 0, orderBy(relation))), near);
  }
  return overlaid(overview, detail, range);
}

/** One row of each cell in view, with the cell's count, and coarser cells beyond. */
function scatterPoints({ plotted, ask, follow, toX }: Reading, size: number): Cells | undefined {
  const { relation, measures, keys } = plotted;
  const reducer = reducerOf({ ...plotted, relation: within(relation, measures[0]) });
  const [extremes, count] = readColumns(ask(columnsQuery(reducer, keys)), reducer, keys.length);
  if (count <= 5 * FEW) return undefined;
  const extents = [0, 1].map((at): Pair => {
    return extentOf(Float64Array.from(extremes, (point) => +point[at]!));
  });
  const { x, y } = follow(extents).view ?? {};
  const cells = (grids: Grid[], [low, high]: Pair, range?: Pair): Cells =>
    readCells(ask(cellsQuery(plotted, grids as [Grid, Grid], (low + high) / 2, range)), keys.length);
  let points = cells(
    extents.map((extent) => gridOver(extent, CELLS)[0]),
    extents[1],
  );
  if (x && y) {
    const span = { ...x, range: x.range.map(toX) as Pair };
    const range = widened(span, SLACK);
    points = overlaid(points, cells([gridOf(span, size), gridOf(y, size)], y.range, range), range);
  }
  // The axes keep their ends, whichever rows stand for their cells.
  return points.concat(extremes.map((point) => [...point, null]));
}

/** The axis that a series is on, as far as its tags say. */
const axisOf = (spec: AnySpec, axes: AxisSpec[], direction: 'x' | 'y'): AxisSpec | undefined => {
  const own = axes.filter((axis) => axis.direction === direction);
  return own.find(({ name }) => name === spec[`${direction}Axis`]) ?? own[0];
};

/** The rows that a series draws: reduced to its pixels where that changes nothing, and otherwise all of them. */
export function drawnRows(table: PlannedTable, spec: AnySpec, axes: AxisSpec[], fields: string[]): Drawn {
  const { relation, session, scope, environment } = table;
  const { kind, combine = kind.combine, order, xOrder } = spec;
  const { context, host } = scope;
  if ((spec as { maxPoints?: number }).maxPoints)
    context.warn(`<${spec.tag} max-points> does nothing with ClickHouse. Use a filter.`);
  const all = (): Dataset => table.rows(fields, `<${spec.tag}> draws each of its rows here`);
  const isScatter = spec.tag === 'chart-scatter-series';
  const isLine = (kind.connected || kind.measures.includes('yOpen')) && !kind.reduce && order !== 'data';
  const isEven = (direction: 'x' | 'y'): boolean => {
    const { type = 'linear', timeUnit } = axisOf(spec, axes, direction) ?? {};
    return /^(linear|time|log)$/.test(type) && !timeUnit;
  };
  // A stack adds up values that share an x, which the points of pixel columns do not.
  const isLoose = !combine?.startsWith('st') && !xOrder && host?.localName === 'chart-cartesian';
  if (!(isLine || isScatter) || !isLoose || !isEven('x')) return all();

  const variants = resolveColumns(spec, sampleOf(relation));
  const headOf = (column?: { name: string; field?: string }): Head[] =>
    column ? [findHead(relation.heads, column.field ?? column.name)!] : [];
  const [x] = headOf(variants[0].x);
  const measures = [
    ...new Set(variants.flatMap((own) => kind.measures.flatMap((channel) => headOf(own[channel])))),
  ];
  const colors = headOf(variants[0].colorBy).filter(({ value }) => isScatter && value.type === 'text');
  const panels = (spec.facets ?? []).flatMap((name) => headOf({ name }));
  const keys = [...new Set([...panels, ...headOf(variants[0].by), ...colors])];
  const named = fields.map((field) => findHead(relation.heads, field));
  const others = relation.heads.filter(
    (head) => (named.includes(head) || spec.pointStyle) && ![x, ...measures, ...keys].includes(head),
  );
  const isNumeric = (head?: Head): boolean => /number|time/.test(`${head?.value.type}`);
  const isPlain =
    !others.length && measures.length === 1 && measures[0].value.type === 'number' && isEven('y');
  if (![x, ...measures].every(isNumeric) || (isScatter && !isPlain)) return all();

  const values = (heads: Head[]): Plotted['keys'] => heads.map(({ value }) => value);
  const plotted = {
    relation,
    x: x.value,
    measures: values(measures),
    others: values(others),
    keys: values(keys),
  };
  const { timeZone } = environment;
  const { type, zoned, isWall } = x.value;
  const reading: Reading = {
    plotted,
    ask: (query) => session.ask(scope, query, fetchPoints),
    follow: (extent) =>
      follow(scope, session.requests(scope), spec.element as object, `${extent}`, isScatter, fetchPoints),
    toX: (value) => (type === 'time' && (isWall || (!zoned && timeZone)) ? toWall(value, timeZone) : value),
  };
  const rollups = session.rollups.flatMap((rollup) => reducerFor(rollup, plotted, session.table) ?? []);
  const fetchPoints = (): Cells | undefined =>
    isScatter
      ? scatterPoints(reading, CELL * context.pixelRatio)
      : linePoints(reading, [...rollups, reducerOf(plotted)]);
  const points = fetchPoints();
  if (!points) return all();

  const heads = [x, ...measures, ...others, ...keys];
  const lastKey = heads.length - 1;
  points.sort((a, b) => +a[0]! - +b[0]! || (a[lastKey]! < b[lastKey]! ? -1 : +(a[lastKey]! > b[lastKey]!)));
  if (isScatter) heads.push({ name: say('rowCount', context.locale), value: numeric('') });
  const weights = isScatter ? Float64Array.from(points, (point) => +point.at(-1)!) : undefined;
  return { ...datasetOfCells(points, heads, timeZone, table.warnings), weights, isReduced: true };
}
