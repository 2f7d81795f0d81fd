import { groupBy } from '../../base/cache.js';
import type { Context } from '../../base/context.js';
import type { Pair } from '../../base/geometry.js';
import { createScale } from '../../visual/scale/create-scale.js';
import { roundNumbers } from '../../visual/scale/round-steps.js';
import type { AxisCode } from '../../visual/scale/scale.js';
import type { Axis } from '../plane/model.js';

/** A value axis's domain, with the units between its ticks if it shares its grid lines with other axes. */
interface Graded {
  domain: Pair;
  step?: number;
}

export interface Wish extends Graded {
  axis: Axis;
  /** The units that it must reach. */
  reach: Pair;
  /** How many ticks suit it. */
  count: number;
}

/** The steps that an axis may take, shortest first: none finer than its data and its format can show. */
function stepsOf({ axis: { spec, scale }, reach, domain, count }: Wish): number[] {
  if (+spec.step! > 0) return [+spec.step!];
  const [first, second] = scale.ticks(domain, 3 * count);
  const least = scale.type === 'log' ? 1 : spec.tickCount ? 0 : (second?.unit - first?.unit) * 0.999;
  const power = Math.floor(Math.log10(reach[1] - reach[0]));
  return [-2, -1, 0, 1]
    .flatMap((shift) => [1, 2, 3, 4, 5].map((factor) => +`${factor}e${power + shift}`))
    .filter((step) => step >= least);
}

/** The snuggest domain of so many `parts` that has zero at the start of part `zero`, if it has zero at all. */
function fit({ axis, reach }: Wish, steps: number[], parts: number, zero: number): Graded | undefined {
  const { limits, spec, scale } = axis;
  for (const step of steps) {
    const [low, high] = [Math.floor(reach[0] / step + 1e-9), Math.ceil(reach[1] / step - 1e-9)];
    const free = isNaN(limits[1]) ? low : high - parts;
    const first =
      scale.type === 'log' || free > 0 || free + parts < 0 ? free : spec.inverse ? zero - parts : -zero;
    const domain = [first, first + parts].map((at) => +(at * step).toPrecision(15)) as Pair;
    const keepsLimits = domain.every((end, at) => isNaN(limits[at]) || end === limits[at]);
    if (first <= low && first + parts >= high && keepsLimits) return { domain, step };
  }
  return undefined;
}

/** Unused length is bad, and steps of 3 and 4 a little so. */
const costOf = ({ reach }: Wish, { domain, step }: Graded): number =>
  (1 - (reach[1] - reach[0]) / (domain[1] - domain[0])) ** 2 +
  (/[34]/.test(step!.toExponential()[0]) ? 0.04 : 0);

/** Gives value axes that lie alongside each other as many ticks each, with zeros level, where their limits allow. */
export function shareGrid(wishes: Wish[]): void {
  const suited = wishes.filter(
    ({ axis: { tracks, scale, spec }, reach }) =>
      tracks.length &&
      !spec.ticks &&
      spec.tickCount !== 0 &&
      // Years have a text of their own, and a short log axis has ticks between its powers.
      (scale.type === 'linear'
        ? !scale.token(reach[0]).text
        : scale.type === 'log' && (spec.base ?? 10) === 10 && reach[1] - reach[0] > 2),
  );
  for (const group of groupBy(suited, ({ axis }) => String(axis.spec.span)).values()) {
    if (group.length < 2) continue;
    const asked = group.find(({ axis }) => axis.spec.tickCount)?.axis.spec.tickCount;
    const count = asked ? Math.max(2, asked - 1) : group[0].count;
    const steps = group.map(stepsOf);
    let least = Infinity;
    for (let parts = 2; parts <= 2.5 * count; parts++) {
      for (let zero = 0; zero <= parts; zero++) {
        const fits = group.map((wish, at) => fit(wish, steps[at], parts, zero));
        const cost = fits.reduce(
          (sum, found, at) => sum + (found ? costOf(group[at], found) : Infinity),
          Math.log(parts / count) ** 2 / 4,
        );
        if (cost >= least) continue;
        least = cost;
        group.forEach((wish, at) => Object.assign(wish, fits[at]));
      }
    }
  }
}

/** The axis with its ticks on the shared grid. Zoomed in to `shares` of it, all axes divide their steps alike. */
export function withStep({ axis, step }: Wish, [from, to]: Pair, context: Context): Axis {
  if (!step) return axis;
  const [, part] = roundNumbers([0, 2 * (to - from)], 2);
  // A format could round such finer ticks, and so misname them.
  if (part < 1 && (axis.spec.format || axis.spec.step || axis.scale.type === 'log')) return axis;
  const spec = { ...axis.spec, type: axis.scale.type, step: step * part };
  return { ...axis, spec, scale: createScale(spec, [], context) };
}

/** It takes an axis tag to have two value axes, so these come with the tag. */
export interface GridCode extends AxisCode {
  shareGrid: typeof shareGrid;
  withStep: typeof withStep;
}
