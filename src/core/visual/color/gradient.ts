import type { Context, Rgba } from '../../base/context.js';
import type { ColorBar } from '../figure.js';
import { tickTexts } from '../../base/format/default-text.js';
import { localDigits } from '../../base/format/digits.js';
import { clamp, type Pair } from '../../base/geometry.js';
import { quote } from '../../base/problem.js';
import { cssColor, mix } from './rgba.js';

export interface ColorizerSpec {
  stops?: string;
  absolute?: boolean;
  field?: string;
  mode?: 'blend' | 'tiles';
}

export interface Gradient {
  /** The data values at offsets 0 and 1. */
  range: Pair;
  stops: { offset: number; rgba: Rgba }[];
  /** The colour at an offset 0–1. */
  at(offset: number): Rgba;
  /** The colour of a data value. */
  colorOf(value: number): string;
  bar(name: string): ColorBar;
}

// Lightness rises steadily, so the order survives colour blindness and greyscale.
const DEFAULT_STOPS = '#3b2f80, #2a6f9e, #23a08c, #7fc65a, #f2d43d';

function parseStops(text: string, absolute: boolean, context: Context): { at: number; rgba: Rgba }[] {
  const items = text.split(/,(?![^(]*\))/).filter((item) => item.trim());
  const fail = (why: string): never => {
    throw new Error(`stops=${quote(text)}: ${why}. Write colours with offsets, as in "navy 0, gold 1".`);
  };
  if (items.length < 2) fail('a gradient needs two stops or more');
  let previous = -Infinity;
  return items.map((item, index) => {
    const [, color, number, percent] = /^(.*?)(?:\s+([-+]?[\d.]+(?:e[-+]?\d+)?)(%)?)?$/is.exec(item.trim())!;
    const at = number ? +number / (percent ? 100 : 1) : absolute ? NaN : index / (items.length - 1);
    const rgba = context.rgba(color) ?? fail(`${quote(color)} is not a colour`);
    if (isNaN(at)) fail(`${quote(item.trim())} has no offset`);
    if (!absolute && (at < 0 || at > 1)) fail(`${at} is outside 0–1 (add "absolute" for data values)`);
    if (at < previous) fail('the offsets must rise');
    previous = at;
    return { at, rgba };
  });
}

export function shadeAt(stops: Gradient['stops'], offset: number): Rgba {
  const next = stops.findIndex((stop) => stop.offset > offset);
  if (next < 1) return stops.at(next)!.rgba;
  const [from, to] = [stops[next - 1], stops[next]];
  return mix(from.rgba, to.rgba, (offset - from.offset) / (to.offset - from.offset));
}

/** Throws when the stops cannot be read. `extent` is that of the data. */
export function createGradient(spec: ColorizerSpec | undefined, extent: Pair, context: Context): Gradient {
  const absolute = !!(spec?.absolute && spec.stops);
  const parsed = parseStops(spec?.stops ?? DEFAULT_STOPS, absolute, context);
  const range: Pair = absolute ? [parsed[0].at, parsed.at(-1)!.at] : extent;
  const offsetOf = (value: number): number =>
    range[1] > range[0] ? clamp((value - range[0]) / (range[1] - range[0]), 0, 1) : 0.5;
  const stops = parsed.map(({ at, rgba }) => ({ offset: absolute ? offsetOf(at) : at, rgba }));
  const at = (offset: number): Rgba => shadeAt(stops, offset);
  const shades: string[] = [];
  return {
    range,
    stops,
    at,
    colorOf(value) {
      const shade = Math.round(offsetOf(value) * 1000);
      return (shades[shade] ??= cssColor(at(shade / 1000)));
    },
    bar(name) {
      const span = range[1] - range[0];
      const largest = Math.max(...range.map(Math.abs));
      // Three digits, or all of a number too small to be abbreviated, or as many as tell the ends apart.
      const digits = clamp(
        Math.ceil(Math.log10(largest / (span || largest || 1))) + 2,
        largest < 1e4 ? 4 : 3,
        15,
      );
      const decimals = clamp(2 - Math.floor(Math.log10(span)), 0, 100);
      const ends = range.map((end) => +(+end.toFixed(decimals)).toPrecision(digits));
      const [min, max] =
        /year/i.test(name) && largest < 1e4
          ? ends.map((year) => localDigits(String(year), context.locale, true))
          : tickTexts(ends, context);
      return { name, min, max, stops: stops.map(({ offset, rgba }) => ({ offset, color: cssColor(rgba) })) };
    },
  };
}
