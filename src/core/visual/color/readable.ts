import type { Context, Rgba } from '../../base/context.js';
import { cssColor, mix } from './rgba.js';

/** WCAG's least contrast for small text. */
const LEAST_CONTRAST = 4.5;

const linear = (channel: number): number =>
  channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4;

const luminance = ([red, green, blue]: Rgba): number =>
  0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05;

/** A series' colour as text: moved towards the text colour until it can be read on the background. */
export function readableOn(color: string, { theme, rgba }: Context): string {
  const [own, back, text] = [color, theme.background, theme.text].map(rgba);
  if (!own || !back || !text) return theme.text;
  const opaque = mix(back, [own[0], own[1], own[2], 255], own[3] / 255);
  for (let share = 0; share < 1; share += 0.05) {
    const tried = mix(opaque, text, share);
    const ratio = luminance(tried) / luminance(back);
    if (Math.max(ratio, 1 / ratio) >= LEAST_CONTRAST) return cssColor(tried);
  }
  return theme.text;
}
