import { cached } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import { clamp, type Pair } from '../../base/geometry.js';
import { enforceLimit } from '../../base/limits.js';
import { tabulate } from '../../base/numbers/arrays.js';
import { widen } from '../../visual/scale/create-scale.js';
import type { Scale } from '../../visual/scale/scale.js';
import type { Batch } from './batch.js';
import { BOX_LENGTH, boxEdges, boxMesh, CORNERS_PER_BOX } from './boxes.js';
import type { Vector } from './camera.js';
import { rgbaAt } from './shading.js';
import { createLooseSheet, positionsOf, type Sheet } from './sheet.js';
import type { Placed, SurfaceAxis } from './spec.js';

const MAX_BARS = 100_000;
/** The share of a slot that lies between bars. */
const GAP = 0.3;

/** A series of bars among the others. All is in units. */
export interface Bars {
  /** Where each begins; NaN for the floor. */
  bases: Float64Array;
  /** Where each ends. */
  tops: Float64Array;
  /** From a bar's x to its two sides, and from its y. */
  sides: [Pair, Pair];
  /** From a bar's x and y to the middle of its slot. A bin is known by its lower edge. */
  shifts: number[];
}

const binOf = ({ series: { spec } }: Placed, axis: number): unknown => (axis ? spec.yBin : spec.xBin);

/** The units from one bar to the next along a side of the floor. */
function pitchOf(all: Placed[], axis: number, scale: Scale): number {
  if (scale.slots !== undefined) return 1;
  const bin = all.length && scale.type === 'linear' ? Number(binOf(all[0], axis)) : NaN;
  if (bin > 0) return bin;
  const distinct = new Set<number>();
  for (const { units } of all) for (const unit of units[axis]) if (!isNaN(unit)) distinct.add(unit);
  const sorted = Float64Array.from(distinct).sort();
  if (sorted.length < 2) return widen([sorted[0], sorted[0]], scale).reduce((low, high) => high - low) / 2;
  const least = sorted.reduce((gap, unit, at) => (at ? Math.min(gap, unit - sorted[at - 1]) : gap), Infinity);
  // Two bars that nearly meet must not make hairlines of all the rest.
  return Math.max(least, (sorted.at(-1)! - sorted[0]) / sorted.length / 3);
}

const isStacked = ({ series }: Placed): boolean => /stack/.test(series.spec.combine ?? '');

/** The place on the floor of each bar that has a value. */
const cellsOf = ({ units: [x, y, z] }: Placed): (string | undefined)[] =>
  Array.from(z, (height, at) => (isNaN(x[at] + y[at] + height) ? undefined : `${x[at]} ${y[at]}`));

/** Stacks the bars that ask for it, and sets others side by side where they would stand on one place. */
export function arrangeBars(
  all: Placed[],
  axes: Pick<SurfaceAxis, 'scale' | 'spec'>[],
): { bars: Map<Placed, Bars>; pitches: number[] } {
  const cells = new Map(all.map((placed) => [placed, cellsOf(placed)]));
  const groupOf = (placed: Placed): unknown =>
    isStacked(placed) ? (placed.series.spec.stackGroup ?? '') : placed;
  const clustered = all.filter(({ series }) => series.spec.combine !== 'none');
  const holders = new Map<string, unknown>();
  const isShared = clustered.some((placed) =>
    cells
      .get(placed)!
      .some((cell) => cell && cached(holders, cell, () => groupOf(placed)) !== groupOf(placed)),
  );
  const groups = isShared ? [...new Set(clustered.map(groupOf))] : [];

  const stackAt = (placed: Placed, at: number): string => `${groupOf(placed)} ${cells.get(placed)![at]}`;
  const wholes = new Map<string, number>();
  for (const placed of all.filter(isStacked)) {
    placed.values[2].forEach((value, at) => {
      if (cells.get(placed)![at])
        wholes.set(stackAt(placed, at), (wholes.get(stackAt(placed, at)) ?? 0) + Math.abs(value));
    });
  }
  const reached = new Map<string, number>();
  const pitches = [0, 1].map((axis) => pitchOf(all, axis, axes[axis].scale));
  const arrange = (placed: Placed): Bars => {
    const { barWidth } = placed.series.spec;
    const [width, depth] = pitches.map(
      (pitch, axis) => pitch * (barWidth ?? 1 - (axes[axis].spec.gap ?? GAP)),
    );
    const bases = tabulate(placed.units[2].length, () => NaN);
    const tops = Float64Array.from(placed.units[2]);
    const { toUnit } = axes[2].scale;
    if (isStacked(placed)) {
      cells.get(placed)!.forEach((cell, at) => {
        if (!cell) return;
        const stack = stackAt(placed, at);
        const value =
          placed.values[2][at] / (placed.series.spec.combine === 'stack100' ? wholes.get(stack)! || 1 : 1);
        // Negative values go down from zero, and the rest up.
        const end = `${value < 0} ${stack}`;
        const before = reached.get(end) ?? 0;
        reached.set(end, before + value);
        [bases[at], tops[at]] = [before ? toUnit(before) : NaN, toUnit(before + value)];
      });
    }
    const shifts = pitches.map((pitch, axis) =>
      binOf(placed, axis) && !axes[axis].scale.slots ? pitch / 2 : 0,
    );
    const rank = groups.indexOf(groupOf(placed));
    const [from, to] = rank < 0 ? [0, 1] : [rank / groups.length, (rank + 1) / groups.length];
    return {
      bases,
      tops,
      shifts,
      sides: [
        [(from - 0.5) * width, (to - 0.5) * width],
        [-depth / 2, depth / 2],
      ],
    };
  };
  return { bars: new Map(all.map((placed) => [placed, arrange(placed)])), pitches };
}

/** Each bar is a box, cut at the walls. Its point is the middle of its end. */
export function createBarSheet(
  placed: Placed,
  { bases, tops, sides, shifts }: Bars,
  axes: SurfaceAxis[],
  half: Vector,
  isAlone: boolean,
  context: Context,
): Sheet {
  const { series, units } = placed;
  const { opacity = 1, stroke, strokeWidth = 1, pointStyle } = series.spec;
  const sheet = createLooseSheet(placed, axes, half, isAlone, context);
  const floor = axes[2].scale.type === 'log' ? axes[2].range[0] : 0;
  const corners: number[] = [];
  const points: number[] = [];
  tops.forEach((top, point) => {
    const spans = [
      ...sides.map((own, axis) => own.map((side) => units[axis][point] + shifts[axis] + side)),
      [isNaN(bases[point]) ? floor : bases[point], top],
    ].map((span, axis) => span.map(axes[axis].place).sort((a, b) => a - b));
    if (!spans.every(([low, high], axis) => low <= half[axis] + 1e-6 && high >= -half[axis] - 1e-6)) return;
    enforceLimit(points.push(point), MAX_BARS, 'bars in 3D');
    for (const end of [0, 1])
      corners.push(...spans.map((span, axis) => clamp(span[end], -half[axis], half[axis])));
  });
  const boxes = Float32Array.from(corners);
  const { positions, triangles, normals } = boxMesh(boxes);
  const colors = new Uint8Array(4 * CORNERS_PER_BOX * points.length);
  points.forEach((point, box) => {
    const styled = pointStyle && series.styleAt?.(point).color;
    const color = (styled && context.rgba(styled)) || rgbaAt(sheet.shading, point);
    for (let corner = 0; corner < CORNERS_PER_BOX; corner++)
      colors.set(color, 4 * (box * CORNERS_PER_BOX + corner));
  });
  const isSheer = opacity < 1 || colors.some((value, at) => at % 4 === 3 && value < 255);
  const isFilled = series.spec.fill !== 'none';
  const ink = stroke && stroke !== 'none' && strokeWidth > 0 && context.rgba(stroke);
  const batches: Batch[] = [];
  if (isFilled)
    batches.push({
      positions,
      indices: triangles,
      normals,
      boxes,
      colors,
      color: sheet.shading.color,
      opacity,
      isSheer,
    });
  if (ink)
    batches.push({
      positions,
      indices: boxEdges(points.length),
      color: ink,
      opacity: 1,
      lineWidth: strokeWidth,
    });

  const middles = sides.map(([from, to], axis) =>
    tabulate(tops.length, (point) => units[axis][point] + shifts[axis] + (from + to) / 2),
  );
  const ends = [...middles, tops];
  const boxOf = new Map(points.map((point, box) => [point, BOX_LENGTH * box]));
  return {
    ...sheet,
    isFilled,
    mesh: { ...sheet.mesh, positions: positionsOf({ ...placed, units: ends }, axes) },
    body: {
      mesh: { positions, triangles },
      pointAt: (corner) => points[Math.floor(corner / CORNERS_PER_BOX)],
      boxAt: (point) =>
        boxOf.has(point) ? boxes.subarray(boxOf.get(point), boxOf.get(point)! + BOX_LENGTH) : undefined,
    },
    batches: () => batches,
  };
}
