import { groupBy, sameInputs } from '../../base/cache.js';
import { union } from '../../base/numbers/arrays.js';
import { written } from '../../base/numbers/counting.js';
import { Extremes } from '../../base/numbers/extremes.js';
import { allocate, backingOf, derive, haveSameValues } from '../../base/numbers/growable.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { isRising } from '../../base/numbers/order.js';
import type { Points } from './marks/mark.js';
import type { Axis, PlaneTrack } from './model.js';
import { isStacked } from './track.js';

/** Tracks with the same key share a stack. */
export function stackKey({ series: { spec }, axes }: PlaneTrack): string | undefined {
  const { combine, stackGroup, kind } = spec;
  if (!isStacked(spec)) return undefined;
  return JSON.stringify([combine, stackGroup, kind.banded, axes.x.spec.name, axes.y.spec.name]);
}

/** For each x of a track, its index among all the x of the stack. */
function joinOn(x: Numbers, all: Numbers): Uint32Array {
  const slots = new Uint32Array(x.length);
  for (let i = 0, slot = 0; i < x.length; i++) {
    while (all[slot] < x[i]) slot++;
    slots[i] = slot;
  }
  return slots;
}

/** A line's or area's edges with a point of no height at each x that only others in the stack have. */
function outlineOver(
  all: Numbers,
  slots: Numbers,
  own: Points,
  above: Numbers,
  below: Numbers,
  beyond: number,
): Points {
  const x: number[] = [];
  const y: number[] = [];
  const base: number[] = [];
  const last = Math.min(all.length - 1, slots[slots.length - 1] + beyond);
  for (let slot = Math.max(0, slots[0] - beyond), i = 0; slot <= last; slot++) {
    if (slots[i] !== slot) {
      const neighbour = Math.max(0, i - 1);
      const level = (own.y[neighbour] < own.base![neighbour] ? below : above)[slot];
      x.push(all[slot]);
      y.push(level);
      base.push(level);
    }
    for (; slots[i] === slot; i++) {
      x.push(all[slot]);
      y.push(own.y[i]);
      base.push(own.base![i]);
    }
  }
  return { x: Float64Array.from(x), y: Float64Array.from(y), base: Float64Array.from(base), sorted: true };
}

/** Only a log scale changes anything here: a base of zero has no place on it and falls to the baseline. */
const onScale = ({ x, y, base }: Points, { scale }: Axis): Points => ({
  x,
  y: scale.unitsOf(y),
  base: base && scale.type === 'log' ? derive(base, 'base', scale.toUnit) : base,
  sorted: true,
});

function placeTrack(track: PlaneTrack, own: Points, stack: PlaneTrack['stack']): void {
  Object.assign(track, onScale(own, track.axes.y), { stack });
  track.measures = [track.y];
}

/** The level that a value reaches from another. With a `whole`, it counts as its share of that. */
function topOf(level: number, value: number, whole?: number): number {
  if (whole === undefined) return level + value;
  const top = level + value / (whole || 1);
  // Shares must end on 1 exactly, or the axis would round up to 120%.
  return Math.abs(top) > 1 - 1e-12 ? Math.sign(top) : top;
}

/** Series with x of their own are joined on it. */
function stackJoined(tracks: PlaneTrack[], asShares: boolean, wholeOutlines?: boolean): void {
  const all = union([...new Set(tracks.map((track) => track.x))]);
  const slotsOf = tracks.map((track) => joinOn(written(track.x), all));
  const [sums, magnitudes, above, below] = [0, 0, 0, 0].map(() => new Float64Array(all.length));
  tracks.forEach(({ values: [values] }, at) => {
    const slots = slotsOf[at];
    for (let i = 0; i < slots.length; i++) {
      sums[slots[i]] += values[i] || 0;
      magnitudes[slots[i]] += Math.abs(values[i] || 0);
    }
  });

  tracks.forEach((track, at) => {
    const [values] = track.values;
    const slots = slotsOf[at];
    const y = new Float64Array(slots.length);
    const base = new Float64Array(slots.length);
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      const levels = values[i] < 0 ? below : above;
      base[i] = isNaN(values[i]) ? NaN : levels[slot];
      y[i] = topOf(base[i], values[i], asShares ? magnitudes[slot] : undefined);
      if (!isNaN(y[i])) levels[slot] = y[i];
    }
    const own = { x: track.x, y, base, sorted: true };
    if (track.series.spec.kind.connected && slots.length && slots.length < all.length) {
      const outline = outlineOver(all, slots, own, above, below, wholeOutlines ? Infinity : 1);
      track.outline = onScale(outline, track.axes.y);
    }
    placeTrack(track, own, (position) => [sums[slots[position]], magnitudes[slots[position]]]);
  });
}

/** Whether every value is there and none is negative, so that each layer stands on the one before. */
function isSolid(values: Numbers): boolean {
  const extremes = new Extremes(values);
  extremes.scan(0, values.length);
  return extremes.min >= 0 && !isNaN(values[0]) && extremes.gapAfter(0) >= values.length;
}

/** Series with the same x stack row by row, so after an append only the new rows are worked out. */
function stackColumns(tracks: PlaneTrack[], asShares: boolean, key: string): void {
  const columns = tracks.map((track) => track.values[0]);
  const { whole, start, end, memo } = backingOf(columns[0]);
  const solid = columns.every(isSolid);
  const inputs = [solid, ...columns.map(backingOf).flatMap((other) => [other.whole, other.start - start])];
  const state = memo(key, () => ({ inputs: [] as unknown[], edges: [] as (Numbers | undefined)[], done: 0 }));
  if (!sameInputs(inputs, state.inputs)) {
    // Solid layers need no bases of their own, and the lowest is its own top.
    const edges = columns.flatMap((_, at) => [!solid, !solid || asShares || at > 0]);
    Object.assign(state, {
      inputs,
      done: 0,
      edges: edges.map((needed) => (needed ? allocate(whole.length) : undefined)),
    });
  }
  const edges = state.edges.map((edge) => edge?.subarray(start, end));
  const totalAt = (position: number, weigh: (value: number) => number): number => {
    let total = 0;
    for (const values of columns) total += weigh(values[position] || 0);
    return total;
  };
  for (let i = Math.max(0, state.done - start); i < end - start; i++) {
    const magnitude = asShares ? totalAt(i, Math.abs) : undefined;
    for (let at = 0, above = 0, below = 0; at < columns.length; at++) {
      const value = columns[at][i];
      const base = value < 0 ? below : value >= 0 ? above : NaN;
      const top = topOf(base, value, magnitude);
      const bases = edges[2 * at];
      const tops = edges[2 * at + 1];
      if (bases) bases[i] = base;
      if (tops) tops[i] = top;
      if (value < 0) below = top;
      else if (value >= 0) above = top;
    }
  }
  state.done = Math.max(state.done, end);
  const topsOf = (at: number): Numbers => edges[2 * at + 1] ?? columns[at];
  tracks.forEach((track, at) =>
    placeTrack(
      track,
      { x: track.x, y: topsOf(at), base: edges[2 * at] ?? (at ? topsOf(at - 1) : undefined), sorted: true },
      (position) => [totalAt(position, Number), totalAt(position, Math.abs)],
    ),
  );
}

/** Stacks the tracks of a y axis that ask for it. They join on x; positives and negatives stack apart. */
export function stackTracks(axis: Axis, wholeOutlines?: boolean): void {
  for (const [key, tracks] of groupBy(axis.tracks, stackKey)) {
    if (!key) continue;
    const [{ x, series }] = tracks;
    const asShares = series.spec.combine === 'stack100';
    if (tracks.every((track) => haveSameValues(track.x, x)) && isRising(x))
      stackColumns(tracks, asShares, key);
    else stackJoined(tracks, asShares, wholeOutlines);
  }
}
