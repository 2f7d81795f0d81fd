import type { Context } from '../../base/context.js';
import type { Pair } from '../../base/geometry.js';
import { tabulate } from '../../base/numbers/arrays.js';
import { joinExtents } from '../../base/numbers/extremes.js';
import { derive } from '../../base/numbers/growable.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { smallestStep } from '../../base/numbers/order.js';
import { widen } from '../../visual/scale/create-scale.js';
import type { AxisSpec } from '../../visual/scale/scale.js';
import type { Series } from '../../visual/series/series.js';
import { buildPlane } from '../plane/build.js';
import { xExtentOf } from '../plane/marks/frame.js';
import type { MarkSpec, Points } from '../plane/marks/mark.js';
import type { Axis, PlaneModel, PlaneOptions, PlaneTrack } from '../plane/model.js';
import { mergesRows } from '../plane/track.js';
import { modulo } from './sector.js';

/** The units of an x axis that make one turn; the second lands on the first. */
export function turnOf({ scale, limits: [min, max], tracks }: Axis): Pair {
  const or = (limit: number, fallback: number): number => (isNaN(limit) ? fallback : limit);
  if (scale.slots !== undefined) return [or(min, 0), Math.max(or(min, 0), or(max, scale.slots - 1)) + 1];
  if (scale.type === 'linear') {
    const from = or(min, max <= 0 ? max - 360 : 0);
    return [from, or(max, from + 360)];
  }
  // A step's room keeps the last point off the first.
  const [first, last] = widen(joinExtents(tracks.map(xExtentOf)), scale);
  const step = Math.min((last - first) / 2, ...tracks.map(({ x }) => smallestStep(x)));
  return widen([or(min, first), or(max, last + step)], scale);
}

/** Bars, and series that ask for an aggregate, merge rows that point the same way, as 0° and 360° do. */
function fold(x: Numbers, axis: Axis, spec: MarkSpec): Numbers | undefined {
  const { scale, limits } = axis;
  if (scale.slots !== undefined) {
    if (isNaN(limits[0]) && isNaN(limits[1])) return undefined;
    return tabulate(x.length, (i) => (x[i] < limits[0] || x[i] > limits[1] ? NaN : x[i]));
  }
  const hasTurn = scale.type === 'linear' || !isNaN(limits[0] + limits[1]);
  if (!hasTurn || !(spec.kind.banded || mergesRows(spec))) return undefined;
  const [from, to] = turnOf(axis);
  return derive(x, `turn ${from} ${to}`, (unit) =>
    unit >= from && unit < to ? unit : from + modulo(unit - from, to - from),
  );
}

/** `count` points from `first` on, going past the last to the first again a turn later. */
function rotated({ x, y, base }: Points, first: number, count: number, turn: number): Points {
  const { length } = x;
  const take = (values: Numbers, lap = 0): Numbers =>
    tabulate(count, (i) => values[(first + i) % length] + (first + i < length ? 0 : lap));
  return { x: take(x, turn), y: take(y), base: base && take(base), sorted: true };
}

/** Points joined as given: each step goes the short way. */
function unwound(points: Points, turn: number): Points {
  let last = NaN;
  const x = tabulate(points.x.length, (i) => {
    const unit = points.x[i] + (Math.round((last - points.x[i]) / turn) || 0) * turn;
    return isNaN(unit) ? unit : (last = unit);
  });
  return { x, y: points.y, base: points.base, sorted: false };
}

/** A line's points as it runs round the circle: closed where they go all the way, else open at the empty part. */
export function wind(points: Points, turn: number, isRadar: boolean, asGiven?: boolean): Points {
  const { x, y } = points;
  const { length } = x;
  if (!points.sorted || (asGiven && !isRadar)) {
    return unwound(isRadar ? rotated(points, 0, length + 1, 0) : points, turn);
  }
  const seam = x[0] + turn - x[length - 1];
  if (!(seam >= 0)) return points;
  let widest = 0;
  let after = 0;
  for (let i = 1; i < length; i++) if (x[i] - x[i - 1] > widest) widest = x[(after = i)] - x[i - 1];
  if (widest >= turn / 2 && widest > seam) return rotated(points, after, length, turn);
  if (seam > turn / 2 || (!isRadar && (seam > 1.5 * widest || length < 3))) return points;
  // Starting at a gap keeps the stretch across the seam in one piece.
  const gap = y.findIndex(isNaN);
  return rotated(points, Math.max(0, gap), length + +(gap < 0 && seam > 0), turn);
}

function windTrack(track: PlaneTrack, [from, to]: Pair): void {
  const { kind, order } = track.series.spec;
  if (!kind.connected) return;
  const isRadar = track.axes.x.scale.slots !== undefined;
  track.outline = wind(track.outline ?? track, to - from, isRadar, order === 'data' && !track.stack);
}

export function buildPolar(
  series: Series<MarkSpec>[],
  axes: AxisSpec[],
  context: Context,
  options?: PlaneOptions,
): PlaneModel {
  const model = buildPlane(series, axes, context, {
    ...options,
    numberedSlots: true,
    wholeOutlines: true,
    fold,
  });
  for (const axis of model.axes.x) {
    const turn = turnOf(axis.whole ?? axis);
    for (const track of axis.tracks) windTrack(track, turn);
  }
  return model;
}
