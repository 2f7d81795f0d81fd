import type { Context } from '../../base/context.js';
import { gather, tabulate } from '../../base/numbers/arrays.js';
import { counting } from '../../base/numbers/counting.js';
import { extentOf, withoutInfinities } from '../../base/numbers/extremes.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { ascendingOrder, isAscending, isRising } from '../../base/numbers/order.js';
import { quote } from '../../base/problem.js';
import { cellText, requireNumeric, type Column } from '../../table/table.js';
import { aggregateRuns, runStarts } from '../../base/numbers/aggregate.js';
import type { Series } from '../../visual/series/series.js';
import type { MarkSpec } from './marks/mark.js';
import type { PlaneOptions, PlaneTrack } from './model.js';

/** A series that has no x goes by its row numbers. */
export const xColumnOf = ({ columns, rows }: Series): Column =>
  columns.x
    ? rows.pick(columns.x)
    : { name: 'x', type: 'number', values: counting(rows.dropped, rows.length) };

export const isStacked = ({ combine, kind }: MarkSpec): boolean =>
  kind.measures.length === 1 && (combine === 'stack' || combine === 'stack100');

/** The order of x. Rows that share a slot go by their `times`, so that "first" is the earliest. */
function orderOf(x: Numbers, times?: Numbers): Numbers | undefined {
  const byTime = times && ascendingOrder(times);
  if (!byTime) return ascendingOrder(x);
  const bySlot = ascendingOrder(gather(x, byTime));
  return bySlot ? gather(byTime, bySlot) : byTime;
}

/** Sorts a series and merges rows that share a slot. Sorted columns are used as they are, without a copy. */
export function createTrack(
  series: Series<MarkSpec>,
  axes: PlaneTrack['axes'],
  context: Context,
  { fold }: PlaneOptions,
): PlaneTrack {
  const { spec, columns, rows } = series;
  const { kind } = spec;
  const xColumn = xColumnOf(series);
  let xValues = axes.x.scale.valuesOf(xColumn);
  let x = axes.x.scale.unitsOf(xValues);
  const folded = fold?.(x, axes.x, spec);
  x = folded ?? x;
  const merges = kind.merge && (folded || axes.x.scale.slots !== undefined);
  const counts = merges && spec.aggregate === 'count';
  let values = kind.measures.map((measure): Numbers => {
    const column = rows.pick(columns[measure]!);
    if (counts) return tabulate(rows.length, (i) => (cellText(column, i) ? 1 : NaN));
    return withoutInfinities(axes.y.scale.valuesOf(column));
  });
  let sizes = columns.size && withoutInfinities(requireNumeric(rows.pick(columns.size), 'sizes').values);
  let positions: Numbers | undefined;
  const keep = (order: Numbers): void => {
    const isSame = x === xValues;
    xValues = gather(xValues, order);
    x = isSame ? xValues : gather(x, order);
    sizes &&= gather(sizes, order);
    positions = positions ? gather(positions, order) : order;
  };

  // Loose points need no order, and sorting a million of them would cost more than drawing them.
  const sorts = merges || isStacked(spec) || (kind.merge && (kind.banded || spec.order !== 'data'));
  const times =
    merges && axes.x.scale.type === 'time-category' && xColumn.type !== 'text' ? xColumn.values : undefined;
  const order = sorts ? orderOf(x, times) : undefined;
  if (order) {
    const lost = order.length < x.length && xValues.filter((value) => !isFinite(value)).length;
    if (lost) context.warn(`${quote(series.name)}: ${lost} of ${x.length} rows have no x and are left out.`);
    keep(order);
    values = values.map((measure) => gather(measure, order));
  }
  const starts = merges && (counts || !isRising(x)) ? runStarts(x) : undefined;
  if (starts && (starts.length < x.length || counts)) {
    const merge = values.length > 1 || !spec.aggregate ? kind.merge! : [spec.aggregate];
    values = values.map((measure, at) => aggregateRuns(measure, starts, merge[at]));
    keep(starts);
  }
  if (merges && spec.order === 'data' && kind.connected && positions && !isStacked(spec)) {
    const asGiven = ascendingOrder(positions);
    if (asGiven) {
      keep(asGiven);
      values = values.map((measure) => gather(measure, asGiven));
    }
  }
  const sorted = isAscending(x);
  return {
    series,
    axes,
    x: sorted ? x : withoutInfinities(x),
    xValues,
    values,
    // The model puts these on the y scale once it knows which series are stacked.
    y: values.at(-1)!,
    measures: values,
    positions,
    sorted,
    band: [0, 0],
    sizes: sizes && { values: sizes, max: extentOf(sizes)[1] },
  };
}
