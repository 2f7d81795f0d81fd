import type { Pair } from '../../base/geometry.js';
import { joinExtents } from '../../base/numbers/extremes.js';
import type { AxisValue } from '../../visual/scale/scale.js';
import { yExtentOf } from '../plane/domain.js';
import { xExtentOf } from '../plane/marks/frame.js';
import { DIRECTIONS, type Axis, type Direction, type PlaneModel, type PlaneTrack } from '../plane/model.js';
import type { Layout } from './layout.js';
import { fromShares, isWhole, viewUnit, type Window } from './view.js';

const newestOf = (axis: Axis): number => joinExtents(axis.tracks.map(xExtentOf))[1];

/** The one state behind `view`, `zoom`, `pan-offset` and the ranges. The last write wins. */
export class ViewState {
  windows: Partial<Record<Direction, Window>> = {};

  /** What the data covered along each direction when there last was any. */
  readonly #covered: Partial<Record<Direction, Pair>> = {};

  set(direction: Direction, window: Window | undefined): void {
    this.windows = { ...this.windows, [direction]: window };
  }

  setValues(direction: Direction, values: [AxisValue, AxisValue], axis?: string): void {
    this.set(direction, { values: [values[0], values[1]], axis });
  }

  /** Shows shares of a layout's axes. They are kept as values, so that they stay put when the data changes. */
  setShares(direction: Direction, shares: Pair, { axes }: Layout): void {
    const [{ axis, domain }] = axes[direction];
    if (isWhole(shares)) this.set(direction, undefined);
    else if (!axis.tracks.length) this.set(direction, { shares });
    else this.setValues(direction, fromShares(shares, domain).map(axis.scale.toValue) as Pair);
  }

  /** Changes the magnification or the offset and keeps the other, as of `shares` now in view. */
  setScroll(direction: Direction, change: { zoom: number } | { offset: number }, shares?: Pair): void {
    const now = this.windows[direction];
    const [start, end] = (now && 'shares' in now ? now.shares : shares) ?? [0, 1];
    this.set(direction, { ...(now && 'zoom' in now ? now : { zoom: 1 / (end - start), start }), ...change });
  }

  /** Once drawn, an offset in px becomes a share, so that a resize keeps the view. */
  settle({ shares }: Layout): void {
    for (const direction of DIRECTIONS) {
      const window = this.windows[direction];
      if (window && 'zoom' in window) this.set(direction, { shares: shares[direction] });
    }
  }

  /** When other data comes and the view misses all of it, the view shows everything again. */
  fitTo(model: PlaneModel, isAppended: boolean): void {
    for (const direction of DIRECTIONS) {
      const window = this.windows[direction];
      const values = window && 'values' in window ? window : undefined;
      const axes = model.axes[direction];
      const { scale, tracks } = axes.find(({ spec }) => values?.axis && spec.name === values.axis) ?? axes[0];
      const extentOf = direction === 'x' ? xExtentOf : (track: PlaneTrack) => yExtentOf(track);
      const [min, max] = joinExtents(tracks.map(extentOf));
      if (!(min <= max)) continue;
      const before = this.#covered[direction];
      this.#covered[direction] = [min, max];
      if (!values || isAppended || !before || (before[0] === min && before[1] === max)) continue;
      const units = values.values.map((given) => viewUnit(scale, given));
      // Bars and areas reach down to zero.
      const isGrounded = direction === 'y' && tracks.some(({ series }) => series.spec.kind.grounded);
      const [low, high] = isGrounded && scale.hasZero ? [Math.min(min, 0), Math.max(max, 0)] : [min, max];
      if (Math.max(...units) < low || Math.min(...units) > high) this.set(direction, undefined);
    }
  }

  /** Rows were appended: a zoomed view stays on its values, or follows if it touched the newest point. */
  follow(before: Layout, model: PlaneModel): void {
    for (const direction of DIRECTIONS) {
      if (isWhole(before.shares[direction])) {
        if (before.axes[direction][0].axis.tracks.length) this.set(direction, undefined);
        continue;
      }
      const [{ axis: old, ruler }] = before.axes[direction];
      const [axis] = model.axes[direction];
      if (!old.tracks.length || !axis.tracks.length) continue;
      const [from, to] = ruler.range;
      let shift = 0;
      if (direction === 'x' && to >= newestOf(old) - (to - from) * 1e-6)
        shift = newestOf(axis) - newestOf(old);
      else if (old.scale.slots) {
        // Slots are numbered afresh when the oldest are dropped.
        const slot = Math.round((from + to) / 2);
        shift = axis.scale.toUnit(old.scale.toDatum(slot)) - slot;
      }
      const values = ruler.range.map((unit) => axis.scale.toValue(unit + (isNaN(shift) ? -from : shift)));
      this.setValues(direction, values as Pair);
    }
  }
}
