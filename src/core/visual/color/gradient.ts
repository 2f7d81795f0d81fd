import type { Context, Rgba } from '../../base/context.js';
import { clamp, type Pair } from '../../base/geometry.js';
import type { ColorBar } from '../scene/key.js';
import { keyCode } from './key-code.js';
import type { KeyOptions, Scale } from './keys.js';
import { cssColor, mix } from './rgba.js';
import type { parseStops } from './stops.js';

export interface ColorizerSpec {
  stops?: string;
  absolute?: boolean;
  field?: string;
  mode?: 'blend' | 'tiles';
  /** The tag's own code, which reads `stops`. */
  parseStops?: typeof parseStops;
  /** The tag's own code, for a centre and classes. `values` are all that are coloured. */
  refine?(plain: Scale, values: () => ArrayLike<number>): Partial<Gradient>;
}

export interface Gradient extends Scale {
  /** Its colours belong to values, rather than to shares of an axis. */
  isAbsolute: boolean;
  /** The colour of a data value. */
  colorOf(value: number): string;
  bar(name: string, options?: KeyOptions): ColorBar;
}

// Lightness rises steadily, so the order survives colour blindness and greyscale.
const DEFAULT_STOPS = ['#3b2f80', '#2a6f9e', '#23a08c', '#7fc65a', '#f2d43d'];

export function shadeAt(stops: Gradient['stops'], offset: number): Rgba {
  const next = stops.findIndex((stop) => stop.offset > offset);
  if (next < 1) return stops.at(next)!.rgba;
  const [from, to] = [stops[next - 1], stops[next]];
  return mix(from.rgba, to.rgba, (offset - from.offset) / (to.offset - from.offset));
}

/** Throws when the stops cannot be read. `extent` is that of the data, and classes are made from its `values`. */
export function createGradient(
  spec: ColorizerSpec | undefined,
  extent: Pair,
  context: Context,
  values: () => ArrayLike<number>,
): Gradient {
  const isAbsolute = !!(spec?.absolute && spec.stops);
  const parsed = spec?.stops
    ? spec.parseStops!(spec.stops, isAbsolute, context)
    : DEFAULT_STOPS.map((color, at) => ({ at: at / 4, rgba: context.rgba(color)! }));
  const offsetOf = (value: number, [low, high]: Pair): number =>
    high > low ? clamp((value - low) / (high - low), 0, 1) : 0.5;
  const range: Pair = isAbsolute ? [parsed[0].at, parsed.at(-1)!.at] : extent;
  const shades: string[] = [];
  const gradient: Gradient = {
    range,
    isAbsolute,
    stops: parsed.map(({ at, rgba }) => ({ offset: isAbsolute ? offsetOf(at, range) : at, rgba })),
    at: (offset) => shadeAt(gradient.stops, offset),
    colorOf(value) {
      const shade = Math.round(offsetOf(value, gradient.range) * 1000);
      return (shades[shade] ??= cssColor(gradient.at(shade / 1000)));
    },
    bar: (name, options = {}) =>
      context.need(keyCode)?.colorKey(gradient, name, options, context) ?? { name, stops: [] },
  };
  return Object.assign(gradient, spec?.refine?.(gradient, values));
}
