import { clamp, lerp, type Pair } from '../../base/geometry.js';
import type { Axis } from '../plane/model.js';
import type { AxisValue, Scale } from '../../visual/scale/scale.js';

/**
 * The part of one direction that is in view, in the terms it was given in, so that it can be set before there
 * is data or a size. Absent when all of it is.
 */
export type Window =
  /** Shares of each axis's whole domain. */
  | { shares: Pair }
  /** A magnification, with a start that is a share or, until it is first drawn, px of `pan-offset`. */
  | { zoom: number; start: number; offset?: number }
  /** Values on one axis, which the others follow in proportion. They stay put when the data changes. */
  | { values: [AxisValue, AxisValue]; axis?: string };

export const WHOLE: Pair = [0, 1];

export const isWhole = ([from, to]: Pair): boolean => from <= 1e-14 && to >= 1 - 1e-14;

/** A view's number is a slot's index even where a category has that number for its name. */
export const viewUnit = (scale: Scale, given: AxisValue): number =>
  scale.type === 'category' && typeof given === 'number' ? given : scale.toUnit(given);

/** The narrowest range about a unit whose ticks can still be told apart. */
function narrowest({ scale }: Axis, [min, max]: Pair): number {
  const precise = Math.max(Math.abs(min), Math.abs(max), scale.type === 'log' ? 1 : 0) * 1e-11;
  return Math.min(max - min, Math.max(precise, scale.slots ? 1 : scale.type === 'time' ? 10 : 0));
}

/** The smallest share of a direction that all its axes can show. */
export const leastShare = (axes: Axis[], domains: Pair[]): number =>
  Math.max(...axes.map((axis, at) => narrowest(axis, domains[at]) / (domains[at][1] - domains[at][0])));

/** Slides a range into its bounds, keeping its width where that is neither too large nor under `least`. */
export function confine(range: Pair, [min, max]: Pair, least = 0): Pair {
  const [from, to] = range[0] > range[1] ? [range[1], range[0]] : range;
  if (!(to - from < max - min)) return [min, max];
  if (from >= min && to <= max && to - from >= least) return [from, to];
  const width = Math.max(to - from, least);
  const start = clamp((from + to - width) / 2, min, max - width);
  return [start, start === max - width ? max : start + width];
}

export const toShares = (range: Pair, [min, max]: Pair): Pair =>
  range.map((unit) => (unit - min) / (max - min)) as Pair;

export const fromShares = (shares: Pair, domain: Pair): Pair =>
  isWhole(shares) ? domain : (shares.map((share) => lerp(...domain, share)) as Pair);

/** What each axis of a direction shows through a window. `length` is the plot's extent along them in px. */
export function applyWindow(
  window: Window | undefined,
  axes: Axis[],
  domains: Pair[],
  length: number,
): { shares: Pair; ranges: Pair[] } {
  if (!window) return { shares: WHOLE, ranges: domains };
  const least = leastShare(axes, domains);
  let shares: Pair;
  let exact: Pair | undefined;
  let lead = -1;
  if ('values' in window) {
    lead = Math.max(0, window.axis ? axes.findIndex(({ spec }) => spec.name === window.axis) : 0);
    const domain = domains[lead];
    const units = window.values.map((given, end) => {
      const unit = viewUnit(axes[lead].scale, given);
      return isFinite(unit) ? unit : domain[end];
    });
    exact = confine(units as Pair, domain, least * (domain[1] - domain[0]));
    shares = toShares(exact, domain);
  } else if ('zoom' in window) {
    const start = window.offset === undefined ? window.start : -window.offset / (window.zoom * length);
    shares = confine([start, start + 1 / window.zoom], WHOLE, least);
  } else shares = confine(window.shares, WHOLE, least);
  return { shares, ranges: domains.map((domain, at) => (at === lead ? exact! : fromShares(shares, domain))) };
}
