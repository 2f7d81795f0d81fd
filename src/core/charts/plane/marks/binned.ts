import { gather, tabulate, upperBound } from '../../../base/numbers/arrays.js';
import { extentOf } from '../../../base/numbers/extremes.js';
import type { Numbers } from '../../../base/numbers/numbers.js';
import { ascendingOrder } from '../../../base/numbers/order.js';
import type { Column } from '../../../table/table.js';
import { rowAt } from './frame.js';
import type { Mark, Track } from './mark.js';
import { withOwnWidths } from './own-widths.js';
import { describeEnds } from './range.js';

// Marks whose rows are in bins. A bin holds its lower edge, and not its upper.

/** Each point's cell of a column, as a value of an axis. */
function valuesAtPoints(track: Track, direction: 'x' | 'y', column: Column): Numbers {
  const values = track.axes[direction].scale.valuesOf(track.series.rows.pick(column));
  return tabulate(track.x.length, (position) => values[rowAt(track, position)]);
}

/** Makes a lookup find the point whose bin holds an x, and none between bins. */
function findByBin(track: Track, starts: Numbers): void {
  const { unitsOf } = track.axes.x.scale;
  const order = ascendingOrder(starts);
  const ends = valuesAtPoints(track, 'x', track.series.columns.x2!);
  const { x } = track;
  const [lows, highs, centres] = [unitsOf(starts), unitsOf(ends), x].map((units) =>
    order ? gather(units, order) : units,
  );
  track.extent = [lows[0], extentOf(highs)[1]];
  track.centreOf = (unit) => {
    const bin = upperBound(lows, unit) - 1;
    return unit < highs[bin] ? centres[bin] : NaN;
  };
}

/** Bars as wide as their bins. They still merge and cluster as other bars do. */
export function asBars(mark: Mark): Mark {
  const wide = withOwnWidths(mark);
  return {
    ...wide,
    merge: mark.merge,
    settle(track, context) {
      wide.settle!(track, context);
      findByBin(track, track.xValues);
    },
  };
}

/** A mark that is drawn at the middle of each bin, and reports its edges. `start` is the field of the lower one. */
export const asPoints = (mark: Mark, direction: 'x' | 'y', start: string): Mark => ({
  ...mark,
  fitAxis: undefined,
  settle(track, context) {
    mark.settle?.(track, context);
    const starts = valuesAtPoints(track, direction, track.series.dataset.column(start)!);
    if (direction === 'x') findByBin(track, (track.xValues = starts));
    else track.values = [starts];
  },
  describe(plain, track, frame) {
    const lane = { ...plain, ...mark.describe?.(plain, track, frame) };
    const { series, axes } = track;
    const ends = axes[direction].scale.valuesOf(series.rows.pick(series.columns[`${direction}2`]!));
    return {
      ...lane,
      ...describeEnds(lane, track, frame, direction, (position) => ends[rowAt(track, position)]),
    };
  },
});
