import type { Rgba, Theme } from '../../base/context.js';
import { DARK_PALETTE, LIGHT_PALETTE } from './palettes.js';
import { cssColor, isLight, mix } from './rgba.js';

/** What a page says of a chart's look. All else follows from the colour of its text. */
export interface ThemeSettings extends Partial<Pick<Theme, 'grid' | 'axis' | 'fontSize'>> {
  text: Rgba;
  fontFamily: string;
  backdrop?: Rgba;
  /** How many times stronger than usual the axes and the grid are. */
  contrast?: number;
  /** Colours in place of those of the palette. */
  series?: (string | undefined)[];
}

export function createTheme(settings: ThemeSettings): Theme {
  const { text, fontFamily, fontSize = 12, contrast = 1, series = [] } = settings;
  // Light text means a dark page, whether a media query, a class or an inline style made it so.
  const dark = isLight(text) && text[0] + text[1] + text[2] > 420;
  const backdrop = settings.backdrop ?? (dark ? [18, 18, 18, 255] : [255, 255, 255, 255]);
  return {
    dark,
    palette: (dark ? DARK_PALETTE : LIGHT_PALETTE).map((color, at) => series[at] ?? color),
    background: cssColor(backdrop),
    text: cssColor(text),
    muted: cssColor(mix(backdrop, text, 0.75)),
    axis: settings.axis ?? cssColor(text, 0.4 * contrast),
    grid: settings.grid ?? cssColor(text, (dark ? 0.14 : 0.1) * contrast),
    stripe: cssColor(text, 0.045),
    fontSize,
    fontFamily,
    lineHeight: Math.ceil(fontSize * 1.25),
  };
}
