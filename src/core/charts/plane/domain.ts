import { cached } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { clamp, OVERHANG, type Pair } from '../../base/geometry.js';
import { lowerBound, upperBound } from '../../base/numbers/arrays.js';
import { written } from '../../base/numbers/counting.js';
import { extentOf, joinExtents } from '../../base/numbers/extremes.js';
import type { Numbers } from '../../base/numbers/numbers.js';
import { widen } from '../../visual/scale/create-scale.js';
import type { PlotMode } from '../../visual/scale/scale.js';
import { xExtentOf } from './marks/frame.js';
import type { Axis, PlaneTrack } from './model.js';
import { labelRoom } from './label-format.js';

export function plotModeOf({ spec, tracks }: Axis): PlotMode {
  const kinds = tracks.map((track) => track.series.spec.kind);
  if (spec.plotMode) return spec.plotMode;
  if (spec.direction === 'x' && kinds.some((kind) => kind.banded)) return 'between-ticks';
  return spec.direction === 'x' && kinds.every((kind) => kind.connected) ? 'on-ticks' : 'on-ticks-padded';
}

function looseExtent(x: Numbers, y: Numbers, from: number, to: number): Pair {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < x.length; i++) {
    const value = y[i];
    // y first: once the extremes are near their end, this branch is nearly never taken.
    if ((value < min || value > max) && x[i] >= from && x[i] <= to) {
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
  }
  return [min, max];
}

/** The y units that a track covers, within a range of x if one is given. */
export function yExtentOf(track: PlaneTrack, range?: Pair): Pair {
  const { x, measures, band, series } = track;
  if (!range) return joinExtents(measures.map((units) => extentOf(units)));
  const [low, high] = [range[0] - band[1], range[1] - band[0]];
  if (!track.sorted) return joinExtents(measures.map((y) => looseExtent(written(x), written(y), low, high)));
  const from = lowerBound(x, low);
  const to = upperBound(x, high);
  const extents = measures.map((units) => extentOf(units, from, to));
  if (series.spec.kind.connected) {
    // A line that leaves the view counts up to where it crosses the edge.
    [from, to].forEach((after, end) => {
      const before = after - 1;
      const share = series.spec.curve === 'step' ? 0 : (range[end] - x[before]) / (x[after] - x[before]);
      for (const y of measures) {
        const crossing = y[before] + (y[after] - y[before]) * share;
        if (!isNaN(crossing)) extents.push([crossing, crossing]);
      }
    });
  }
  return joinExtents(extents);
}

/** Whether a track has a point to show. */
export const hasPoints = (track: PlaneTrack): boolean => isFinite(yExtentOf(track)[0] + xExtentOf(track)[0]);

/** The unit that bars and areas rise from when a range of a y axis is in view. */
export const baselineOf = ({ scale }: Axis, range: Pair, floor?: number): number =>
  clamp(floor ?? (scale.hasZero ? 0 : range[0]), ...range);

export const marginOf = ({ tracks }: Axis): number =>
  Math.max(0, ...tracks.map((track) => track.series.spec.kind.margin?.(track) ?? 0));

/** Widens a range so that `margin` px of an axis `length` px long lie beyond each end. */
function withMargin([min, max]: Pair, margin: number, length: number): Pair {
  const room = ((max - min) * margin) / Math.max(length - 2 * margin, length / 2);
  return [min - room, max + room];
}

function withLimits([min, max]: Pair, { limits: [low, high], scale }: Axis): Pair {
  const range: Pair = [isNaN(low) ? min : low, isNaN(high) ? max : high];
  if (range[0] < range[1]) return range;
  // One limit lies beyond all the data.
  return isNaN(low) ? [widen([high, high], scale)[0], high] : [low, widen([low, low], scale)[1]];
}

function slotDomain(axis: Axis): Pair {
  const [low, high] = axis.limits;
  const first = isNaN(low) ? 0 : low;
  const last = Math.max(first, isNaN(high) ? axis.scale.slots! - 1 : high);
  const room = plotModeOf(axis) === 'on-ticks' && last > first ? 0 : 0.5;
  return [first - room, last + room];
}

const limitedExtents = new WeakMap<PlaneTrack, Pair>();

/** The y units that a track covers between the `min` and `max` of its x axis. */
export const limitedExtentOf = (track: PlaneTrack): Pair =>
  cached(limitedExtents, track, () => {
    const axis = track.axes.x;
    const [min, max] = xExtentOf(track);
    const [low, high] = axis.limits;
    if (!(low > min || high < max)) return yExtentOf(track);
    return yExtentOf(
      track,
      axis.scale.slots ? slotDomain(axis) : [low > min ? low : min, high < max ? high : max],
    );
  });

/** All of an x axis `length` px long: it ends at the data, with room for whole bars and markers. */
export function xDomain(axis: Axis, length: number): Pair {
  if (axis.scale.slots !== undefined) return slotDomain(axis);
  const extent = joinExtents(
    axis.tracks.map((track) => {
      const [min, max] = xExtentOf(track);
      const room = track.series.spec.kind.banded && !track.extent ? axis.pitch / 2 : 0;
      return [min - room, max + room];
    }),
  );
  return withLimits(withMargin(widen(extent, axis.scale), marginOf(axis), length), axis);
}

/** The units that a value axis must reach: its data, zero for bars and areas, and room for markers and labels. */
export function yReach(axis: Axis, extents: Pair[], length: number, lying?: Context): Pair {
  const { scale, tracks } = axis;
  const floors = tracks.flatMap(
    ({ floor, series }) => floor ?? (scale.hasZero && series.spec.kind.grounded ? 0 : []),
  );
  const [floor] = floors;
  let extent = joinExtents([...extents, ...floors.map((unit): Pair => [unit, unit])]);
  if (floors.length) {
    if (extent[0] === extent[1]) extent[1]++;
  } else if (scale.type === 'log' && tracks.some((track) => track.series.spec.kind.banded)) {
    // The shortest bar needs some length even when its value is a power of the base.
    extent[0] -= 1e-6;
  }
  const margin = marginOf(axis);
  extent = withMargin(widen(extent, scale), margin > OVERHANG ? margin : 0, length);
  // Point labels need room past the highest point, and past bars that hang below zero, unless little would be left.
  const room = Math.max(0, ...tracks.map((track) => labelRoom(track, lying)));
  // A wide label at one end only must not leave as much room again.
  const spare = lying && extent[0] >= (floor ?? 0) ? room : 0;
  const roomy = withMargin(extent, room < length / 2 ? room : 0, length + spare);
  return withLimits([extent[0] < floor ? roomy[0] : extent[0], extent[1] === floor ? floor : roomy[1]], axis);
}

/** A value axis that has this reach, on round numbers. */
export function yDomain(axis: Axis, reach: Pair, tickCount: number): Pair {
  if (axis.scale.slots !== undefined) return slotDomain(axis);
  // Room for totals past 100% must not round up to a tick at 120%.
  const isOverfull = axis.spec.showsShares && reach[1] > 1;
  return isOverfull ? reach : withLimits(axis.scale.nice(reach, tickCount), axis);
}
