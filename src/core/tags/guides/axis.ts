import type { Pair } from '../../base/geometry.js';
import { MAX_TICKS } from '../../base/limits.js';
import { paintable } from '../../visual/color/rgba.js';
import {
  AXIS_TYPES,
  GRIDS,
  LABEL_FITS,
  PLOT_MODES,
  SIDES,
  TIME_UNITS,
  type AxisSpec,
  type AxisType,
  type AxisValue,
  type Grid,
  type LabelFit,
  type PlotMode,
  type Side,
  type TimeUnit,
} from '../../visual/scale/scale.js';
import { namesIn } from '../finish/names.js';
import { axisValue, expected, flag, keyword, number, shares, text, word } from '../parsers.js';
import { PartTag } from '../part.js';
import type { Scope } from '../scope.js';
import { attribute, settingsOf, type Parser } from '../tag.js';
import { AXIS_CODE } from './axis-code.js';
import type { AxisStripTag } from './axis-strip.js';

const tickList: Parser<AxisValue[]> = (given) => {
  const items = Array.isArray(given) ? given : typeof given === 'string' ? namesIn(given) : [given];
  const values = items.flatMap((item) => axisValue(item) ?? []);
  return values.length > MAX_TICKS
    ? expected(`at most ${MAX_TICKS} values`)
    : values.length
      ? values
      : undefined;
};

const flagOrCount: Parser<number | boolean> = (given) =>
  /^\s*(true|false)?\s*$/i.test(given as string) ? flag(given) : number(0, 20)(given);

/** What the axes of all directions share. */
export abstract class AxisTag extends PartTag {
  /** By default it follows the data: text makes categories, dates a timeline. */
  @attribute(keyword(AXIS_TYPES)) type?: AxisType;
  /** The base of a log axis; 10 by default. */
  @attribute(number(1.01)) base?: number;
  /** The length of a `time-category` slot, or the cycle that the slots make. */
  @attribute(keyword(TIME_UNITS)) timeUnit?: TimeUnit;
  /** Where the axis starts: a number, a date or a category. */
  @attribute(axisValue) min?: AxisValue;
  /** Where the axis ends. */
  @attribute(axisValue) max?: AxisValue;
  /** From tick to tick: a number, or on a time axis a length such as `3 months`. */
  @attribute(axisValue) step?: number | string;
  /** The values that get a tick, separated by spaces or commas. A value axis grows to include them. */
  @attribute(tickList) ticks?: AxisValue[];
  /** About how many ticks there are, at round values. */
  @attribute(number(0, MAX_TICKS / 2)) tickCount?: number;
  /** Adds ticks with no label: so many between two ticks, or alone as many as make round values. */
  @attribute(flagOrCount, false) minorTicks!: number | boolean;
  /** `false` hides the axis, and its grid too unless `grid` is set. Its series stay. */
  @attribute(flag, true) visible!: boolean;
  /** The CSS color of its line, ticks, labels and title. */
  @attribute(word) color?: string;
  /** Turns the axis round. */
  @attribute(flag, false) inverse!: boolean;
  /** The axis's title. */
  @attribute(text) label?: string;
  /** A format expression for the tick labels. */
  @attribute(text) format?: string;
  /** The side of the plot. A second axis goes opposite the first by default. */
  @attribute(keyword(SIDES)) side?: Side;
  /** The part of the plot that the axis takes, from the bottom or left: `0 0.25` makes a pane for volume. */
  @attribute(shares) span?: Pair;
  /** The name that series pick the axis by. */
  @attribute(word) name?: string;
  /** What is drawn across the plot at the ticks. */
  @attribute(keyword(GRIDS)) grid?: Grid;
  /** Where categories lie relative to the ticks and the plot's edges. */
  @attribute(keyword(PLOT_MODES)) plotMode?: PlotMode;
  /** The share of each slot that is left between bars. */
  @attribute(number(0, 1), 0.3) gap!: number;
  /** How labels that do not fit side by side are placed. */
  @attribute(keyword(LABEL_FITS), 'auto') labelFit!: LabelFit;
  /** Whether a y axis follows the points in view or covers all of them. */
  @attribute(keyword(['visible', 'all'])) fit?: 'visible' | 'all';

  /** @internal */
  readonly partRole = 'axis';
  /** @internal */
  override readonly ownedRoles = ['strip'];
  /** @internal */
  abstract readonly direction: AxisSpec['direction'];

  /** @internal */
  spec(scope: Scope): AxisSpec {
    const strips = scope.parts<AxisStripTag>(this, 'strip').map((strip) => strip.spec());
    return {
      ...settingsOf<AxisTag>(this),
      direction: this.direction,
      color: paintable(this.color, 'color', scope.context),
      strips,
      code: AXIS_CODE,
      ...(!this.visible && { hidden: true, label: '', strips: [], grid: this.grid ?? 'none' }),
    };
  }
}

/** `<chart-x-axis>` */
export class XAxisTag extends AxisTag {
  /** @internal */
  readonly direction = 'x';
}

/** `<chart-y-axis>` */
export class YAxisTag extends AxisTag {
  /** @internal */
  readonly direction = 'y';
}

/** `<chart-z-axis>` */
export class ZAxisTag extends AxisTag {
  /** @internal */
  readonly direction = 'z';
}
