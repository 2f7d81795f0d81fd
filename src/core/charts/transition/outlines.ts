import { lerp } from '../../base/geometry.js';
import { tabulate, upperBound } from '../../base/numbers/arrays.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { valueOnCurve } from '../plane/marks/curve-value.js';
import type { Curve, Points } from '../plane/marks/mark.js';
import type { Moves } from './slots.js';

const isSame = (a: number, b: number): boolean => Math.abs(a - b) < 1e-9;

const rises = (units: ArrayLike<number>): boolean =>
  Array.from(units).every((unit, at) => !at || unit > units[at - 1]);

/** The height of a line at a unit: NaN in a gap, and nothing beyond its ends. */
export function heightOn(points: Points, heights: Numbers, curve: Curve, unit: number): number | undefined {
  const { x } = points;
  const before = upperBound(x, unit + 1e-9) - 1;
  if (isSame(x[before], unit)) return heights[before];
  return before < 0 || before === x.length - 1
    ? undefined
    : valueOnCurve(points, heights, curve, before, unit);
}

/**
 * A line on its way from one shape to another, or nothing if the two have too little in common. A point that only
 * one of them has slides to the other's height at its x. `floor` is the base of an area that has none of its own.
 */
export function outlineBetween(
  from: Points,
  to: Points,
  moves: Moves,
  curve: Curve,
  floor: number,
  isRound: boolean,
): ((share: number) => Points) | undefined {
  if (!from.x.length || !to.x.length) return undefined;
  // Each point's x in the first state and in the second.
  const olds = Array.from(from.x, (unit) => [unit, moves.old(unit, 1)]);
  let pairs = Array.from(to.x, (unit) => [moves.fresh(unit, 0), unit]);
  const isAlike = olds.length === pairs.length && olds.every(([, end], at) => isSame(end, to.x[at]));
  if (!isAlike) {
    const [first, last] = [olds[0][1], olds.at(-1)![1]];
    const meets = isRound
      ? isSame(first, to.x[0]) && isSame(last, to.x.at(-1)!)
      : first <= to.x.at(-1)! && last >= to.x[0];
    if (!meets || !rises(from.x) || !rises(to.x)) return undefined;
    pairs = [...pairs, ...olds]
      .sort((a, b) => a[1] - b[1])
      .filter(([, end], at, all) => !at || !isSame(end, all[at - 1][1]));
    if (!rises(pairs.map(([start]) => start))) return undefined;
  }
  const edgeOf = (read: (points: Points) => Numbers): number[][] => {
    const heights = [from, to].map(read);
    return pairs.map((units, at) => {
      const [start, end = start!] = [from, to].map((points, state) =>
        isAlike ? heights[state][at] : heightOn(points, heights[state], curve, units[state]),
      );
      return [isNaN(start!) ? end : start!, end];
    });
  };
  const tops = edgeOf(({ y }) => y);
  const bases =
    (from.base ?? to.base) &&
    edgeOf(({ x, base }) => tabulate(x.length, (at) => (isNaN(base?.[at] ?? NaN) ? floor : base![at])));
  return (share) => {
    const blend = (ends: number[][]): Numbers =>
      tabulate(ends.length, (at) => lerp(ends[at][0], ends[at][1], share));
    return { x: blend(pairs), y: blend(tops), base: bases && blend(bases), sorted: to.sorted };
  };
}
