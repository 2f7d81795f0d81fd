import type { Context } from '../../base/context.js';
import type { compileExpression } from '../../base/format/expression.js';
import type { TokenValue, Unit } from '../../base/format/tokens.js';
import type { Pair } from '../../base/geometry.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import type { CalendarUnit } from '../../base/time/intervals.js';
import type { Column } from '../../table/table.js';

export const AXIS_TYPES = ['linear', 'log', 'sqrt', 'symlog', 'time', 'category', 'time-category'] as const;
export const CYCLIC_UNITS = ['month-of-year', 'day-of-week', 'hour-of-day'] as const;
export const TIME_UNITS = [
  ...(['year', 'quarter', 'month', 'week', 'day', 'hour', 'minute', 'second'] as const),
  ...CYCLIC_UNITS,
];
export const SIDES = ['left', 'right', 'top', 'bottom'] as const;
export const GRIDS = ['lines', 'stripes', 'both', 'none'] as const;
export const PLOT_MODES = ['between-ticks', 'on-ticks-padded', 'on-ticks'] as const;
export const LABEL_FITS = ['auto', 'rotate', 'stagger', 'none'] as const;
/** How strong a minor grid line is beside a major one. */
export const MINOR_OPACITY = 0.45;

export type AxisType = (typeof AXIS_TYPES)[number];
export type TimeUnit = (typeof TIME_UNITS)[number];
export type Side = (typeof SIDES)[number];
export type Grid = (typeof GRIDS)[number];
export type PlotMode = (typeof PLOT_MODES)[number];
export type LabelFit = (typeof LABEL_FITS)[number];

/** A place on an axis as a user gives it: a number, a date, or text that is either or a category. */
export type AxisValue = number | string | Date;

export interface AxisSpec {
  direction: 'x' | 'y' | 'z';
  name?: string;
  type?: AxisType;
  base?: number;
  timeUnit?: TimeUnit;
  min?: AxisValue;
  max?: AxisValue;
  step?: number | string;
  ticks?: AxisValue[];
  tickCount?: number;
  minorTicks?: number | boolean;
  /** It places its series, but is not drawn. */
  hidden?: boolean;
  color?: string;
  inverse?: boolean;
  label?: string;
  format?: string;
  side?: Side;
  span?: Pair;
  grid?: Grid;
  plotMode?: PlotMode;
  gap?: number;
  labelFit?: LabelFit;
  fit?: 'visible' | 'all';
  /** What lies along the axis, for the kind of chart that draws it. */
  strips?: unknown[];
  code?: AxisCode;
  /** It holds shares of a whole, whatever the data's own values are. */
  showsShares?: boolean;
  /** The unit that all of its columns were written with. */
  unit?: Unit;
}

export interface Tick {
  unit: number;
  text: string;
}

/** One series' rows of a column on an axis. With `apart`, a name that comes again takes another slot. */
export type Share = [column: Column, apart?: boolean];

/** What makes the scale of each type. */
export type Scales = Partial<
  Record<AxisType, (spec: AxisSpec, columns: Column[], context: Context, shares?: Share[]) => Scale>
>;

/** The two steps from cells to slots. A row keeps its key as others come and go, while slots are numbered afresh. */
export interface Slotting {
  keysOf(...share: Share): Numbers;
  slotsOf(keys: Numbers): Numbers;
}

/** A token, with what an export needs to know of it. */
export interface AxisToken extends TokenValue {
  /** Its place among categories. */
  slot?: number;
  /** It is a moment, and not just the reading of a calendar or clock. */
  instant?: boolean;
  /** It stands for many dates, as "Mon" does. */
  cyclic?: boolean;
}

/**
 * Maps data onto a line. A *value* is a number, an instant or a slot's index; a *unit* is its place on the
 * line, which differs only on a log, sqrt or symlog scale. Units map to pixels linearly, so marks need no scale.
 */
export interface Scale extends Partial<Slotting> {
  type: AxisType;
  /** The number of slots; absent on a continuous scale. */
  slots?: number;
  /** The slots form a cycle, as the months of a year do. */
  cyclic?: boolean;
  /** Zero is the unit 0, so bars can stand on it. */
  hasZero?: boolean;
  /** Its axis says where ticks go, by `step`, `ticks` or `tick-count`. */
  hasChosenTicks?: boolean;
  /** Throws when the column's type does not suit the scale. */
  valuesOf(column: Column): Numbers;
  unitsOf(values: Numbers): Numbers;
  /** NaN for what has no place on the scale. */
  toUnit(given: AxisValue): number;
  /** Where a `min` or `max` falls, when that is not simply its unit. */
  limitAt?(given: AxisValue, unit: number, isMax: boolean): number;
  /** The value at a unit; a fractional index among slots. */
  toValue(unit: number): number;
  /** A value as a `Hit` gives it: the nearest slot's text or time, else the value itself. */
  toDatum(value: number): number | string;
  token(value: number): AxisToken;
  /** Widens a range of units to round values. */
  nice(range: Pair, count: number): Pair;
  /** About `count` ticks in a range of units, labelled by default rules. */
  ticks(range: Pair, count: number): Tick[];
}

/** What most scales do alike. */
export const plainScale = {
  unitsOf: (values: Numbers): Numbers => values,
  toValue: (unit: number): number => unit,
  toDatum: (value: number): number | string => value,
  nice: (range: Pair): Pair => range,
};

/** What only an axis tag can ask for. It comes with the tag, so that a chart with none does without the code. */
export interface AxisCode {
  /** The scales that only an axis tag can ask for. */
  scales: Scales;
  withChosenTicks(scale: Scale, spec: AxisSpec, context: Context): Scale;
  minorUnits(scale: Scale, wish: number | true, ticks: Tick[], range: Pair, length: number): number[];
  leaveNoAxis(axes: AxisSpec[], asked: (string | undefined)[]): boolean;
  numberStepOf(spec: AxisSpec, context: Context): number | undefined;
  toMultiples(range: Pair, step: number): Pair;
  timeStepOf(spec: AxisSpec, context: Context): [CalendarUnit, number] | undefined;
  limitsOf(spec: AxisSpec, scale: Scale, context: Context): Pair;
  compileExpression: typeof compileExpression;
}
