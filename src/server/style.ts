// What a chart takes from the markup round it. Style sheets are not read: only `style` and `lang`.
import type { Rgba } from '../core/base/context.js';
import { rgbaOf } from '../core/standalone/css-color.js';
import { LIGHT_PALETTE } from '../core/visual/color/palettes.js';
import { cssColor } from '../core/visual/color/rgba.js';
import { createTheme, type ThemeSettings } from '../core/visual/color/theme.js';
import type { MarkupNode } from './markup.js';

function declarationsOf(element: MarkupNode): Map<string, string> {
  const found = (element.getAttribute('style') ?? '').matchAll(/(?:^|;)\s*([\w-]+)\s*:([^;!]*)/g);
  return new Map(Array.from(found, ([, name, value]) => [name.toLowerCase(), value.trim()]));
}

const pxIn = (value = ''): number | undefined =>
  (/^[\d.]+px$/i.test(value) && parseFloat(value)) || undefined;

/** The size that a host's `style` gives it in px. */
export function sizeOf(host: MarkupNode): { width?: number; height?: number } {
  const style = declarationsOf(host);
  return { width: pxIn(style.get('width')), height: pxIn(style.get('height')) };
}

/** The colours and font size that a host has or inherits. */
export function lookOf(host: MarkupNode, isDark: boolean): Partial<ThemeSettings> {
  const styles = host.lineage.map(declarationsOf);
  const shade = isDark ? 255 : 0;
  const plain = createTheme({ text: [shade, shade, shade, 255], fontFamily: '' });
  const values = (...names: string[]): string[] =>
    styles.flatMap((style) => names.flatMap((name) => style.get(name) ?? []));
  const colors = (...names: string[]): Rgba[] =>
    values(...names)
      .map((value) => rgbaOf(value, plain))
      .filter((color) => !!color);
  const nearest = (name: string): string | undefined => colors(name).map((color) => cssColor(color))[0];
  const [text] = [...colors('--chart-text-color'), ...colors('color')];
  const backdrops = [...colors('--chart-background'), ...colors('background-color', 'background')];
  return {
    ...(text && { text }),
    backdrop: backdrops.find((color) => color[3] > 240),
    fontSize: pxIn(values('--chart-font-size')[0]),
    grid: nearest('--chart-grid-color'),
    axis: nearest('--chart-axis-color'),
    series: LIGHT_PALETTE.map((_, at) => nearest(`--chart-color-${at + 1}`)),
  };
}

/** The language of the nearest `lang` that `Intl` accepts. */
export function localeOf(host: MarkupNode): string | undefined {
  for (const element of host.lineage) {
    const lang = element.getAttribute('lang');
    try {
      if (lang) return Intl.getCanonicalLocales(lang.trim().replace('_', '-'))[0];
    } catch {
      // As on a page, a malformed `lang` is passed over.
    }
  }
  return undefined;
}
