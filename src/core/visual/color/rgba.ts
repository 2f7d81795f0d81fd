import type { Context, Rgba } from '../../base/context.js';
import { lerp } from '../../base/geometry.js';
import { quote } from '../../base/problem.js';

export const cssColor = ([red, green, blue, alpha]: Rgba, opacity = 1): string =>
  alpha * opacity < 255
    ? `rgba(${red}, ${green}, ${blue}, ${+((alpha * opacity) / 255).toFixed(3)})`
    : `rgb(${red}, ${green}, ${blue})`;

export const mix = (from: Rgba, to: Rgba, share: number): Rgba =>
  from.map((channel, at) => Math.round(lerp(channel, to[at], share))) as unknown as Rgba;

/** Whether dark text reads better on this colour than light text. */
export const isLight = ([red, green, blue]: Rgba): boolean =>
  0.2126 * (red / 255) ** 2.2 + 0.7152 * (green / 255) ** 2.2 + 0.0722 * (blue / 255) ** 2.2 > 0.19;

/** Text as a colour that is safe for a canvas and for CSS, whoever wrote it; undefined when it is none. */
export function resolveColor(text: string, context: Context): string | undefined {
  const rgba = context.rgba(text);
  return rgba && (needsCascade(text) ? cssColor(rgba) : text);
}

/** As `resolveColor`, for an attribute: it may be `none`, and what is no colour is an error. */
export function paintable(
  color: string | undefined,
  attribute: string,
  context: Context,
): string | undefined {
  if (!color) return undefined;
  if (/^\s*none\s*$/i.test(color)) return 'none';
  const resolved = resolveColor(color, context);
  if (resolved) return resolved;
  context.error(`${attribute}=${quote(color)} is not a color. Use a CSS color, such as "teal" or "#0a7".`);
  return undefined;
}

/** Whether a colour's value depends on the element that uses it. */
export const needsCascade = (color: string): boolean => /var\(|currentcolor|light-dark\(/i.test(color);
