import type { Context } from '../../../base/context.js';
import { lowerBound, tabulate, upperBound } from '../../../base/numbers/arrays.js';
import { extentOf } from '../../../base/numbers/extremes.js';
import { isAscending } from '../../../base/numbers/order.js';
import { attempt, quote } from '../../../base/problem.js';
import { rowAt } from './frame.js';
import { bandWidthOf, type Mark, type Track } from './mark.js';
import { describeEnds } from './range.js';

// Bars that run from x to x2.

/** Moves each x to the middle of its bar. On slots, a bar covers both of its ends. */
function spreadBars(track: Track, context: Context): void {
  const { x: starts, band, axes, series } = track;
  const { scale } = axes.x;
  track.x2Values = attempt(context, () => scale.valuesOf(series.rows.pick(series.columns.x2!)));
  const ends = track.x2Values && scale.unitsOf(track.x2Values);
  // In a cluster, each bar has the same part of its own width as it would have of a slot.
  const whole = bandWidthOf(axes.x);
  const { combine, barWidth } = series.spec;
  const room = barWidth === undefined ? whole : axes.x.pitch;
  const [share, shift] =
    combine === 'cluster' ? [(band[1] - band[0]) / room, (band[0] + band[1]) / 2 / room] : [barWidth ?? 1, 0];
  const slack = scale.slots ? room : 0;
  const { length } = starts;
  const endAt = (i: number): number => ends?.[rowAt(track, i)] ?? NaN;
  const widths = tabulate(length, (i) => (isFinite(endAt(i)) ? Math.abs(endAt(i) - starts[i]) + slack : NaN));
  const middles = tabulate(length, (i) => (isNaN(widths[i]) ? starts[i] : (starts[i] + endAt(i)) / 2));
  const x = tabulate(length, (i) => middles[i] + shift * (widths[i] || 0));
  const halves = tabulate(length, (i) => (widths[i] * share) / 2);
  const widest = Math.max(0, extentOf(halves)[1]);
  const lost = widths.filter(isNaN).length;
  if (lost) {
    if (ends) context.warn(`${quote(series.name)}: ${lost} of ${length} bars have no x2 and are left out.`);
    track.measures = track.measures.map((units) => tabulate(length, (i) => units[i] + 0 * widths[i]));
    track.y = track.measures.at(-1)!;
  }
  const [lows, highs] = [-0.5, 0.5].map((side) => tabulate(length, (i) => middles[i] + side * widths[i]));
  const sorted = isAscending(x);
  const reach = widest / share;
  Object.assign(track, {
    x,
    sorted,
    halves,
    band: [-widest, widest],
    extent: [extentOf(lows)[0], extentOf(highs)[1]],
    centreOf(unit) {
      const [from, to] = sorted
        ? [lowerBound(x, unit - 2 * reach), upperBound(x, unit + 2 * reach)]
        : [0, length];
      // Searching back gives an edge that two bars share to the one that starts there.
      for (let i = to - 1; i >= from; i--) if (lows[i] <= unit && unit <= highs[i]) return x[i];
      return undefined;
    },
  } satisfies Partial<Track>);
}

export const withOwnWidths = (mark: Mark): Mark => ({
  ...mark,
  merge: [],
  combine: 'none',
  fitAxis: undefined,
  settle(track, context) {
    mark.settle?.(track, context);
    spreadBars(track, context);
  },
  describe(plain, track, frame) {
    const lane = { ...plain, ...mark.describe?.(plain, track, frame) };
    return {
      ...lane,
      ...describeEnds(lane, track, frame, 'x', (position) => track.x2Values?.[rowAt(track, position)] ?? NaN),
    };
  },
});
