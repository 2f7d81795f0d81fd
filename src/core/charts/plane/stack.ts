import { groupBy, sameInputs } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import type { Pair } from '../../base/geometry.js';
import { lowerBound, union } from '../../base/numbers/arrays.js';
import { written } from '../../base/numbers/counting.js';
import { Extremes } from '../../base/numbers/extremes.js';
import { allocate, backingOf, derive, haveSameValues, revise } from '../../base/numbers/growable.js';
import type { Sorted } from '../../base/numbers/keep-up.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { isRising } from '../../base/numbers/order.js';
import { keptUp } from '../../base/numbers/stream-code.js';
import type { Points } from './marks/mark.js';
import type { Axis, PlaneTrack } from './model.js';
import { streamgraphCode } from './streamgraph-code.js';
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
  [, tops, bases]: Sorted,
  above: Numbers,
  below: Numbers,
  beyond: number,
): Sorted {
  const x: number[] = [];
  const y: number[] = [];
  const base: number[] = [];
  const last = Math.min(all.length - 1, slots[slots.length - 1] + beyond);
  for (let slot = Math.max(0, slots[0] - beyond), i = 0; slot <= last; slot++) {
    if (slots[i] !== slot) {
      const neighbour = Math.max(0, i - 1);
      const level = (tops[neighbour] < bases[neighbour] ? below : above)[slot];
      x.push(all[slot]);
      y.push(level);
      base.push(level);
    }
    for (; slots[i] === slot; i++) {
      x.push(all[slot]);
      y.push(tops[i]);
      base.push(bases[i]);
    }
  }
  return [x, y, base].map((list) => Float64Array.from(list));
}

/** On a log scale a base of zero has no place, and falls to the baseline. */
const onScale = ([x, y, base]: Sorted, { scale }: Axis): Points => ({
  x,
  y: scale.unitsOf(y),
  base: base && (scale.type === 'log' ? derive(base, 'base', scale.toUnit) : scale.unitsOf(base)),
  sorted: true,
});

function placeTrack(track: PlaneTrack, own: Sorted, stack: PlaneTrack['stack']): void {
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

/** The x, sums and magnitudes of a whole stack; then the x, tops and bases of each layer and of its outline. */
function joinLayers(layers: Sorted[], asShares: boolean, beyond: number): Sorted[] {
  const all = union([...new Set(layers.map(([x]) => x))]);
  const slotsOf = layers.map(([x]) => joinOn(written(x), all));
  const [sums, magnitudes, above, below] = [0, 0, 0, 0].map(() => new Float64Array(all.length));
  layers.forEach(([, values], at) => {
    const slots = slotsOf[at];
    for (let i = 0; i < slots.length; i++) {
      sums[slots[i]] += values[i] || 0;
      magnitudes[slots[i]] += Math.abs(values[i] || 0);
    }
  });

  const edges = layers.flatMap(([x, values], at) => {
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
    const own = [x, y, base];
    return beyond ? [own, outlineOver(all, slots, own, above, below, beyond)] : [own];
  });
  return [[all, sums, magnitudes], ...edges];
}

/** Series with x of their own are joined on it. */
function stackJoined(tracks: PlaneTrack[], asShares: boolean, key: string, wholeOutlines?: boolean): void {
  const isConnected = (track: PlaneTrack): unknown => track.series.spec.kind.connected;
  const beyond = tracks.some(isConnected) ? (wholeOutlines ? Infinity : 1) : 0;
  const [[all, ...totals], ...edges] = keptUp(
    key + beyond,
    tracks.map(({ x, values }) => [x, values[0]]),
    (layers) => joinLayers(layers, asShares, beyond),
  );
  tracks.forEach((track, at) => {
    const { x } = track;
    const [, y, base] = edges[beyond ? 2 * at : at];
    if (isConnected(track) && x.length && x.length < all.length)
      track.outline = onScale(edges[2 * at + 1], track.axes.y);
    placeTrack(
      track,
      [x, y, base],
      (position) => totals.map((sums) => sums[lowerBound(all, x[position])]) as Pair,
    );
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
  // Merged rows change at both ends as others come and go, so the first and the last are always done again.
  const tail = Math.max(1, state.done - 1 - start);
  for (let i = 0; i < end - start; i = Math.max(i + 1, tail)) {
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
  for (const edge of state.edges) if (edge) revise(edge, start + 1, start + tail);
  state.done = Math.max(state.done, end);
  const topsOf = (at: number): Numbers => edges[2 * at + 1] ?? columns[at];
  tracks.forEach((track, at) =>
    placeTrack(
      track,
      [track.x, topsOf(at), (edges[2 * at] ?? (at ? topsOf(at - 1) : undefined))!],
      (position) => [totalAt(position, Number), totalAt(position, Math.abs)],
    ),
  );
}

/** Stacks the tracks of a y axis that ask for it. They join on x; positives and negatives stack apart. */
export function stackTracks(axis: Axis, context: Context, wholeOutlines?: boolean): void {
  for (const [key, tracks] of groupBy(axis.tracks, stackKey)) {
    if (!key) continue;
    const [{ x, series }] = tracks;
    const asShares = series.spec.combine === 'stack100';
    if (tracks.every((track) => haveSameValues(track.x, x)) && isRising(x))
      stackColumns(tracks, asShares, key);
    else stackJoined(tracks, asShares, key, wholeOutlines);
    if (series.spec.combine === 'stream') context.need(streamgraphCode)?.centreStack(tracks, context);
  }
}
