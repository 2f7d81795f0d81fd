import { groupBy } from '../cache.js';
import type { Points } from '../marks/mark.js';
import { gather, union, type Numbers } from '../numbers/arrays.js';
import { derive } from '../numbers/growable.js';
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

function stack(tracks: PlaneTrack[], { scale }: Axis, wholeOutlines?: boolean): void {
  const all = union([...new Set(tracks.map((track) => track.x))]);
  const slotsOf = tracks.map((track) => joinOn(track.x, all));
  const [sums, magnitudes, above, below] = [0, 0, 0, 0].map(() => new Float64Array(all.length));
  tracks.forEach(({ values: [values] }, at) => {
    const slots = slotsOf[at];
    for (let i = 0; i < slots.length; i++) {
      sums[slots[i]] += values[i] || 0;
      magnitudes[slots[i]] += Math.abs(values[i] || 0);
    }
  });
  // Only a log scale changes anything here: a base of zero has no place on it and falls to the baseline.
  const onScale = ({ x, y, base }: Points): Points => ({
    x,
    y: scale.unitsOf(y),
    base: scale.type === 'log' ? derive(base!, 'base', scale.toUnit) : base,
    sorted: true,
  });

  tracks.forEach((track, at) => {
    const [values] = track.values;
    const { combine, kind } = track.series.spec;
    const slots = slotsOf[at];
    const y = new Float64Array(slots.length);
    const base = new Float64Array(slots.length);
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      const value = combine === 'stack100' ? values[i] / (magnitudes[slot] || 1) : values[i];
      const levels = value < 0 ? below : above;
      base[i] = isNaN(value) ? NaN : levels[slot];
      y[i] = levels[slot] + value;
      // Shares must end on 1 exactly, or the axis would round up to 120%.
      if (combine === 'stack100' && Math.abs(y[i]) > 1 - 1e-12) y[i] = Math.sign(y[i]);
      if (!isNaN(value)) levels[slot] = y[i];
    }
    const own = { x: track.x, y, base, sorted: true };
    if (kind.connected && slots.length && slots.length < all.length) {
      track.outline = onScale(outlineOver(all, slots, own, above, below, wholeOutlines ? Infinity : 1));
    }
    Object.assign(track, onScale(own));
    track.measures = [track.y];
    const isAligned = slots.length === all.length && slots.every((slot, i) => slot === i);
    track.stack = isAligned
      ? { sums, magnitudes }
      : { sums: gather(sums, slots), magnitudes: gather(magnitudes, slots) };
  });
}

/** Stacks the tracks of a y axis that ask for it. They join on x; positives and negatives stack apart. */
export function stackTracks(axis: Axis, wholeOutlines?: boolean): void {
  for (const [key, tracks] of groupBy(axis.tracks, stackKey)) if (key) stack(tracks, axis, wholeOutlines);
}
