import type { Context } from '../../base/context.js';
import { gather, tabulate } from '../../base/numbers/arrays.js';
import { counting } from '../../base/numbers/counting.js';
import { extentOf, withoutInfinities } from '../../base/numbers/extremes.js';
import { mergeRows } from '../../base/numbers/merge.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { ascendingOrder, isAscending, isRising } from '../../base/numbers/order.js';
import { quote } from '../../base/problem.js';
import { requireNumeric, type Column } from '../../table/table.js';
import { isCount, type Summary } from '../../base/numbers/aggregate.js';
import type { Share } from '../../visual/scale/scale.js';
import { countable, warnOfRepeats } from '../../visual/series/aggregate.js';
import type { Series } from '../../visual/series/series.js';
import { readsY } from '../../visual/series/spec.js';
import type { MarkSpec } from './marks/mark.js';
import type { PlaneOptions, PlaneTrack } from './model.js';

/** A series that has no x goes by its row numbers. */
export const xColumnOf = ({ columns, rows }: Series): Column =>
  columns.x
    ? rows.pick(columns.x)
    : { name: 'x', type: 'number', values: counting(rows.dropped, rows.length) };

export const isStacked = ({ combine, kind }: MarkSpec): boolean =>
  kind.measures.length === 1 && !(kind.reduce && !kind.grounded) && !!combine?.startsWith('st');

/** Whether rows that share an x become one point. Unasked, bars always do, and lines where x has slots. */
export const mergesRows = ({ kind, aggregate }: MarkSpec, hasSlots?: boolean): boolean =>
  aggregate ? aggregate !== 'none' : !!kind.merge?.length && !!(kind.banded || hasSlots);

/** Whether a series plots how many cells there are, whatever they hold. */
export const countsRows = ({ kind, aggregate }: MarkSpec): boolean => readsY(kind) && isCount(aggregate);

/** What a series puts on its x axis: its x, and any x2. */
export const sharesOf = (series: Series<MarkSpec>): Share[] => [
  [xColumnOf(series), series.spec.kind.merge && series.spec.aggregate === 'none'],
  ...(series.columns.x2 ? [[series.rows.pick(series.columns.x2)] as Share] : []),
];

/** Merges a series' rows by x and sorts them. Sorted columns are used as they are, without a copy. */
export function createTrack(
  series: Series<MarkSpec>,
  axes: PlaneTrack['axes'],
  context: Context,
  { fold }: PlaneOptions,
): PlaneTrack {
  const { spec, columns, rows, name } = series;
  const { kind, aggregate } = spec;
  const { scale } = axes.x;
  const [[xColumn, apart]] = sharesOf(series);
  const hasSlots = scale.slots !== undefined;
  const merges = mergesRows(spec, hasSlots);
  const counts = countsRows(spec);
  const measures = kind.measures.map((measure) => rows.pick(columns[measure]!));
  let xValues = scale.keysOf?.(xColumn, apart) ?? scale.valuesOf(xColumn);
  // The measures, and then any sizes.
  let values = measures.map((column) =>
    counts ? countable(column) : withoutInfinities(axes.y.scale.valuesOf(column)),
  );
  if (columns.size) values.push(withoutInfinities(requireNumeric(rows.pick(columns.size), 'sizes').values));
  let positions: Numbers | undefined;
  let dropped = 0;
  let lost = 0;
  const keep = (order: Numbers | undefined): void => {
    if (!order) return;
    lost += xValues.length - order.length && xValues.filter((value) => !isFinite(value)).length;
    [xValues, ...values] = [xValues, ...values].map((column) => gather(column, order));
    positions = positions ? gather(positions, order) : order;
  };
  const unitsOfX = (): Numbers => {
    const units = scale.unitsOf(xValues);
    return fold?.(units, axes.x, spec) ?? units;
  };

  if (merges) {
    // Rows that share a time slot go by their times, so that "first" is the earliest.
    if (scale.type === 'time-category' && xColumn.type !== 'text') keep(ascendingOrder(xColumn.values));
    const folded = !hasSlots && fold?.(scale.unitsOf(xValues), axes.x, spec);
    const keys = folded || xValues;
    if (counts || aggregate === 'stdev' || !isRising(keys)) {
      const asked = readsY(kind) && (aggregate as Summary);
      const hows = values.map((_, at) => asked || (kind.merge![at] ?? 'first'));
      const merged = mergeRows(keys, values, hows, measures[0].name + columns.size?.name);
      const firstOf = (column: Numbers): Numbers =>
        tabulate(merged.rows.length, (i) => column[merged.rows[i] - merged.dropped]);
      if (merged.keys.length + merged.lost < keys.length) warnOfRepeats(spec, context);
      xValues = folded ? firstOf(xValues) : merged.keys;
      values = merged.values;
      lost += merged.lost;
      if (positions) positions = firstOf(positions);
      else ({ rows: positions, dropped } = merged);
    }
  }
  xValues = scale.slotsOf?.(xValues) ?? xValues;
  // Loose points need no order, and sorting a million of them would cost more than drawing them.
  if (merges || isStacked(spec) || (kind.merge && (kind.banded || spec.order !== 'data')))
    keep(ascendingOrder(unitsOfX()));
  if (merges && spec.order === 'data' && kind.connected && positions && !isStacked(spec))
    keep(ascendingOrder(positions));
  const x = unitsOfX();
  const sizes = columns.size && values.pop();

  if (lost) context.warn(`${quote(name)}: ${lost} of ${rows.length} rows have no x and are left out.`);
  if (sizes && extentOf(sizes)[0] < 0) context.warn(`${quote(name)}: bubbles of negative size are left out.`);
  if (spec.combine?.startsWith('st') && !isStacked(spec))
    context.warn(`<${spec.tag}> cannot be stacked. Use combine="cluster", or none.`);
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
    dropped,
    sorted,
    band: [0, 0],
    sizes: sizes && { values: sizes, max: extentOf(sizes)[1] },
  };
}
