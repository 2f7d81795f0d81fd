import type { Context } from '../../../base/context.js';
import { tokenText, type TokenValue } from '../../../base/format/tokens.js';
import { nearestIndex, tabulate } from '../../../base/numbers/arrays.js';
import { quote } from '../../../base/problem.js';
import { defineWords } from '../../../base/words.js';
import type { Column } from '../../../table/table.js';
import { paintable } from '../../../visual/color/rgba.js';
import type { Shape } from '../../../visual/scene/scene.js';
import type { Series } from '../../../visual/series/series.js';
import { standIns } from '../../../visual/series/stand-ins.js';
import { bandsInView, sidesAt } from './bands.js';
import { barMark } from './bar.js';
import { isDense, rowAt } from './frame.js';
import { place, type Frame, type Mark, type MarkSpec, type Track } from './mark.js';

const say = defineWords({
  increase: 'Increase',
  decrease: 'Decrease',
  total: 'Total',
  totalColumn: 'running total',
  runningTotal: '{change} (total {total})',
});

// As for candles, the two differ in lightness too.
const RISING = ['#1a9688', '#4cc9b4'];
const FALLING = ['#b3262e', '#e8585a'];

const KINDS = ['increase', 'decrease', 'total'] as const;

const totalsOf = ({ spec }: Series): string[] => (spec as MarkSpec & { totals?: string[] }).totals ?? [];

/** Adds an empty row at the end for each total that the data does not have. */
function addTotalRows(series: Series): void {
  const { rows, columns, dataset, styleAt } = series;
  const { x } = columns;
  if (x?.type !== 'text' || !rows.length) return;
  const own = new Set(rows.pick(x).values as string[]);
  const added = totalsOf(series).filter((name) => !own.has(name));
  if (!added.length) return;
  const end = dataset.first + dataset.length;
  const length = rows.length + added.length;
  const extend = (column: Column, names: string[]): Column =>
    column.type === 'text'
      ? { ...column, values: [...column.values, ...names] }
      : { ...column, values: tabulate(column.values.length + added.length, (i) => column.values[i] ?? NaN) };
  const named = extend(x, added);
  const picked = extend(rows.pick(x), added);
  series.columns = { ...columns, x: named };
  series.rows = {
    length,
    dropped: rows.dropped,
    indexAt: (position) => (position < rows.length ? rows.indexAt(position) : end + position - rows.length),
    positionOf: (index) =>
      index >= end && index < end + added.length ? rows.length + index - end : rows.positionOf(index),
    pick: (column) =>
      column === named
        ? picked
        : extend(
            rows.pick(column),
            added.map(() => ''),
          ),
  };
  const data = added.map((name) => ({ [x.name]: name }));
  for (const datum of data) standIns.set(datum, rows.indexAt(0));
  series.dataset = Object.create(dataset, {
    first: { get: () => dataset.first },
    column: { value: (field: string) => dataset.column(field) },
    row: { value: (index: number) => (index < end ? dataset.row(index) : data[index - end]) },
  });
  series.styleAt = styleAt && ((position) => (position < rows.length ? styleAt(position) : {}));
}

/** The units of x that hold totals. */
function totalUnits({ series, axes, x }: Track, context: Context): Set<number> {
  const units = totalsOf(series).map((name) => {
    const unit = axes.x.scale.toUnit(name);
    if (!x.includes(unit)) context.warn(`<${series.spec.tag} totals>: no bar is at ${quote(name)}.`);
    return unit;
  });
  return new Set(units);
}

/** Colours each bar by its kind, and tells the legend. Several series keep their own colours. */
function colorKinds(track: Track, kinds: Uint8Array, context: Context): void {
  const { series } = track;
  const { spec, styleAt } = series;
  const { dark } = context.theme;
  if (series.key !== undefined || series.coloring) return;
  const colors = [
    paintable(spec.upColor, 'up-color', context) ?? RISING[+dark],
    paintable(spec.downColor, 'down-color', context) ?? FALLING[+dark],
    series.color,
  ];
  const byRow = new Uint8Array(series.rows.length);
  kinds.forEach((kind, position) => (byRow[rowAt(track, position)] = kind));
  series.styleAt = (row) => ({ color: styleAt?.(row).color ?? colors[byRow[row]] });
  const items = KINDS.flatMap((kind, at) =>
    kinds.includes(at)
      ? { name: say(kind, context.locale), color: colors[at], swatch: 'box' as const, visible: true }
      : [],
  );
  series.coloring = { colorAt: () => undefined, items };
}

/** Each change starts where the one before ended. A total stands on zero. */
function settle(track: Track, context: Context): void {
  const { x, series, axes } = track;
  const { scale } = axes.y;
  const totals = totalUnits(track, context);
  const values = Float64Array.from(track.values[0]);
  const [from, to] = [0, 0].map(() => new Float64Array(x.length));
  const kinds = new Uint8Array(x.length);
  // Where every value is missing, so is their total.
  let level = values.every(isNaN) ? NaN : 0;
  let largest = 0;
  values.forEach((value, at) => {
    const isTotal = totals.has(x[at]);
    // Digits far below those of the largest amount are the error of adding in binary.
    largest = Math.max(largest, Math.abs(value) || 0, Math.abs(level));
    const digits = Math.min(100, Math.max(0, 13 - Math.ceil(Math.log10(largest))));
    if (isTotal && value && at && Math.abs(value - level) > largest * 1e-9) {
      const [name, given, sum] = [axes.x.scale.token(track.xValues[at]), { value }, { value: level }].map(
        (token) => tokenText(token, context),
      );
      context.warn(
        `${quote(series.name)}: ${quote(name)} is ${given}, but the changes before it come to ${sum}.`,
      );
    }
    from[at] = isTotal ? 0 : level + 0 * value;
    level = isTotal ? value || level : +(level + (value || 0)).toFixed(digits);
    if (isTotal) values[at] = level;
    to[at] = level + 0 * values[at];
    kinds[at] = isTotal ? 2 : +(value < 0);
  });
  const [base, y] = [from, to].map(scale.unitsOf);
  Object.assign(track, {
    base,
    y,
    values: [values],
    measures: [base, y],
    floor: scale.hasZero ? 0 : undefined,
    // Nothing lies between two changes to be read.
    centreOf: (unit) => (unit >= x[0] && unit <= x[x.length - 1] ? x[nearestIndex(x, unit)] : undefined),
  } satisfies Partial<Track>);
  colorKinds(track, kinds, context);
  barMark.settle!(track, context);
}

/** A hairline from the end of each bar to the next bar. */
function drawConnectors(track: Track, frame: Frame): Shape[] {
  if (isDense(track, frame, 1 / 4)) return [];
  const { projection, context } = frame;
  const [from, to] = bandsInView(track, frame);
  const corners: number[] = [];
  for (let at = Math.max(1, from), last = at - 1; at <= Math.min(to, track.x.length - 1); at++) {
    if (isNaN(track.y[at])) continue;
    const [, left, right] = [last, at].flatMap((bar) => sidesAt(track, frame, bar)).sort((a, b) => a - b);
    const b = projection.snap(place(frame.y, track.y[last]) - 0.5);
    if (!isNaN(b)) corners.push(left, b, right, b + 1);
    last = at;
  }
  return [projection.boxes(corners, { fill: context.theme.muted })];
}

export const waterfallMark: Mark = {
  ...barMark,
  grounded: false,
  adapt: addTotalRows,
  settle,
  draw: (track, frame) => [...drawConnectors(track, frame), ...barMark.draw(track, frame)],
  describe(lane, track, { context }) {
    const { scale } = track.axes.y;
    const totalAt = (position: number): TokenValue => scale.token(scale.toValue(track.y[position]));
    const totals = totalUnits(track, context);
    return {
      fields: {
        X: lane.columns!.x?.name ?? 'x',
        Y: lane.columns!.y!.name,
        STSUM: say('totalColumn', context.locale),
      },
      tokens(position) {
        const plain = lane.tokens(position);
        return (name, field) => (name === 'STSUM' ? totalAt(position) : plain(name, field));
      },
      caption(position, between) {
        const caption = lane.caption(position, between);
        if (!caption.value || totals.has(track.x[position]) || lane.columns!.tooltip) return caption;
        const change = (track.values[0][position] > 0 ? '+' : '') + caption.value;
        const total = tokenText(totalAt(position), context);
        return { ...caption, value: say('runningTotal', context.locale, { change, total }) };
      },
    };
  },
};
