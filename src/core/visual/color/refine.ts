import { lerp, type Pair } from '../../base/geometry.js';
import { classBreaks, type ClassMethod } from './classes.js';
import { shadeAt, type Gradient } from './gradient.js';
import type { Scale } from './keys.js';
import { cssColor } from './rgba.js';

export interface Refinements {
  /** The stops are data values, which leave no room for a centre. */
  isAbsolute: boolean;
  reverse: boolean;
  center?: number;
  classes?: number;
  method?: ClassMethod;
  breaks?: number[];
  format?: string;
}

const USUAL_CLASSES = 5;

/** Where each class lies on the gradient. About a centre, as many steps to each side are as strong. */
function classOffsets(breaks: number[], center?: number): number[] {
  const classes = [...breaks, Infinity];
  if (center === undefined) return classes.map((_, at) => (breaks.length ? at / breaks.length : 0.5));
  const middle = classes.findIndex((end) => end > center) - (breaks.includes(center) ? 0.5 : 0);
  const reach = Math.max(middle, breaks.length - middle) || 1;
  return classes.map((_, at) => 0.5 + (at - middle) / reach / 2);
}

/** What a centre and classes change of a plain gradient. */
export function refine(given: Refinements, plain: Scale, values: () => ArrayLike<number>): Partial<Gradient> {
  const { classes, method, format, isAbsolute } = given;
  const center = isAbsolute ? undefined : given.center;
  const stops = given.reverse
    ? plain.stops.map(({ offset, rgba }) => ({ offset: 1 - offset, rgba })).reverse()
    : plain.stops;
  const [min, max] = plain.range;
  const reach = Math.max(max - center!, center! - min) || 1;
  /** The values at the two ends of the colours. */
  const whole: Pair = center === undefined ? [min, max] : [center - reach, center + reach];
  const shareOf = (value: number, [low, high]: Pair): number => (value - low) / (high - low || 1);
  const breaks =
    given.breaks ??
    (classes || method
      ? classBreaks(values(), classes ?? USUAL_CLASSES, method ?? 'equal', whole, center)
      : undefined);

  if (breaks) {
    const edges = [min, ...breaks, max];
    const range: Pair = [Math.min(...edges), Math.max(...edges)];
    const offsets = isAbsolute
      ? edges.slice(1).map((end, at) => shareOf((edges[at] + end) / 2, whole))
      : classOffsets(breaks, center);
    const shades = offsets.map((offset) => shadeAt(stops, offset));
    const colors = shades.map((shade) => cssColor(shade));
    return {
      range,
      breaks,
      colors,
      format,
      isAbsolute: true,
      stops: shades.flatMap((rgba, at) =>
        [breaks[at - 1] ?? range[0], breaks[at] ?? range[1]].map((edge) => ({
          offset: shareOf(edge, range),
          rgba,
        })),
      ),
      colorOf: (value) => colors[breaks.findLastIndex((start) => start <= value) + 1],
    };
  }
  if (center === undefined) return { stops, format };
  // The side that reaches less far shows only a part of its colours.
  const range: Pair = min < max ? [Math.min(min, center), Math.max(max, center)] : whole;
  const moved = stops.map(({ offset, rgba }) => ({ offset: shareOf(lerp(...whole, offset), range), rgba }));
  const [first, last] = [0, 1].map((offset) => ({ offset, rgba: shadeAt(moved, offset) }));
  const inside = moved.filter(({ offset }) => offset > 0 && offset < 1);
  return { range, center, format, isAbsolute: true, stops: [first, ...inside, last] };
}
