import { rgb } from 'culori/css';
import {
  converter,
  fixupHueDecreasing,
  fixupHueIncreasing,
  fixupHueLonger,
  fixupHueShorter,
  lerp,
  parse,
  type Color,
  type Mode,
} from 'culori/fn';
import type { Rgba, Theme } from '../base/context.js';
import { clamp } from '../base/geometry.js';

const SPACES = new Map(
  Object.entries({
    srgb: 'rgb',
    'srgb-linear': 'lrgb',
    'display-p3': 'p3',
    'a98-rgb': 'a98',
    'prophoto-rgb': 'prophoto',
    rec2020: 'rec2020',
    xyz: 'xyz65',
    'xyz-d65': 'xyz65',
    'xyz-d50': 'xyz50',
    hsl: 'hsl',
    hwb: 'hwb',
    lab: 'lab',
    lch: 'lch',
    oklab: 'oklab',
    oklch: 'oklch',
  } satisfies Record<string, Mode>),
);
const SHARE = /^[\d.]+%|[\d.]+%$/;
const HUE_WAYS = {
  shorter: fixupHueShorter,
  longer: fixupHueLonger,
  increasing: fixupHueIncreasing,
  decreasing: fixupHueDecreasing,
};

/** A function's arguments: its text, split at the commas outside inner brackets. */
function argumentsIn(text: string): string[] {
  const list = [''];
  let depth = 0;
  for (const sign of text) {
    depth += +(sign === '(') - +(sign === ')');
    if (sign === ',' && !depth) list.push('');
    else list[list.length - 1] += sign;
  }
  return list.map((item) => item.trim());
}

function mixOf([method, ...items]: string[], theme: Theme): Color | undefined {
  const [, space, way = 'shorter'] =
    /^in\s+(\S+)(?:\s+(shorter|longer|increasing|decreasing)\s+hue)?$/.exec(method) ?? [];
  const mode = SPACES.get(space);
  if (!mode || items.length !== 2) return undefined;
  const [[first, given], [second, other]] = items.map((item) => {
    const [written] = SHARE.exec(item) ?? [];
    const color = colorOf(item.replace(SHARE, ''), theme);
    return [
      color && (converter(mode)(color) as unknown as Record<string, number | undefined>),
      written ? parseFloat(written) / 100 : undefined,
    ] as const;
  });
  const shares = [given ?? 1 - (other ?? 0.5), other ?? 1 - (given ?? 0.5)];
  const total = shares[0] + shares[1];
  if (!first || !second || !total || !shares.every((share) => share >= 0 && share <= 1)) return undefined;
  // Each colour counts by its share and its opacity, except in hue.
  const [from, to] = [first, second].map(({ alpha = 1 }, at) => alpha * shares[at]);
  const mixed: Record<string, unknown> = { mode, alpha: (from + to) / Math.max(1, total) };
  for (const channel of Object.keys({ ...first, ...second })) {
    if (channel in mixed) continue;
    const ends = [first[channel] ?? second[channel] ?? 0, second[channel] ?? first[channel] ?? 0];
    const [start, end] = channel === 'h' ? HUE_WAYS[way as keyof typeof HUE_WAYS](ends) : ends;
    mixed[channel] = lerp(start, end, channel === 'h' ? shares[1] / total : to / (from + to || 1));
  }
  return mixed as unknown as Color;
}

function colorOf(written: string, theme: Theme): Color | undefined {
  const text = written.trim();
  const [, name, inside] = /^(var|light-dark|color-mix)\((.*)\)$/s.exec(text) ?? [];
  // CSS, unlike the parser, takes no hex digits without a #.
  if (!name) return /^[\da-f]+$/.test(text) ? undefined : parse(text === 'currentcolor' ? theme.text : text);
  const list = argumentsIn(inside);
  if (name === 'color-mix') return mixOf(list, theme);
  // With no page there are no custom properties, so a `var()` is its fallback.
  return list.length === 2 ? colorOf(list[name === 'var' ? 1 : +theme.dark], theme) : undefined;
}

/** Reads a CSS colour where there is no browser to ask. */
export function rgbaOf(color: string, theme: Theme): Rgba | undefined {
  const parsed = rgb(colorOf(color.toLowerCase(), theme));
  if (!parsed) return undefined;
  const { r = 0, g = 0, b = 0, alpha = 1 } = parsed;
  return [r, g, b, alpha].map((share) => Math.round(255 * clamp(share, 0, 1))) as unknown as Rgba;
}
